// The tags and expressions of a page. What works here stays, what has a counterpart becomes it, and the rest is left.
import type { Nodes, Root } from "mdast";
import { Interpreter, Scope } from "../../old/script/interpreter";
import { valueOf } from "../../old/script/modules";
import { asText, isFields, JavaScript } from "../../plugin";
import type { Conversion } from "../conversion";
import { applyEdits, endsLine, startsLine, type Edit } from "../edits";
import { awesome, icon } from "../icons";
import { snippet } from "../includes";
import { nodesOf, rangeOf, sourceOf, type Range } from "../parse";
import { managerTabs, shownCode, shownText } from "../props";
import { codeInfo, emptyTag, fence, frame, literal, paragraphs } from "../write";
import { needsOfExpression } from "./code";
import { convertImports, meaningOf } from "./imports";

type Element = Extract<Nodes, { type: "mdxJsxFlowElement" | "mdxJsxTextElement" }>;

/** They only told the old generator where or when to show what they hold. */
const WRAPPERS = /^(Fragment|Translate|Interpolate|MDXContent|Layout)$/;
/** They hold nothing for readers. */
const UNSEEN = /^(script|style|head|Head)$/;

/** Where each attribute and the opening tag end. The parser of pages gives no places for those. */
function openingOf(text: string, node: Element): { end: number; attributes: Range[] } {
  const attributes: Range[] = [];
  let at = rangeOf(node).start + /^<\s*[^\s/>]*/.exec(sourceOf(text, node))![0].length;
  for (const { type, value } of node.attributes) {
    const start = at;
    at += /^[\s>]*[^\s={/>]*(\s*=\s*("[^"]*"|'[^']*')?)?/.exec(text.slice(at))![0].length;
    if (type === "mdxJsxExpressionAttribute" || (typeof value === "object" && value)) {
      const { end } = JavaScript.parseExpressionAt(
        text,
        at + 1 + (/^\s*\.\.\./.exec(text.slice(at + 1))?.[0].length ?? 0),
        { ecmaVersion: "latest", preserveParens: true },
      );
      at = text.indexOf("}", end) + 1;
    }
    attributes.push({ start, end: at });
  }
  return { end: text.indexOf(">", at) + 1, attributes };
}

/** The expressions in an element's attributes, and with `isDeep` those that it holds. */
const codesIn = (node: Element, isDeep: boolean): string[] => [
  ...node.attributes.flatMap(({ type, value }) =>
    typeof value === "object" ? (value?.value ?? []) : type === "mdxJsxAttribute" ? [] : (value ?? []),
  ),
  ...(isDeep
    ? nodesOf(node).flatMap((each) =>
        each.type === "mdxFlowExpression" || each.type === "mdxTextExpression" ? each.value : [],
      )
    : []),
];

export function convertElements(text: string, tree: Root, conversion: Conversion): string {
  const { names, edits, works, exported } = convertImports(text, tree, conversion);
  const { workshop, repository } = conversion;
  const isSound = (code: string) => {
    const needs = needsOfExpression(code);
    return [...needs.names].every(works) && (!needs.runs || workshop.keepsScripts);
  };

  // Among a page's values a file is its path, and its text is that path behind a mark.
  const TEXT = "\0";
  const pathOf = (meaning: ReturnType<typeof meaningOf>[0] | undefined) =>
    meaning?.type === "image"
      ? conversion.wayTo(workshop.copy(meaning.file))
      : meaning?.type === "text"
        ? TEXT + meaning.file
        : undefined;
  const scope = Scope.of({
    require: (specifier: unknown) => pathOf(meaningOf(String(specifier), conversion)[0]),
    useBaseUrl: (path: unknown) => `/${String(path).replace(/^\//, "")}`,
  });
  for (const [name, meaning] of names) if ("file" in meaning) scope.define(name, () => pathOf(meaning));
  for (const { declaration } of exported) if (declaration) new Interpreter().declare(declaration, scope);
  const known = (code: string) => valueOf(code.replace(/(?<=[\w)])\.(default|src)\b/g, ""), scope);

  function propsOf({ attributes }: Element): Record<string, unknown> {
    return Object.fromEntries(
      attributes.flatMap((each) =>
        "name" in each
          ? [[each.name, typeof each.value === "object" && each.value ? known(each.value.value) : (each.value ?? true)]]
          : [],
      ),
    );
  }

  /** Something of ours for the whole element. */
  function counterpart(name: string, node: Element): string | undefined {
    const props = propsOf(node);
    const meaning = names.get(node.name ?? "");
    if (name === "TOCInline") return "[[toc]]";
    const video =
      /youtube/i.test(name) && !works(node.name!) && /^[\w-]{11}$/.exec(String(props.id ?? props.videoId))?.[0];
    if (video) return frame(`https://www.youtube-nocookie.com/embed/${video}`, asText(props.title) ?? "Video");
    // The plugin starlight-package-managers, and the many components like it.
    if (name === "PackageManagers" && !works(name) && typeof props.pkg === "string" && (props.type ?? "add") === "add")
      return managerTabs("sh", `npm install ${props.dev ? "-D " : ""}${props.pkg}`);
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
    const picture =
      /image|img|picture/i.test(name) && !works(name) && node.children.length === 0 && (props.src ?? props.img);
    if (typeof picture === "string")
      return emptyTag("img", { src: picture, alt: asText(props.alt) ?? "", width: asText(props.width) });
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
      ? (snippet(conversion, code.slice(1), whole) ?? fence(whole, repository.text(code.slice(1)) ?? ""))
      : fence(whole, code);
  }

  function convertElement(node: Element): Edit[] {
    const range = rangeOf(node);
    const local = node.name ?? "";
    const meaning = names.get(local.split(".")[0]!);
    const name = meaning?.type === "theirs" ? meaning.name : local;
    const isBlock = startsLine(text, range.start) && endsLine(text, range.end);
    const whole = counterpart(name, node);
    if (whole !== undefined)
      return whole === sourceOf(text, node)
        ? []
        : [conversion.did("components", { ...range, text: whole, isBlock: /^(```|<<<|\[\[|:::)/.test(whole) })];
    if (UNSEEN.test(name)) return [{ ...range, text: conversion.leave("script", sourceOf(text, node)) }];

    const opening = openingOf(text, node);
    const closing =
      opening.end < range.end ? { start: text.lastIndexOf("<", range.end - 1), end: range.end } : undefined;
    const isOurs = meaning?.type === "theirs" && workshop.components.includes(name);
    const isUnknown = !isOurs && /^[^a-z]|\./.test(local) && !works(local.split(".")[0]!);
    // Without a value that it counts on, a component would throw.
    const lacksValue =
      (meaning?.type === "kept" || /^(ThemedImage|BrowserOnly)$/.test(name)) &&
      codesIn(node, name === "BrowserOnly").some((code) => !isSound(code) && typeof known(code) !== "string");
    if (isUnknown || lacksValue) {
      const isQuiet = WRAPPERS.test(name);
      const props = Object.fromEntries(
        Object.entries(propsOf(node)).flatMap(([key, value]) =>
          typeof value === "string" && !value.startsWith(TEXT) ? [[key, value]] : [],
        ),
      );
      const shown =
        closing && !isBlock ? [] : [...shownText(props, literal), isBlock && shownCode(props)].filter(Boolean);
      const mark = isQuiet ? "" : conversion.leave("component", text.slice(range.start, opening.end));
      const standsAlone = isBlock && (!closing || endsLine(text, opening.end));
      return [
        {
          start: range.start,
          end: opening.end,
          text:
            standsAlone && shown.length > 0
              ? `${paragraphs(mark, ...shown)}${closing ? "\n" : ""}`
              : mark + (closing ? "" : shown.join(" ")),
        },
        ...(closing
          ? [{ ...closing, text: isQuiet ? "" : conversion.aside(text.slice(closing.start, closing.end)) }]
          : []),
      ];
    }

    const renamed =
      name === local
        ? []
        : [range, closing].flatMap((each) =>
            each
              ? {
                  start: text.indexOf(local, each.start),
                  end: text.indexOf(local, each.start) + local.length,
                  text: name,
                }
              : [],
          );
    const dropped: string[] = [];
    const changed = node.attributes.flatMap((attribute, index): Edit[] => {
      const place = opening.attributes[index]!;
      const code =
        attribute.type === "mdxJsxExpressionAttribute"
          ? attribute.value
          : typeof attribute.value === "object" && attribute.value?.value;
      // Astro's directives.
      if ("name" in attribute && /^(slot|client:\w+|is:\w+)$/.test(attribute.name)) return [{ ...place, text: "" }];
      if (!code || isSound(code)) return [];
      const value = "name" in attribute ? known(code) : undefined;
      const gap = /^[\s>]*/.exec(text.slice(place.start, place.end))![0];
      if ("name" in attribute && typeof value === "string" && !value.startsWith(TEXT))
        return [{ ...place, text: gap + emptyTag("", { [attribute.name]: value }).slice(2, -3) }];
      dropped.push(text.slice(place.start, place.end).trim());
      return [{ ...place, text: "" }];
    });
    const note =
      dropped.length > 0
        ? [{ start: range.end, end: range.end, text: conversion.leave("script", `<${local} ${dropped.join(" ")}>`) }]
        : [];
    return [...renamed, ...changed, ...note];
  }

  function convertExpression(code: string, range: Range): Edit[] {
    if (isSound(code)) return [];
    const value = known(code);
    const isWords = (typeof value === "string" && !value.startsWith(TEXT)) || typeof value === "number";
    return [
      {
        ...range,
        text: isWords ? literal(String(value)) : conversion.leave("script", text.slice(range.start, range.end)),
      },
    ];
  }

  let taken = 0;
  for (const node of nodesOf(tree)) {
    if (rangeOf(node).start < taken) continue;
    const own =
      node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement"
        ? convertElement(node)
        : node.type === "mdxFlowExpression" || node.type === "mdxTextExpression"
          ? convertExpression(node.value, rangeOf(node))
          : [];
    if (own[0]?.start === rangeOf(node).start && own[0].end === rangeOf(node).end) taken = own[0].end;
    edits.push(...own);
  }
  return applyEdits(text, edits);
}
