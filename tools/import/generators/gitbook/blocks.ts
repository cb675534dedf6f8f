// GitBook's `{% … %}` blocks.
import { decodePath } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import type { Conversion } from "../../text/conversion";
import { block } from "../../text/edits";
import { rewriteFences } from "../../text/fences";
import { findIncluded } from "../../text/includes";
import { inMarkedCode } from "../../text/parse";
import { rewriteTags, tokenOf, type Handlers, type Token } from "../../text/tags";
import { callout, card, codeInfo, figure, frame, link, literal, paragraphs, steps, tab, tabs } from "../../text/write";

const TAG = /(?<!\\)\{%-?\s*(?<end>end)?(?<name>@?[a-z][\w/-]*)(?<rest>(?:(?!%\})[^]){0,2000}?)-?%\}/g;

function scan(text: string): Token[] {
  if (!text.includes("{%")) return [];
  const isInCode = inMarkedCode(text);
  return [...text.matchAll(TAG)].map(tokenOf).filter(({ start }) => !isInCode(start));
}

function embed(url: string, caption: string | undefined): string {
  const video = /(?:youtu\.be\/|youtube\.com\/(?:watch\?v=|embed\/))([\w-]+)/.exec(url)?.[1];
  return video
    ? figure(frame(`https://www.youtube-nocookie.com/embed/${video}`, "Video"), caption)
    : card(url.replace(/^https?:\/\//, ""), url, caption);
}

/** `titleAt` gives the title of the page that a link names. */
export function convertBlocks(
  text: string,
  conversion: Conversion,
  titleAt: (target: string) => string | undefined,
  others: Handlers,
): string {
  const reference = (target = "", text?: string) =>
    conversion.did("cards", block(card(titleAt(target) ?? text ?? target, target)));
  const handlers: Handlers = {
    ...others,
    hint: ({ args, inner }) =>
      conversion.did(
        "callouts",
        block(
          callout(
            /^(warning|danger)$/.test(args.style ?? "") ? args.style! : args.style === "success" ? "tip" : "note",
            "",
            inner(),
          ),
        ),
      ),
    tabs: ({ inner }) => conversion.did("tabs", block(tabs([inner()]))),
    tab: ({ args, inner }) => block(tab(args.title ?? "", inner())),
    code: ({ args, inner }) =>
      conversion.did(
        "code blocks",
        block(
          rewriteFences(inner(), ({ info }) => ({
            info: codeInfo(info, { title: args.title, firstLine: args.lineNumbers === "true" ? 1 : undefined }),
          })),
        ),
      ),
    embed: ({ args, inner }) =>
      args.url && conversion.did("embeds", block(embed(args.url.replace(/^<|>$/g, ""), inner() || args.caption))),
    "content-ref": ({ args, raw }) => reference(args.url, /\[(.*)\]/.exec(raw)?.[1]),
    "page-ref": ({ args }) => reference(args.page),
    stepper: ({ children, inner }) => {
      const all = children().filter(({ name }) => name === "step");
      return conversion.did("steps", block(all.length > 0 ? steps(all.map((step) => step.inner())) : inner()));
    },
    file: ({ args, inner }) =>
      args.src &&
      block(paragraphs(link(literal(args.caption ?? posix.basename(decodePath(args.src))), args.src), inner())),
    include({ args, opening }) {
      const found = findIncluded([conversion.pathOf(decodePath(args[0] ?? ""))], opening, conversion);
      if (typeof found === "string") return found;
      const path = conversion.workshop.partial(found.file, conversion.page);
      return path
        ? block(`<!--@include: ${conversion.wayTo(path)}-->`)
        : conversion.leave("include", opening, "it leads back to itself");
    },
    update: ({ args, inner }) => block(paragraphs(args.date && `**${args.date}**`, inner())),
    raw: ({ raw }) => raw,
    "@mermaid/diagram": ({ args }) => args.content && block(`\`\`\`mermaid\n${args.content}\n\`\`\``),
  };
  for (const name of ["columns", "column", "updates", "code-tabs"]) handlers[name] = ({ inner }) => block(inner());
  handlers["code-tabs-item"] = handlers.code!;
  return rewriteTags(text, {
    scan,
    handlers,
    // An end too many closed nothing there either.
    otherwise: (tag) =>
      Object.hasOwn(handlers, tag.name.slice(1)) && tag.name.startsWith("/")
        ? ""
        : conversion.leaveTag("shortcode", tag),
  });
}
