// Copies a React component of the old project with all that it imports, if all of that resolves here.
import { transformSync } from "esbuild";
import type * as Tree from "estree";
import { literally } from "gatsby-plugin-docs-navigation/tools";
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { findModule } from "../old/script/modules";
import type { Workshop } from "../text/conversion";
import { parseModule } from "../text/mdx/code";
import { ANSWERED, answers } from "./theme-imports";

const CLASS_NAMES = `/** Joins the names of classes, from text, lists, and the keys whose values are true. */
export default function classNames(...parts) {
  const namesIn = (part) => (typeof part === "object" ? Object.keys(part).filter((name) => part[name]) : part);
  return parts.flat(Infinity).filter(Boolean).flatMap(namesIn).join(" ");
}
export { classNames as clsx };
`;

/** Only what the site itself lists counts, since a package manager may take any other away. */
export function isInstalled(specifier: string, site: string): boolean {
  const manifest = existsSync(`${site}/package.json`) ? JSON.parse(readFileSync(`${site}/package.json`, "utf8")) : {};
  return Object.hasOwn(manifest.dependencies ?? {}, /^(@[^/]+\/)?[^/]*/.exec(specifier)![0]);
}

function importsOf(text: string, file: string): Tree.ImportDeclaration[] | undefined {
  try {
    const { code } = transformSync(text, { loader: file.endsWith(".ts") ? "ts" : "tsx", logLevel: "silent" });
    // These name their files only when they run.
    if (/\b(require|import)\s*[(.]/.test(code)) return undefined;
    // This fails on an `await` at the top, which a page cannot wait for.
    transformSync(code, { format: "cjs", logLevel: "silent" });
    return parseModule(code).body.filter(
      (node): node is Tree.ImportDeclaration => "source" in node && Boolean(node.source),
    );
  } catch {
    return undefined;
  }
}

const importedName = (part: Tree.ImportDeclaration["specifiers"][number], specifier: string) =>
  part.type === "ImportDefaultSpecifier"
    ? specifier.split("/").at(-1)!
    : part.type === "ImportSpecifier" && part.imported.type === "Identifier"
      ? part.imported.name
      : "*";

/** The new path of the component, or why it cannot work here. */
export function copyComponent(entry: string, workshop: Workshop): { path?: string; reason?: string } {
  const { repository, site, components, target } = workshop;
  /** For each file, the edits to make once all paths are known. */
  const files = new Map<string, ((text: string, wayTo: (path: string) => string) => string)[]>([[entry, []]]);
  for (const [file, changes] of files) {
    if (/\.(json|png|jpe?g|gif|webp|avif)$/.test(file)) continue;
    const text = repository.text(file) ?? "";
    if (file.endsWith(".module.css") && !/url\(\s*["']?(?!data:|https?:)|@import|composes:/.test(text)) continue;
    const imports = /\.[cm]?[jt]sx?$/.test(file) ? importsOf(text, file) : undefined;
    if (!imports) return { reason: `${posix.basename(file)} needs the old site's bundler` };
    for (const { source, specifiers = [] } of imports) {
      const specifier = String(source.value);
      const names = specifiers.map((part) => [importedName(part, specifier), part.local.name] as const);
      const isPart = Object.hasOwn(ANSWERED, specifier);
      const wanted = isPart ? `${names.map(([name]) => name).join(", ")} from "${specifier}"` : `"${specifier}"`;
      const lacking = { reason: `${posix.basename(file)} imports ${wanted}, which this site lacks` };
      const quoted = `(["'])${literally(specifier)}\\1`;
      const byDefault = new RegExp(`import\\s+([\\w$]+)\\s+from\\s+(["'])${literally(specifier)}\\2`);
      const change = (path: () => string) =>
        changes.push((code, wayTo) =>
          code.replace(
            new RegExp(`(?<=(?:from|import)\\s*)${quoted}`, "g"),
            (_, quote) => quote + wayTo(path()) + quote,
          ),
        );
      const alias = Object.entries(site.aliases ?? {}).find(([start]) => specifier.startsWith(start));
      const ours = /^@(?:theme|docusaurus)\/(\w+)$/.exec(specifier)?.[1];
      if (specifier.startsWith(".") || alias) {
        const found = findModule(
          repository,
          alias ? posix.join(alias[1], specifier.slice(alias[0].length)) : posix.join(posix.dirname(file), specifier),
        );
        if (!found) return lacking;
        if (!files.has(found)) files.set(found, []);
        // Gatsby gives the classes of a CSS module as named exports.
        if (found.endsWith(".css"))
          changes.push((code) => code.replace(byDefault, (all, name: string) => all.replace(name, `* as ${name}`)));
        change(() => workshop.copy(found).replace(/\.[jt]sx?$/, ""));
      } else if (isPart && names.every(([name]) => ANSWERED[specifier]!.includes(name))) {
        const list = names.map(([name, local]) => (name === local ? name : `${name} as ${local}`)).join(", ");
        changes.push((code, wayTo) =>
          code.replace(
            new RegExp(`import\\s+(?!type\\b)[\\w$\\s,{}]+?from\\s*${quoted}`),
            () => `import { ${list} } from "${wayTo(workshop.add("docusaurus.jsx", answers(site)))}"`,
          ),
        );
      } else if (ours && components.includes(ours) && byDefault.test(text)) {
        changes.push((code, wayTo) =>
          code.replace(
            byDefault,
            (_, name) =>
              `import { ${name === ours ? ours : `${ours} as ${name}`} } from "${wayTo("../../src/components")}"`,
          ),
        );
      } else if (!isInstalled(specifier, target)) {
        if (!/^(clsx|classnames)$/.test(specifier)) return lacking;
        change(() => workshop.add("class-names.js", CLASS_NAMES));
      }
    }
  }
  for (const [file, changes] of files) {
    const folder = posix.dirname(`/content/docs/${workshop.copy(file)}`);
    const wayTo = (path: string) =>
      posix.relative(folder, posix.join("/content/docs", path)).replace(/^(?!\.\.\/)/, "./");
    if (changes.length > 0)
      workshop.copy(
        file,
        changes.reduce((text, change) => change(text, wayTo), repository.text(file)!),
      );
  }
  return { path: workshop.copy(entry) };
}
