// Our syntax, for the generators to write.
import { calloutType, escapeHtml, linesOf } from "gatsby-plugin-docs-navigation/tools";
import { dedent, indent, trimLines } from "./edits";
import { plainText } from "./parse";

/** Other generators' names for callouts, by the nearest of ours. */
const NEAR: Record<string, string> = {
  hint: "tip",
  check: "tip",
  done: "tip",
  new: "tip",
  attention: "warning",
  warn: "warning",
  failure: "danger",
  fail: "danger",
  missing: "danger",
  bug: "danger",
  question: "important",
  help: "important",
  faq: "important",
  example: "important",
};

export const capitalize = (text: string): string => text.replace(/^./, (letter) => letter.toUpperCase());

/** An outer container has more colons, for the eye. */
function container(opening: string, body: string): string {
  const most = [...linesOf(body)].reduce(
    (longest, { line }) => Math.max(longest, /^[\s>]*(:{3,})/.exec(line)?.[1]!.length ?? 0),
    2,
  );
  const colons = ":".repeat(most + 1);
  return [colons + opening, trimLines(body), colons].filter(Boolean).join("\n");
}

/** A `:::` line holds only words, so icons are dropped, and comments and anchors go to the body. */
function splitTitle(title: string): [words: string, others: string] {
  const others = title.match(/\ufdd8\d+\ufdd9|<a (id|name)=[^>]*><\/a>/g)?.join("") ?? "";
  const words = title.replace(
    /\ufdd8\d+\ufdd9|<a (id|name)=[^>]*><\/a>|<img\b[^>]*>|:(material|octicons|fontawesome|simple|lucide)-[\w-]+:(\{[^}]*\})?|<\/?(b|code|em|i|span|strong)\b[^>]*>/g,
    "",
  );
  return [words.replace(/\s+/g, " ").trim(), others && `\n\n${others}`];
}

/** An empty title is none, and without one a callout is titled by its type. */
export function callout(type: string, title: string | undefined, body: string, folds?: "open" | "closed"): string {
  const name = type.toLowerCase();
  const kind = calloutType(name) ?? (Object.hasOwn(NEAR, name) ? NEAR[name]! : "note");
  const [words, others] = splitTitle(title ?? (kind === name ? "" : capitalize(type)));
  const flag = folds ? (folds === "open" ? "{open}" : "{collapsible}") : title === "" ? "{no-title}" : "";
  return container(`${kind}${words && `[${words}]`}${flag}`, body + others);
}

export function details(summary: string, body: string, isOpen = false): string {
  const [words, others] = splitTitle(summary);
  return container(`details[${words || "Details"}]${isOpen ? "{open}" : ""}`, body + others);
}

export function tab(label: string, body: string): string {
  const [words, others] = splitTitle(label);
  return container(
    ` tab ${words || /alt="([^"]+)"|:\w+-([\w-]+):/.exec(label)?.slice(1).join("") || "Tab"}`,
    body + others,
  );
}

/** Sets of one `group` switch together. */
export function tabs(all: string[], group = ""): string {
  const body = all.join("\n");
  return /^:{3,} tab /m.test(body) ? container(` tabs ${group}`.trimEnd(), body) : body;
}

/** The name of the group that all sets with these labels share. */
export const groupOf = (labels: string[]): string =>
  labels
    .map((label) =>
      splitTitle(label)[0]
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]/gu, ""),
    )
    .sort()
    .join("-")
    .slice(0, 40);

export function fence(info: string, code: string): string {
  const ticks = "`".repeat(
    (code.match(/^[ \t>]*`{3,}/gm) ?? []).reduce((most, run) => Math.max(most, run.trim().length + 1), 3),
  );
  return [ticks + info.replaceAll("`", "'").trim(), trimLines(code), ticks].filter(Boolean).join("\n");
}

export interface CodeOptions {
  title?: string;
  /** As in "1 3-4". */
  marked?: string;
  firstLine?: number;
}

/** What follows a fence. */
export function codeInfo(language: string, { title, marked, firstLine }: CodeOptions): string {
  const ranges = marked?.match(/\d+(-\d+)?/g)?.join(",");
  const numbers = firstLine !== undefined && `showLineNumbers${firstLine > 1 ? `=${firstLine}` : ""}`;
  const options = [title && `title=${JSON.stringify(title)}`, ranges && `{${ranges}}`, numbers].filter(Boolean);
  return [language || (options.length > 0 ? "text" : ""), ...options].join(" ");
}

type Attributes = Record<string, string | undefined>;

/** The opening tag. In a table a bar would end the cell. */
export function tag(name: string, attributes: Attributes = {}, end = ""): string {
  const quoted = (value: string) =>
    escapeHtml(value)
      .replace(/\s+/g, " ")
      .replace(/[|{]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${quoted(value)}"`,
  );
  return `<${name}${pairs.join("")}${end}>`;
}

export const emptyTag = (name: string, attributes: Attributes): string => tag(name, attributes, " /");

/** An element around Markdown. */
export const around = (name: string, body: string, attributes?: Attributes): string =>
  `${tag(name, attributes)}\n\n${trimLines(dedent(body))}\n\n</${name}>`;

export const paragraphs = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join("\n\n");

/** Text that must not be read as Markdown. */
export const literal = (text: string): string => text.replace(/[\\`*_[\]<{}|]/g, "\\$&");

export const link = (label: string, url: string): string => `[${label}](${/[\s()]/.test(url) ? `<${url}>` : url})`;

export const badge = (text: string): string =>
  emptyTag("Badge", { text: plainText(text.replace(/\ufdd8\d+\ufdd9/g, "")) ?? text });

export const button = (label: string, href: string): string => `${tag("LinkButton", { href })}${label}</LinkButton>`;

export function card(title: string | undefined, href: string | undefined, body = ""): string {
  const [words, others] = splitTitle(title ?? "");
  const attributes = { title: plainText(words) ?? (href || undefined), href: href || undefined };
  return body.trim() || others ? around("Card", body + others, attributes) : emptyTag("Card", attributes);
}

export const cards = (body: string): string => around("CardGrid", body);

export const steps = (all: string[]): string =>
  around(
    "Steps",
    all.map((step, index) => `${index + 1}. ${indent(step, " ".repeat(`${index + 1}. `.length))}`).join("\n\n"),
  );

export const figure = (content: string, caption: string | undefined): string =>
  caption ? around("figure", paragraphs(content, around("figcaption", caption))) : content;

export const frame = (src: string, title: string): string =>
  `${tag("iframe", { src, title, width: "100%", height: "420", loading: "lazy", allow: "fullscreen" })}</iframe>`;

export const formula = (tex: string, isBlock: boolean): string =>
  isBlock ? fence("math", dedent(tex)) : `$\`${tex.replace(/\s+/g, " ").trim()}\`$`;
