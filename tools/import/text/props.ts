// What readers saw of a component that cannot be converted, as far as its props tell.
import { dedent } from "./edits";
import { fence, link, literal, paragraphs, tab, tabs } from "./write";

type Props = Record<string, string | undefined>;

/** The props that components commonly show as text. */
const SHOWN = [
  "title",
  "label",
  "text",
  "file-name",
  "filename",
  "caption",
  "description",
  "subtitle",
  "name",
  "author",
];
const MANAGERS = ["npm", "yarn", "pnpm", "bun", "deno", "cargo", "pip", "uv"];

/** Its picture and its texts, as a link if it has a target. `escape` is for texts that were no Markdown. */
export function shownText(props: Props, escape = (text: string) => text): string[] {
  const [first, ...others] = SHOWN.flatMap((name) => escape(props[name]?.replace(/\s+/g, " ").trim() ?? "") || []);
  const { src = "", alt = "" } = props;
  if (/^[^\s<>{}]+\.(png|jpe?g|gif|svg|webp|avif)$/i.test(src))
    return [`!${link(literal(alt), src)}`, ...(first ? [first, ...others] : [])];
  const target = props.href ?? props.link ?? props.to ?? props.url;
  if (!target || /[\s<>{}]/.test(target)) return first ? [first, ...others] : [];
  return first || /^https?:/.test(target) ? [link(first ?? literal(target), target), ...others] : [];
}

/** The props that hold code: a command for each package manager, or several lines. */
export function shownCode(props: Props): string {
  const commands = MANAGERS.flatMap((name) =>
    props[name]?.includes(" ") ? tab(name, fence("sh", dedent(props[name]))) : [],
  );
  const samples = Object.entries(props).filter(
    ([name, value]) =>
      value?.trim().includes("\n") && ![...SHOWN, ...MANAGERS, "style", "class", "className"].includes(name),
  );
  return paragraphs(
    tabs(commands, "npm"),
    ...samples.map(([name, value]) => fence(`text title="${name}"`, dedent(value!))),
  );
}
