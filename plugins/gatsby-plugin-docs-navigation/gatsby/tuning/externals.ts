// Modules that Gatsby's own code brings into a bundle, and that webpack need not read.
import { createRequire } from "node:module";
import type { Configuration, ExternalItemFunctionData } from "webpack";

/** Fast Refresh fills these in, at a hundred modules, for browsers that React no longer runs in. */
const BUILT_IN = new Map([
  ["core-js-pure/features/global-this", "globalThis"],
  ["core-js-pure/web/url", "URL"],
  ["core-js-pure/web/url-search-params", "URLSearchParams"],
]);

function fromBrowser({ context = "", request = "" }: ExternalItemFunctionData): string | undefined {
  const name = context.includes("react-refresh-webpack-plugin") ? BUILT_IN.get(request) : undefined;
  return name && `var ${name}`;
}

/** A static site's renderer runs where it is built, so Node can load these itself. Gatsby names `node-fetch` by its path. */
function fromNode({ context = "", request = "" }: ExternalItemFunctionData, site: string): string | undefined {
  if (/[\\/]node_modules[\\/]node-fetch[\\/]lib[\\/]index\.js$/.test(request)) return `commonjs ${request}`;
  const isGatsbys = /[\\/]\.cache([\\/]head)?$/.test(context) && /^(lodash|node-html-parser)$/.test(request);
  if (!isGatsbys) return undefined;
  const gatsby = createRequire(`${site}/`).resolve("gatsby/package.json");
  return `commonjs ${createRequire(gatsby).resolve(request)}`;
}

type Components = Map<string, { serverData?: boolean }>;

/** In develop the HTML is an empty shell. Its renderer lists the pages only for their `getServerData`. */
const withoutPages = ({ request, contextInfo }: ExternalItemFunctionData, components: Components) =>
  request === "$virtual/async-requires" &&
  /[\\/]develop-static-entry\.js$/.test(contextInfo?.issuer ?? "") &&
  ![...components.values()].some(({ serverData }) => serverData)
    ? "var {}"
    : undefined;

export function leaveOut(config: Configuration, stage: string, site: string, components: Components): void {
  const find = async (data: ExternalItemFunctionData) =>
    stage === "develop" ? fromBrowser(data) : (fromNode(data, site) ?? withoutPages(data, components));
  if (stage !== "build-javascript") config.externals = [config.externals ?? [], find].flat();
}
