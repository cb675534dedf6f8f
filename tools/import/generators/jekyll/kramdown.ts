import { asText, type Fields } from "gatsby-plugin-docs-navigation/tools";
import type { Nodes } from "mdast";
import { fieldsOf } from "../../old/data";
import { attributeLists, type Attributes } from "../../text/attribute-lists";
import type { Conversion } from "../../text/conversion";
import { abbreviations, definitionLists } from "../../text/definitions";
import { htmlButtons } from "../../text/drawn";
import { block, replaceInProse } from "../../text/edits";
import { doubleDollars } from "../../text/formulas";
import { spacedLinks } from "../../text/links";
import { markdownInHtml } from "../../text/markdown-in-html";
import { textOf } from "../../text/parse";
import { badge, callout } from "../../text/write";

/** The callouts of Just the Docs are classes that its configuration names. With `-title`, the first paragraph is the title. */
function calloutOf(node: Nodes, { classes }: Attributes, source: string, callouts: Fields): string | undefined {
  const name = classes.find(
    (each) =>
      Object.hasOwn(callouts, each.replace(/-title$/, "")) ||
      /^(note|tip|important|warning|danger)(-title)?$/.test(each),
  );
  if (!name) return undefined;
  const type = name.replace(/-title$/, "");
  const body = node.type === "blockquote" ? source.replace(/^ *> ?/gm, "") : source;
  const [, title, rest = ""] = name === type ? [] : /^([^]*?)(?:\n\n([^]*))?$/.exec(body)!;
  const given = Object.hasOwn(callouts, type) ? (asText(fieldsOf(callouts[type]).title) ?? "") : undefined;
  return title ? callout(type, title, rest) : callout(type, given?.toLowerCase() === type ? undefined : given, body);
}

export function convertKramdown(body: string, conversion: Conversion, config: Fields): string {
  let text = replaceInProse(
    body,
    /\{::comment\}([^]*?)\{:\/(?:comment)?\}|\{::(?:options[^}]*|nomarkdown)\}|\{:\/(?:nomarkdown)?\}|^ *\{:[\w-]+: [^}]*\}$/gm,
    ([source, comment]) => conversion.aside(comment ?? source),
  );
  text = markdownInHtml(text, conversion);
  // The list above it only stood in for the contents.
  text = replaceInProse(text, /(?:[-*+]|\d+\.) .{0,200}\n[ \t>]*\{: ?toc *\}|\{: ?toc *\}/g, () => block("[[toc]]"));
  const onBlock = (node: Nodes, attributes: Attributes, source: string) => {
    if (node.type === "paragraph" && attributes.classes.includes("label")) return badge(textOf(node));
    const own = calloutOf(node, attributes, source, fieldsOf(config.callouts));
    return own && conversion.did("callouts", own);
  };
  text = attributeLists(
    definitionLists(spacedLinks(text), conversion),
    { form: "colon", isInline: true, onBlock },
    conversion,
  );
  return abbreviations(doubleDollars(htmlButtons(text, conversion), conversion), conversion);
}
