import { posix } from "node:path";
import { relativePath } from "../../base/paths";
import type { Place, Problems } from "../../base/problems";
import type { Content } from "../../content/types";

const SUMMARY = "GitBook or mdBook";
/** The files in which other generators keep their navigation. */
const FILES: [generator: string, name: RegExp][] = [
  ["MkDocs", /^(mkdocs\.ya?ml|\.pages|\.nav\.yml)$/],
  ["Docusaurus", /^(sidebars\.([cm]?js|ts|json)|docusaurus\.config\.\w+)$/],
  ["VitePress", /^\.vitepress$/],
  ["GitBook", /^\.gitbook\.ya?ml$/],
  ["mdBook", /^book\.toml$/],
  ["Hugo", /^hugo\.(toml|ya?ml|json)$/],
];
const REPAIR = 'Convert the old site with "npm run import -- PATH", where PATH is its folder.';

/** Says, once for each generator, that its navigation or its syntax is here and is not read. */
export function noticeOtherGenerators(
  { site, roots, pages, tablesOfContents, disk }: Content,
  problems: Problems,
): void {
  const files = new Map<string, Place>();
  // A root with a table of contents has been given its navigation.
  for (const root of roots.filter((each) => !tablesOfContents.some((source) => source.root === each))) {
    for (const folder of [root.path, posix.dirname(root.path)]) {
      for (const name of disk.list(folder)) {
        const generator = FILES.find(([, pattern]) => pattern.test(name))?.[0];
        if (generator && !files.has(generator))
          files.set(generator, { file: relativePath(site, `${folder}/${name}`), line: 1 });
      }
    }
    const summary = pages.find((page) => page.path === `${root.path}/SUMMARY.md`);
    if (summary && summary.document.references.length > 1 && summary.document.body.includes('["li",'))
      files.set(SUMMARY, { file: summary.file, line: 1 });
  }

  const marks = new Map<string, (Place & { isSure: boolean })[]>();
  for (const { file, document } of pages) {
    for (const { generator, ...mark } of document.dialects ?? []) {
      if (!marks.has(generator)) marks.set(generator, []);
      marks.get(generator)!.push({ file, ...mark });
    }
  }

  const generators = new Set([...files.keys(), ...marks.keys()]);
  if (generators.has("GitBook") || generators.has("mdBook")) generators.delete(SUMMARY);
  for (const generator of generators) {
    const file = files.get(generator) ?? (SUMMARY.includes(generator) ? files.get(SUMMARY) : undefined);
    const found = marks.get(generator) ?? [];
    if (!file && found.length < 2 && !found[0]?.isSure) continue;
    const count = new Set(found.map((mark) => mark.file)).size;
    const faults = [
      ...(count > 0
        ? [
            `${count === 1 ? "This page is" : `This and ${count - 1} more are`} written for ${generator}, whose syntax is not read here.`,
          ]
        : []),
      ...(file ? [`${count > 0 ? file.file : "This"} is navigation for ${generator}, and has no effect.`] : []),
    ];
    problems.advise(found[0] ?? file!, faults.join(" "), REPAIR);
  }
}
