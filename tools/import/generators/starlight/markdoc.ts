// Starlight's components as Markdoc tags, in `.mdoc` pages.
import type { Conversion } from "../../text/conversion";
import { block, replaceInProse } from "../../text/edits";
import { rewriteTags, tokensInProse, type Handlers } from "../../text/tags";
import { around, badge, button, callout, card, cards, tab, tabs } from "../../text/write";

const TAG = /\{%\s*(?<end>\/?)(?<name>[\w$.-]+)(?<rest>(?:(?!%\})[^]){0,2000}?)(?<alone>\/?)%\}/g;

export function convertMarkdoc(text: string, conversion: Conversion): string {
  const handlers: Handlers = {
    aside: ({ args, inner }) => conversion.did("callouts", block(callout(args.type ?? "note", args.title, inner()))),
    tabs: ({ args, inner }) => conversion.did("tabs", block(tabs([inner()], args.syncKey))),
    tabitem: ({ args, inner }) => block(tab(args.label ?? "", inner())),
    card: ({ args, inner }) => conversion.did("cards", block(card(args.title, undefined, inner()))),
    linkcard: ({ args }) => conversion.did("cards", block(card(args.title, args.href, args.description))),
    cardgrid: ({ inner }) => block(cards(inner())),
    steps: ({ inner }) => block(around("Steps", inner())),
    filetree: ({ inner }) => block(around("FileTree", inner())),
    badge: ({ args }) => badge(args.text ?? ""),
    linkbutton: ({ args, inner }) => button(inner(), args.href ?? ""),
  };
  const withIds = replaceInProse(text, /(?=\{% #)(?<=^#+ .*)\{% #([\w-]+) %\}$/gm, ([, id]) => `{#${id}}`);
  return rewriteTags(withIds, {
    scan: (part) => tokensInProse(part, TAG),
    handlers,
    otherwise: (tag) => conversion.leaveTag("shortcode", tag),
  });
}
