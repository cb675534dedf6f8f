// Looks through the pages as readers will see them for what is still source syntax.
import type { Site } from "gatsby-plugin-docs-navigation/tools";
import type { Findings } from "../old/findings";
import type { Files } from "./site-files";

const SOURCE = new RegExp(
  [
    String.raw`\{%.{1,300}?%\}|\{\{[<%#].{0,300}?\}\}|\{\{ [\w$.-]+ \}\}`,
    String.raw`\{: ?[.#a-z].{0,100}?\}|\{ *[.#][a-z][\w-]*( .{0,100}?)?\}`,
    String.raw`^(:::|!!! \w|\?\?\?\+? \w|=== "|/// \w|\x60{3}|\*\[\w+\]:|\|? ?:?-{3,}:? ?\|).*|--8<--|:(material|octicons|fontawesome)-[\w-]+:`,
    String.raw`^import .* from ["'].*|^export (const|function|default) .*|</[A-Z]\w+>|<[A-Z]\w+( +[:@]?[\w-]+=.{0,200}?| ?/)>|<script\b`,
    String.raw`\]\([^\s)]*[./][^\s)]*\)|(?<![\w\]])\]\[[a-z][\w .-]{2,60}\]|(?<!\S)\[[a-z][\w .-]{2,60}\]\[([a-z][\w .-]{2,60})?\]|(?<!\S)\*\*\w[\w :]{1,40}\*\*`,
  ].join("|"),
  "m",
);

type Node = string | [string, unknown, ...Node[]];

const textsOf = (node: Node): string[] =>
  typeof node === "string"
    ? [node]
    : /^(pre|code|kbd|samp|style|Code|CodeBlock)$/.test(node[0])
      ? []
      : (node.slice(2) as Node[]).flatMap(textsOf);

export function findLeaks({ editions }: Site, files: Files, findings: Findings): void {
  for (const { file, document } of new Set(
    editions
      .flatMap(({ model }) => model.content.pages)
      .flatMap((page) => (page.document.settings.draft ? [] : [page, ...page.partials])),
  )) {
    const written = files.get(file);
    const lines = written && "text" in written ? written.text.split("\n") : [];
    for (const text of (JSON.parse(document.body) as Node[]).flatMap(textsOf)) {
      const found = SOURCE.exec(text)?.[0];
      if (found)
        findings.add(
          "source",
          { file, line: lines.findIndex((line) => line.replaceAll("\\", "").includes(found.slice(0, 30))) + 1 || 1 },
          found,
        );
    }
  }
}
