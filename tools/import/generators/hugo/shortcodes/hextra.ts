import { asList, asText, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { readData, recordsOf } from "../../../old/data";
import { block, indent } from "../../../text/edits";
import { awesome, icon } from "../../../text/icons";
import { parse, rangeOf } from "../../../text/parse";
import { unwrap, type Tag } from "../../../text/tags";
import {
  around,
  button,
  card,
  cards,
  emptyTag,
  fence,
  frame,
  link,
  literal,
  paragraphs,
  steps,
  tag,
} from "../../../text/write";
import type { Shortcodes } from "./context";

const treeOf = (parent: Tag): string =>
  parent
    .children()
    .map(
      (each) =>
        `- ${literal(each.args.name ?? "")}${each.name.endsWith("folder") ? indent(`/\n${treeOf(each)}`.trimEnd(), "  ") : ""}`,
    )
    .join("\n");

/** Each heading starts a step. In Hugo Book the steps are a list already. */
function stepsOf(text: string): string {
  const { children } = parse(text);
  const depth = children.find((node) => node.type === "heading")?.depth;
  const starts = children
    .filter((node) => node.type === "heading" && node.depth === depth)
    .map((node) => rangeOf(node).start);
  if (starts.length === 0) return around("Steps", text);
  return paragraphs(
    text.slice(0, starts[0]).trim(),
    steps(starts.map((start, index) => text.slice(start, starts[index + 1]).trim())),
  );
}

/** The cells of a notebook, and what they printed. */
function notebook(json: string): string | undefined {
  const textOf = (lines: unknown) => asList(lines).join("");
  try {
    const cells = recordsOf(valueAt(JSON.parse(json), "cells")).flatMap(({ cell_type: type, source, outputs }) => [
      type === "code" ? fence("python", textOf(source)) : textOf(source),
      ...recordsOf(outputs).map(({ text, data }) => fence("text", textOf(text ?? valueAt(data, "text/plain")))),
    ]);
    return paragraphs(...cells);
  } catch {
    return undefined;
  }
}

export const hextra: Shortcodes = ({ conversion, config, read, include }) => ({
  steps: ({ inner }) => conversion.did("steps", block(stepsOf(inner()))),
  "filetree/container": (own) => conversion.did("file trees", block(around("FileTree", treeOf(own)))),
  icon({ args, opening }) {
    const name = args.name ?? args[0] ?? "";
    return icon(
      [`heroicons-outline:${name}`, `simple-icons:${name}`, `mdi:${name}`, ...awesome(name)],
      opening,
      conversion,
    );
  },
  include(own) {
    const { args, opening } = own;
    const path = args[0] ?? args.file ?? "";
    const found = read(path, opening);
    return typeof found === "string" ? found : block(include(found, own));
  },
  jupyter({ args, opening }) {
    const found = read(args[0] ?? "", opening);
    const text = typeof found === "string" ? found : notebook(found.text);
    return text && block(text);
  },
  pdf: ({ args }) => args[0] && conversion.did("embeds", block(frame(args[0], "PDF"))),
  term({ args }) {
    const word = args.entry ?? args[0] ?? "";
    const { repository } = conversion;
    const terms = recordsOf(
      readData(repository, repository.find(`${config.site}/data/${config.language}/termbase.yaml`)),
    );
    const title = asText(
      terms.find(({ term, abbr }) => [term, abbr].some((each) => asText(each)?.toLowerCase() === word.toLowerCase()))
        ?.definition,
    );
    return title ? `${tag("abbr", { title })}${word}</abbr>` : word;
  },
  "hextra/hero-headline": ({ inner }) => block(`# ${inner().replace(/(&nbsp;|<br[^>]*>|\s)+/g, " ")}`),
  "hextra/hero-subtitle": ({ inner }) => block(inner().replace(/(&nbsp;|<br[^>]*>)+/g, " ")),
  "hextra/hero-section": ({ inner }) => block(`## ${inner()}`),
  "hextra/hero-container": unwrap,
  "hextra/hero-badge": ({ args, inner }) => {
    const words = inner()
      .replace(/<\/?(div|span)[^>]*>|\s+/g, " ")
      .trim();
    return block(args.link ? link(words, args.link) : words);
  },
  "hextra/hero-button": ({ args }) => block(button(args.text ?? "", args.link ?? "/")),
  "hextra/feature-grid": ({ inner }) => block(cards(inner())),
  "hextra/feature-card": ({ args }) =>
    conversion.did(
      "cards",
      block(
        card(
          args.title,
          args.link,
          paragraphs(args.subtitle, args.image && emptyTag("img", { src: args.image, alt: "" })),
        ),
      ),
    ),
});
