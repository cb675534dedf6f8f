// The tags and expressions of a page. What works here stays, what has a counterpart becomes it, and the rest is left.
import { JavaScript } from "gatsby-plugin-docs-navigation/tools";
import type { Root } from "mdast";
import type { Conversion } from "../conversion";
import { applyEdits, endsLine, startsLine, type Edit } from "../edits";
import { nodesOf, rangeOf, sourceOf, type Range } from "../parse";
import { shownCode, shownText } from "../props";
import { emptyTag, literal, paragraphs } from "../write";
import { needsOfExpression } from "./code";
import { counterpart } from "./counterparts";
import { convertImports } from "./imports";
import { isLiteralExpression } from "./literals";
import { TEXT, valuesOf, type Element } from "./values";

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
  const { workshop } = conversion;
  const isSound = (code: string) =>
    workshop.keepsScripts ? [...needsOfExpression(code).names].every(works) : isLiteralExpression(code);

  const values = valuesOf(names, exported, conversion);
  const { known, propsOf } = values;

  function convertElement(node: Element): Edit[] {
    const range = rangeOf(node);
    const local = node.name ?? "";
    const meaning = names.get(local.split(".")[0]!);
    const name = meaning?.type === "theirs" ? meaning.name : local;
    const isBlock = startsLine(text, range.start) && endsLine(text, range.end);
    const theme = /\bonly-(light|dark)(?=")/.exec(sourceOf(text, node))?.[0];
    const whole = counterpart(name, node, { ...values, text, conversion, meaning, isKnown: works(local) })?.replace(
      /^<img src="[^"#]*(?=")/,
      (start) => (theme ? `${start}#${theme}` : start),
    );
    if (whole !== undefined)
      return whole === sourceOf(text, node)
        ? []
        : [conversion.did("components", { ...range, text: whole, isBlock: /^(```|<<<|\[\[|:::)/.test(whole) })];
    if (UNSEEN.test(name)) return [{ ...range, text: conversion.leave("script", sourceOf(text, node)) }];

    const opening = openingOf(text, node);
    const closing =
      opening.end < range.end ? { start: text.lastIndexOf("<", range.end - 1), end: range.end } : undefined;
    const isOurs = meaning?.type === "theirs" && workshop.components.includes(name);
    // A member of data may be any function of JavaScript's own.
    const isReached = works(local.split(".")[0]!) && (workshop.keepsScripts || !local.includes("."));
    const isUnknown = !isOurs && /^[^a-z]|\./.test(local) && !isReached;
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
      const reason = meaning?.type === "lost" ? meaning.reason : undefined;
      const mark = isQuiet ? "" : conversion.leave("component", text.slice(range.start, opening.end), reason);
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
