import { valueAt } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { stringsOf } from "../../old/data";
import { attributeLists } from "../../text/attribute-lists";
import type { Conversion } from "../../text/conversion";
import { abbreviations } from "../../text/definitions";
import { htmlButtons } from "../../text/drawn";
import { block, extract } from "../../text/edits";
import { bracketFormulas } from "../../text/formulas";
import { spacedLinks } from "../../text/links";
import { markdownInHtml } from "../../text/markdown-in-html";
import { parse, rangeOf } from "../../text/parse";
import type { Tag } from "../../text/tags";
import { card, cards, paragraphs } from "../../text/write";
import { convertBlocks } from "./blocks";
import { plainInfo } from "./code";
import type { Config } from "./config";
import { convertInline } from "./inline";
import { convertJinja, type Macros } from "./jinja";
import { convertHookCalls, withoutCodeReferences } from "./macros";
import { Snippets } from "./snippets";

const FENCED_INCLUDE = /^([ \t]*)(`{3,})([^`\n]*)\n([ \t]*(?:-+8<-+ |\{!).*)\n\1\2[ \t]*$/gm;

/** In Material's grid each item of the list is a card, and a rule parts its title from its text. */
function gridCards(tag: Tag, conversion: Conversion) {
  if (!/\bcards\b/.test(tag.args.class ?? "")) return undefined;
  const text = tag.inner();
  const blocks = parse(text).children.flatMap((node) =>
    node.type !== "list"
      ? extract(text, rangeOf(node))
      : node.children.map(({ children }) =>
          card(
            undefined,
            undefined,
            paragraphs(...children.map((child) => child.type !== "thematicBreak" && extract(text, rangeOf(child)))),
          ),
        ),
  );
  return conversion.did("cards", block(cards(paragraphs(...blocks))));
}

export function convert(
  body: string,
  conversion: Conversion,
  config: Config,
  hooks: string,
  macros: Macros | undefined,
): string {
  const { extensions, plugins } = config;
  const snippets = new Snippets(config, conversion);
  // Plugins act before the extensions of Markdown do.
  let text = plugins.has("include-markdown") ? snippets.ofPlugin(body) : body;
  if (macros) text = convertJinja(text, conversion, config, macros);
  text = snippets.expand(
    text.replace(FENCED_INCLUDE, (all, gap: string, _, info: string, code: string) => {
      const own = snippets.asSnippet(plainInfo(info.trim()), code);
      return own ? gap + own : all;
    }),
  );
  const linksTabs = stringsOf(valueAt(config.fields, "theme.features")).includes("content.tabs.link");
  const rules = { conversion, linksTabs, hasDefinitions: extensions.has("def_list") };
  const blocks = convertBlocks(text, rules);
  text = markdownInHtml(blocks, conversion, (tag) => gridCards(tag, conversion));
  // What was indented inside an element is in reach now.
  text = convertHookCalls(text === blocks ? text : convertBlocks(text, rules), conversion, hooks);

  // Whatever is appended to every page is there for its definitions.
  const appended = stringsOf(extensions.get("snippets")?.auto_append)
    .map((path) => conversion.repository.text(posix.join(config.site, path)) ?? "")
    .join("\n");
  const used = (appended.match(/(?<=^ {0,3})\[[^\]]+\]:.*/gm) ?? []).filter((line) =>
    text.toLowerCase().includes(line.split(":")[0]!.toLowerCase()),
  );
  if (used.length > 0) text += `\n${used.join("\n")}\n`;
  if (extensions.has("arithmatex")) text = bracketFormulas(text, conversion);
  text = convertInline(
    attributeLists(spacedLinks(text), { form: "any", isInline: true }, conversion),
    conversion,
    config,
  );
  if (plugins.has("mkdocstrings") || plugins.has("autorefs")) text = withoutCodeReferences(text, conversion);
  return abbreviations(htmlButtons(text, conversion), conversion, appended);
}
