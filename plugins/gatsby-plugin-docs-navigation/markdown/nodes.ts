// The text and the Markdown of a body's nodes.
import { unescapeHtml } from "../base/html";
import type { BodyElement, BodyNode } from "../types";
import { BLOCK, isComponent } from "./elements";
import { encodeTarget, escapeMarkdown, TOOL_MARK } from "./for-tools";

const TAGS = /<[^>]*>/g;
const MARKS = new Map(Object.entries({ strong: "**", b: "**", em: "*", i: "*", del: "~~" }));

export const childrenOf = (node: BodyElement): BodyNode[] => node.slice(2) as BodyNode[];

export function textOfNode(node: BodyNode): string {
  if (typeof node === "string") return node;
  const lines = node[1]?.dangerouslySetInnerHTML as Record<string, string> | undefined;
  return lines ? unescapeHtml(lines["__html"]!.replace(TAGS, "")) : childrenOf(node).map(textOfNode).join("");
}

/** More backticks than the text has in a row. */
const ticksFor = (text: string, least: number) =>
  "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));

export function fenced(code: string, language: string): string {
  const ticks = ticksFor(code, 3);
  return `${ticks}${language}\n${code.replace(/\n$/, "")}\n${ticks}`;
}

function codeSpan(text: string): string {
  const [ticks, gap] = [ticksFor(text, 1), text.includes("`") ? " " : ""];
  return ticks + gap + text.replace(/\s+/g, " ") + gap + ticks;
}

/** Joins inline parts as they are, and blocks by one empty line. */
function joined(parts: string[]): string {
  let text = "";
  let isAfterBlock = false;
  for (const part of parts) {
    const isBlock = part.startsWith("\n\n");
    const next = isBlock || isAfterBlock ? part.trim() : part;
    if (!next) continue;
    text += text && (isBlock || isAfterBlock) ? `\n\n${next}` : next;
    isAfterBlock = isBlock;
  }
  return text;
}

const filled = (parts: string[]) => parts.filter((part) => part.trim());
const afterFirstLine = (text: string, start: string) => text.replace(/\n(?=.)/g, `\n${start}`);

function listOf(items: string[], isNumbered: boolean): string {
  const lines = filled(items).map((item, at) => {
    const mark = isNumbered ? `${at + 1}. ` : "- ";
    return mark + afterFirstLine(item.trim(), " ".repeat(mark.length));
  });
  return lines.join("\n");
}

function blockOf(node: BodyElement, parts: string[]): string {
  const [tag, props] = node;
  if (tag === "pre") return fenced(textOfNode(node), String(props?.["data-language"] ?? ""));
  if (tag === "ul" || tag === "ol") return listOf(parts, tag === "ol");
  if (tag === "tr") return `| ${filled(parts).join(" | ")} |`;
  if (/^t(able|head|body|foot)$/.test(tag)) {
    const rows = filled(parts).map((part) => part.trim());
    const rule = tag === "thead" && rows[0]?.replace(/(\\\||[^|])+/g, " --- ");
    return [...rows, ...(rule ? [rule] : [])].join("\n");
  }
  const inner = joined(parts).trim();
  if (/^h[1-6]$/.test(tag)) return `${"#".repeat(Number(tag[1]))} ${inner}`;
  if (tag === "blockquote") return inner.replace(/^/gm, "> ");
  const label = isComponent(tag) && (props?.label ?? props?.title);
  return label ? `**${escapeMarkdown(String(label))}**\n\n${inner}` : inner;
}

/** `parts` are the Markdown of its children, and `target` that of its link. A block starts with an empty line. */
export function asMarkdown(node: BodyElement, parts: string[], target: string): string {
  const [tag, props] = node;
  if (tag === "code") return codeSpan(textOfNode(node));
  if (tag === "td" || tag === "th") return joined(parts).replace(/\s+/g, " ").replaceAll("|", "\\|").trim() || "-";
  if (BLOCK.test(tag) || isComponent(tag) || tag.startsWith("{")) return `\n\n${blockOf(node, parts)}`;
  const inner = parts.join("");
  const url = target.search(TOOL_MARK) === 0 ? target : encodeTarget(target);
  if (tag === "a") return url ? `[${inner}](${url})` : inner;
  if (tag === "img") return props?.alt ? `![${escapeMarkdown(String(props.alt))}](${url})` : "";
  if (tag === "br") return " ";
  const mark = MARKS.get(tag) ?? "";
  return inner && mark + inner + mark;
}
