// Modules that Gatsby's own code brings into a bundle, and that webpack need not read.
import { createRequire } from "node:module";
import type { Configuration, ExternalItemFunctionData } from "webpack";

export interface PageFacts {
  pages: Map<string, { defer?: boolean }>;
  components: Map<string, { serverData?: boolean; config?: boolean }>;
}

/** Such a page is rendered on request, perhaps on another machine, so all must be in the bundle. */
const mayRenderLater = ({ pages, components }: PageFacts) =>
  [...pages.values()].some(({ defer }) => defer) ||
  [...components.values()].some(({ serverData, config }) => serverData || config);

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

/** The renderer runs on this machine, so Node can load these itself. Gatsby names `node-fetch` by its path. */
function fromNode({ context = "", request = "" }: ExternalItemFunctionData, site: string): string | undefined {
  if (/[\\/]node_modules[\\/]node-fetch[\\/]lib[\\/]index\.js$/.test(request)) return `commonjs ${request}`;
  const isGatsbys = /[\\/]\.cache([\\/]head)?$/.test(context) && /^(lodash|node-html-parser)$/.test(request);
  if (!isGatsbys) return undefined;
  const gatsby = createRequire(`${site}/`).resolve("gatsby/package.json");
  return `commonjs ${createRequire(gatsby).resolve(request)}`;
}

/** In develop the HTML is an empty shell. Its renderer needs the pages only for their `getServerData`. */
const withoutPages = ({ request, contextInfo }: ExternalItemFunctionData) =>
  request === "$virtual/async-requires" && /[\\/]develop-static-entry\.js$/.test(contextInfo?.issuer ?? "")
    ? "var {}"
    : undefined;

export function leaveOut(config: Configuration, stage: string, site: string, facts: PageFacts): void {
  const isStaticHtml = stage.endsWith("-html") && !mayRenderLater(facts);
  const find = async (data: ExternalItemFunctionData) =>
    isStaticHtml ? (fromNode(data, site) ?? withoutPages(data)) : fromBrowser(data);
  if (isStaticHtml || stage === "develop") config.externals = [config.externals ?? [], find].flat();
}
