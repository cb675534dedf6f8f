import { createHash } from "node:crypto";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { didYouMean, nearest } from "../../base/nearest";
import type { Problems } from "../../base/problems";
import { importedPath, type Content, type PageSource } from "../../content/read";
import { MDX_FOLDER, QUERY_FOLDER } from "../../folders";
import { fillSlots } from "../../markdown/body";
import type { Import, Reference } from "../../markdown/types";
import type { Linker } from "../links/linker";
import { partialOf, withPartials } from "../pages/outline";
import type { Page, Pages } from "../pages/page";
import { toMdxModule } from "./mdx-module";

export interface Bodies {
  /** For each written page, the props for the slots of its body. */
  slots: Map<Page, Record<string, unknown>[]>;
  /** The name of the module of each page that needs JavaScript. */
  moduleNames: Map<Page, string>;
  /** The generated modules, by their path from the site. */
  modules: Map<string, string>;
}

const MODULE_ENDINGS = [
  "",
  ...[".tsx", ".ts", ".jsx", ".js", ".mjs", ".json"].flatMap((ending) => [ending, `/index${ending}`]),
];

function moduleName({ file, name }: PageSource, isPartial: boolean): string {
  const readable = name
    .replace(/\.\w+$/, "")
    .replace(/[^a-z\d]+/gi, "-")
    .slice(0, 40);
  return `${readable}-${createHash("sha1").update(`${isPartial} ${file}`).digest("hex").slice(0, 10)}.mdx`;
}

function isInstalled(specifier: string, { site, disk }: Content): boolean {
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
  const folders = site.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
  return (
    isBuiltin(specifier) ||
    disk.exists(`${site}/plugins/${name}`) ||
    folders.some((folder) => disk.exists(`${folder}/node_modules/${name}`))
  );
}

/** Resolves the links, files and imports of every body. `assetPrefix` goes before the URLs that a browser fetches unasked. */
export function linkBodies(
  pages: Pages,
  content: Content,
  linker: Linker,
  assetPrefix: string,
  problems: Problems,
): Bodies {
  const bodies: Bodies = { slots: new Map(), moduleNames: new Map(), modules: new Map() };

  function slotProps(reference: Reference, source: PageSource, page?: Page): Record<string, unknown> {
    const { prop, embedded, size } = reference;
    const request = { from: linker.originOf(source, page), place: { file: source.file, line: reference.line }, page };
    const follow = (target: string) => {
      const link = linker.link({ ...request, target, kind: embedded ? "file" : "link" }, problems);
      return { ...link, url: embedded && /^\/(?!\/)/.test(link.url) ? assetPrefix + link.url : link.url };
    };
    if (prop === "srcSet")
      return { srcSet: reference.target.replace(/(?<=^|,\s*)[^\s,]+/g, (target) => follow(target).url) };
    const { url, file } = follow(reference.target);
    if (!size || size.fixed || !file?.width || !file.height) return { [prop]: url };
    const scale = size.width ? size.width / file.width : size.height ? size.height / file.height : 1;
    return {
      [prop]: url,
      width: Math.round(file.width * scale),
      height: Math.round(file.height * scale),
      loading: "lazy",
    };
  }

  /** What the import must say in the generated module, which lies in another folder. */
  function relocate({ specifier, line }: Import, source: PageSource): string | undefined {
    const place = { file: source.file, line };
    const partial = partialOf(specifier, source, content);
    if (partial) {
      if (!withPartials(partial, content).some(({ path }) => path === source.path))
        return `${content.site}/${MDX_FOLDER}/${moduleName(partial, true)}`;
      return void problems.error(place, `"${specifier}" leads back to this file.`, "Remove one import of the circle.");
    }
    const [bare = "", query = ""] = specifier.split(/(?=\?)/);
    const path = importedPath(bare, source.path, content.site);
    if (!path) {
      if (isInstalled(specifier, content)) return specifier;
      // It may still be an alias of the site's webpack configuration.
      problems.warn(
        place,
        `The package of "${specifier}" is not installed.`,
        "Install it with npm, or correct the import.",
      );
      return specifier;
    }
    const found = MODULE_ENDINGS.map((ending) => content.disk.find(path + ending)).find(Boolean);
    if (found) return found + query;
    const match = nearest(posix.basename(path), content.disk.list(posix.dirname(path)));
    const repair = didYouMean(match && `${posix.dirname(bare)}/${match}`, "Add the file, or correct the import.");
    return void problems.error(place, `The import "${specifier}" matches no file.`, repair);
  }

  function makeModule(source: PageSource, slots: Record<string, unknown>[], name: string): void {
    const { document } = source;
    const specifiers = document.imports.map((each) => relocate(each, source));
    const isSound = specifiers.every(Boolean) && document.problems.every(({ severity }) => severity !== "error");
    const imports = document.imports.map(({ clause }, index) => clause + JSON.stringify(specifiers[index]));
    let { code = "" } = document.script ?? {};
    if (isSound && /\bgraphql`/.test(code)) {
      const holder = `${QUERY_FOLDER}/${name}.js`;
      bodies.modules.set(holder, [...imports, code].join("\n"));
      code = `import { ${document.script!.names.join(", ")} } from ${JSON.stringify(`${content.site}/${holder}`)}`;
    }
    // A broken file is an empty module, so that the develop server lives to show the problem.
    const text = isSound
      ? toMdxModule(source.file, imports, code, JSON.parse(fillSlots(document.body, slots)))
      : toMdxModule(source.file, [], "", []);
    bodies.modules.set(`${MDX_FOLDER}/${name}`, text);
  }

  for (const page of pages.byKey.values()) {
    const { source } = page;
    if (!source) continue;
    problems.add(source.document.problems);
    const slots = source.document.references.map((reference) => slotProps(reference, source, page));
    bodies.slots.set(page, slots);
    if (source.document.script === undefined) continue;
    bodies.moduleNames.set(page, moduleName(source, false));
    makeModule(source, slots, moduleName(source, false));
    for (const partial of withPartials(source, content).slice(1)) {
      if (bodies.modules.has(`${MDX_FOLDER}/${moduleName(partial, true)}`)) continue;
      problems.add(partial.document.problems);
      makeModule(
        partial,
        partial.document.references.map((reference) => slotProps(reference, partial)),
        moduleName(partial, true),
      );
    }
  }
  return bodies;
}
