import { asText } from "gatsby-plugin-docs-navigation/tools";
import type { Conversion } from "../../text/conversion";
import { block } from "../../text/edits";
import { awesome, icon } from "../../text/icons";
import { fileList, listItem, type Component, type Components } from "../../text/mdx/components";
import { plainText } from "../../text/parse";
import {
  around,
  badge,
  callout,
  card,
  cards,
  details,
  emptyTag,
  fence,
  figure,
  groupOf,
  link,
  literal,
  paragraphs,
  tab,
  tabs,
  tag,
} from "../../text/write";
import { fieldId, headingId, plainId } from "./slugs";

/** A prop may hold Markdown, but neither a tag nor an expression. */
export const inProse = (text = ""): string =>
  text.replace(/(`+).*?\1|(?<!\\)[<{]/g, (all, ticks) => (ticks ? all : `\\${all}`));

const bold = (text: string | undefined) => text && `**${inProse(text).replaceAll("**", "")}**`;
const code = (text: string) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
const anchor = (id: string) => `${tag("a", { id })}</a>`;
const isSet = (value: unknown) => value === true || value === "true";
const unwrapped = ({ inner }: Component) => block(inner());

const STARTS_WITH_WORD = /^(\p{L}|\*\*|\[|`(?!``))/u;

/** Tailwind's classes by which one of two images shows in each theme. */
const ONLY = {
  light: /\bdark:hidden\b/,
  dark: /(?<![\w:])hidden\b.*\bdark:(block|inline|flex)|\bdark:(block|inline|flex).*(?<![\w:])hidden\b/,
};

export function componentsFor(conversion: Conversion): Components {
  /** Every such part had an id, which is kept where a page links to it. */
  const linked = (id: string | undefined) => id && conversion.workshop.anchors.has(id) && anchor(id);
  const box =
    (type: string) =>
    ({ text, inner }: Component) =>
      block(callout(type, text("title") ?? "", inner()));

  const fields = new Map<string, number>();
  function field({ props, text, texts, inner }: Component) {
    const place = ["query", "path", "body", "header"].find((key) => text(key));
    const name = text(place ?? "name");
    if (!name) return undefined;
    const count = fields.set(fieldId(name), (fields.get(fieldId(name)) ?? -1) + 1).get(fieldId(name))!;
    const usual =
      props.default === undefined ? text("default") : (asText(props.default) ?? JSON.stringify(props.default));
    const marks = [...texts("pre"), ...texts("post"), ...["required", "deprecated"].filter((key) => isSet(props[key]))];
    const head = [
      `${anchor(text("id") ?? fieldId(count ? `${name}_${count}` : name))}**${code(name)}**`,
      text("type") && `_${literal(text("type")!)}_`,
      place && place !== "body" && badge(place),
      ...marks.map(badge),
      usual && `default: ${code(usual)}`,
    ];
    return block(listItem("-", paragraphs(head.filter(Boolean).join(" "), inner())));
  }

  function iconOf(name: string, source: string): string {
    if (/[/.]/.test(name)) return emptyTag("img", { src: name, alt: "", width: "18", height: "18" });
    const sets = [...awesome(name), `simple-icons:${name}`, `heroicons-outline:${name}`];
    return icon(sets, source, conversion);
  }

  const tile = ({ text, inner }: Component) => {
    const picture = text("img") && emptyTag("img", { src: text("img"), alt: "" });
    const mark = text("icon") && iconOf(text("icon")!, `icon="${text("icon")}"`);
    const words = paragraphs(inProse(text("description")), inner(), inProse(text("cta")));
    const body = mark && STARTS_WITH_WORD.test(words) ? `${mark} ${words}` : paragraphs(mark, words);
    return block(card(text("title"), text("href"), paragraphs(picture, body)));
  };
  const grid = ({ inner, children }: Component) =>
    block(children.some(({ name }) => /^(Card|Tile)$/.test(name)) ? cards(inner()) : inner());
  const codeGroup = ({ inner }: Component) => block(`::: code-group\n\n${inner()}\n\n:::`);
  const fileTree = ({ children, inner }: Component) => block(around("FileTree", fileList(children) || inner()));
  const oneTab = ({ text, inner }: Component) =>
    block(tab(text("title") ?? "", paragraphs(linked(text("id") ?? headingId(text("title") ?? "")), inner())));

  return {
    Note: box("note"),
    Info: box("note"),
    Tip: box("tip"),
    Check: box("tip"),
    Warning: box("warning"),
    Danger: box("danger"),
    Callout: (own) => box(own.text("type") ?? own.text("variant") ?? "note")(own),
    Card: tile,
    Tile: tile,
    CardGroup: grid,
    Columns: grid,
    Column: unwrapped,
    Panel: unwrapped,
    AccordionGroup: unwrapped,
    Accordion: ({ props, text, inner }) => {
      const id = linked(text("id") ?? plainId(text("title") ?? ""));
      const body = paragraphs(id, inProse(text("description")), inner());
      return block(details(inProse(text("title")), body, isSet(props.defaultOpen)));
    },
    Expandable: ({ props, text, inner }) => block(details(inProse(text("title")), inner(), isSet(props.defaultOpen))),
    Tabs: ({ props, children, inner }) =>
      block(tabs([inner()], props.sync === false ? "" : groupOf(children.map(({ text }) => text("title") ?? "")))),
    Tab: oneTab,
    View: oneTab,
    CodeGroup: codeGroup,
    RequestExample: codeGroup,
    ResponseExample: codeGroup,
    Steps: ({ inner }) => block(around("Steps", inner())),
    Step: ({ text, parent, index, inner }) => {
      const title = text("title");
      const depth = Number(/^h([2-4])$/.exec(text("titleSize") ?? parent?.text("titleSize") ?? "")?.[1]);
      const id = linked(text("id") ?? headingId(title ?? "")) || "";
      const head = title && depth ? `${"#".repeat(depth)} ${inProse(title)}` : title && id + bold(title);
      return block(listItem(`${index + 1}.`, paragraphs(head, inner())));
    },
    Frame: ({ text, inner }) =>
      block(paragraphs(inProse(text("hint")), figure(inner(), text("caption") && inProse(text("caption"))))),
    ParamField: field,
    Param: field,
    ResponseField: field,
    Update: ({ text, texts, inner }) => {
      const facts = [inProse(text("description")), ...texts("tags").map(badge)].join(" ").trim();
      return block(paragraphs(text("label") && `## ${inProse(text("label"))}`, facts, inner()));
    },
    Heading: ({ text, inner }) =>
      block(
        `${"#".repeat(Math.min(6, Number(text("level")) || 2))} ${inner().replace(/\s+/g, " ")}${text("id") ? ` {#${text("id")}}` : ""}`,
      ),
    Tooltip: ({ text, inner }) => {
      const title = [text("headline"), plainText(text("tip") ?? "")].filter(Boolean).join(": ");
      const words = `${tag("abbr", { title })}${inner()}</abbr>`;
      return text("href") ? link(words, text("href")!) : words;
    },
    Icon: ({ text, source }) => iconOf(text("src") ?? text("icon") ?? "", source),
    Tree: fileTree,
    FileTree: fileTree,
    Latex: ({ inner }) => block(fence("math", inner().replace(/^\$+|\$+$/g, ""))),
    Prompt: ({ text, inner }) => block(details(inProse(text("description")) || "Prompt", inner())),
    // What was for agents or for some readers only stays out of the page.
    Visibility: ({ text, inner, source }) =>
      block(text("for") === "humans" ? inner() : conversion.leave("component", source, "not every reader saw it")),
    Color: unwrapped,
    "Color.Row": ({ text, inner }) => block(paragraphs(bold(text("title")), inner())),
    "Color.Item": ({ text, props: { value } }) => {
      const values = typeof value === "object" && value ? Object.values(value) : [value];
      return block(
        listItem("-", [literal(text("name") ?? ""), ...values.map((each) => code(String(each)))].join(" ").trim()),
      );
    },
    "GitHub.Repo": ({ text }) => text("repo") && block(card(text("repo"), `https://github.com/${text("repo")}`)),
    img: ({ text }) => {
      const theme = (["light", "dark"] as const).find((each) =>
        ONLY[each].test(text("className") ?? text("class") ?? ""),
      );
      const src = text("src");
      return theme && src
        ? emptyTag("img", { src: `${src}#only-${theme}`, alt: text("alt") ?? "", width: text("width") })
        : undefined;
    },
  };
}
