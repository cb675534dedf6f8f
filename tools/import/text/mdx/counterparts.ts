import { asText, isFields } from "gatsby-plugin-docs-navigation/tools";
import type { Conversion } from "../conversion";
import { awesome, icon } from "../icons";
import { snippet } from "../includes";
import { nodesOf, sourceOf } from "../parse";
import { codeInfo, emptyTag, fence, frame, literal, tag } from "../write";
import { needsOfExpression } from "./code";
import type { Meaning } from "./imports";
import { TEXT, type Element, type Values } from "./values";

export interface Surroundings extends Values {
  text: string;
  conversion: Conversion;
  /** What the element's name stands for, and whether that works here. */
  meaning?: Meaning;
  isKnown: boolean;
}

/** Something of ours for a whole element. `name` is the one that its package gave it. */
export function counterpart(
  name: string,
  node: Element,
  { text, conversion, meaning, isKnown, pathOf, known, propsOf }: Surroundings,
): string | undefined {
  const props = propsOf(node);
  if (name === "TOCInline") return "[[toc]]";
  const video = /youtube/i.test(name) && !isKnown && /^[\w-]{11}$/.exec(String(props.id ?? props.videoId))?.[0];
  if (video) return frame(`https://www.youtube-nocookie.com/embed/${video}`, asText(props.title) ?? "Video");
  // The plugin starlight-package-managers, and the many components like it.
  if (name === "PackageManagers" && !isKnown && typeof props.pkg === "string" && (props.type ?? "add") === "add")
    return fence("sh npm2yarn", `npm install ${props.dev ? "-D " : ""}${props.pkg}`);
  if (name === "DocCardList") return "<DocCardList />";
  if (meaning?.type === "image")
    return emptyTag("img", {
      src: pathOf(meaning),
      alt: asText(props.title ?? props.alt) ?? "",
      width: asText(props.width),
      height: asText(props.height),
    });
  if (name === "Icon" && meaning?.type === "theirs") {
    const own = String(props.name)
      .replace(/^seti:/, "")
      .toLowerCase();
    return icon([`mdi:${own}`, `simple-icons:${own}`, ...awesome(own)], sourceOf(text, node), conversion);
  }
  const { sources } = props;
  const picture = /image|img|picture/i.test(name) && !isKnown && node.children.length === 0 && (props.src ?? props.img);
  if (typeof picture === "string") {
    // A component's props of these names may mean something else.
    const plain = (name === "img" ? ["height", "align", "title", "id"] : []).map((key) => [key, asText(props[key])]);
    const own = { src: picture, alt: asText(props.alt) ?? "", width: asText(props.width) };
    return emptyTag("img", { ...own, ...Object.fromEntries(plain) });
  }
  if (/video/i.test(name) && !isKnown && /^[^?#]+\.(mp4|webm|mov|ogv)([?#]|$)/i.test(asText(props.src) ?? "")) {
    const player = `${tag("video", { src: asText(props.src), width: "100%" }, " controls")}</video>`;
    const caption = asText(props.caption);
    return caption ? `<figure>${player}<figcaption>${literal(caption)}</figcaption></figure>` : player;
  }
  if (
    name === "ThemedImage" &&
    isFields(sources) &&
    typeof sources.light === "string" &&
    typeof sources.dark === "string"
  ) {
    const image = (theme: string) =>
      emptyTag("img", {
        src: `${sources[theme]}#only-${theme}`,
        alt: asText(props.alt) ?? "",
        width: asText(props.width),
      });
    return image("light") + image("dark");
  }
  const child = /^(Code|CodeBlock)$/.test(name)
    ? nodesOf(node).find((each) => each.type.endsWith("Expression"))
    : undefined;
  const code = /^(Code|CodeBlock)$/.test(name) && (props.code ?? (child && "value" in child && known(child.value)));
  // Code that a name stands for would not be highlighted.
  const isNamed =
    node.attributes.some(
      ({ value }) => typeof value === "object" && value && needsOfExpression(value.value).names.size > 0,
    ) ||
    (child && "value" in child && needsOfExpression(child.value).names.size > 0);
  if (typeof code !== "string" || !isNamed) return undefined;
  const language = asText(props.lang ?? props.language) ?? /language-(\S+)/.exec(String(props.className))?.[1] ?? "";
  const info = codeInfo(language, { title: asText(props.title), firstLine: props.showLineNumbers ? 1 : undefined });
  const whole = `${info} ${asText(props.meta ?? props.metastring) ?? ""}`.trim();
  return code.startsWith(TEXT)
    ? (snippet(conversion, code.slice(1), whole) ?? fence(whole, conversion.repository.text(code.slice(1)) ?? ""))
    : fence(whole, code);
}
