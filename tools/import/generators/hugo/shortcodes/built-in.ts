// Hugo's own shortcodes, and those that several themes have under one name.
import { splitUrl, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { block } from "../../../text/edits";
import { argumentsOf, type Handlers, type Tag } from "../../../text/tags";
import { shownValue, type Value } from "../../../text/variables";
import {
  badge,
  button,
  callout,
  card,
  cards,
  codeInfo,
  details,
  emptyTag,
  fence,
  figure,
  frame,
  groupOf,
  link,
  paragraphs,
  tab,
  tabs,
} from "../../../text/write";
import type { Context, Shortcodes } from "./context";

/** Options such as `hl_lines=[2,"4-5"],linenos=table`. */
export function infoOf(language: string, options: string): string {
  const args = argumentsOf(
    options
      .replace(/\[([^\]]*)\]/g, (_, list: string) => `"${list.replace(/["',]+/g, " ")}"`)
      .replace(/(hl_lines=)([\d -]+)/, '$1"$2"')
      .replace(/,(?=\s*\w+=)/g, " ")
      .replace(/\blineNo\w+/gi, (name) => name.toLowerCase()),
  );
  const isNumbered = args.linenos !== undefined && args.linenos !== "false";
  return codeInfo(language, {
    title: args.filename ?? args.title,
    marked: args.hl_lines,
    firstLine: isNumbered ? Number(args.linenostart ?? 1) : undefined,
  });
}

/** The page's own, or else the site's. `name` is as the site wrote it, in any letter case. */
export function parameter({ params, config }: Context, name = ""): Value {
  const all = [params, config.fields.params, config.fields].map((values) => valueAt(values, name.toLowerCase()));
  return { name: name.toLowerCase(), value: all.find((value) => value !== undefined), isOwn: all[0] !== undefined };
}

export const builtIn: Shortcodes = (context) => {
  const { conversion, find } = context;
  const reference = ({ args, opening }: Tag) => {
    const { path, anchor } = splitUrl(args.path ?? args[0] ?? "");
    const url = path === "" ? "" : (find(path)?.url ?? path);
    return opening && conversion.did("links", url + (anchor ? `#${anchor}` : ""));
  };
  const video =
    (base: string) =>
    ({ args }: Tag) =>
      conversion.did("embeds", block(frame(base + (args.id ?? args[0]), args.title ?? "Video")));
  const notice = ({ args, inner, name }: Tag) => {
    const type =
      args.type ??
      args.color ??
      args.style ??
      args[0] ??
      (/^(tip|warning|caution|important)$/.test(name) ? name : "note");
    return conversion.did(
      "callouts",
      block(callout(type, args.title ?? (name === type ? undefined : ""), inner() || (args.text ?? ""))),
    );
  };
  const folded = ({ args, inner }: Tag) => {
    const isOpen =
      args.open === "true" || args[1] === "open" || (context.config.theme === "hextra" && args.closed !== "true");
    return conversion.did(
      "folded sections",
      block(details(args.summary ?? args.title ?? args[0] ?? "", inner(), isOpen)),
    );
  };
  const image = ({ args, inner }: Tag) => {
    const img = emptyTag("img", {
      src: args.src ?? args[0],
      alt: args.alt ?? args.caption ?? "",
      width: args.width,
      height: args.height,
    });
    const credit = args.attr && (args.attrlink ? link(args.attr, args.attrlink) : args.attr);
    return conversion.did(
      "figures",
      block(
        figure(
          args.link ? link(img, args.link) : img,
          paragraphs(args.title && `**${args.title}**`, args.caption, credit, inner()),
        ),
      ),
    );
  };
  const handlers: Handlers = {
    ref: reference,
    relref: reference,
    param: ({ args }) => shownValue(conversion, parameter(context, args[0])),
    figure: image,
    image,
    imgproc(own) {
      const { repository, page } = conversion;
      const src = repository.names(posix.dirname(page.file)).find((name) => name.includes(own.args[0] ?? "/"));
      return src && image({ ...own, args: { src } });
    },
    highlight: ({ args, inner }) =>
      /hl_inline/.test(args[1] ?? "")
        ? `\`${inner()}\``
        : conversion.did("code blocks", block(fence(infoOf(args[0] ?? "", args[1] ?? ""), inner()))),
    youtube: video("https://www.youtube-nocookie.com/embed/"),
    vimeo: video("https://player.vimeo.com/video/"),
    gist: ({ args }) => `<https://gist.github.com/${args[0]}/${args[1]}>`,
    x: ({ args }) => `<https://x.com/${args.user}/status/${args.id}>`,
    instagram: ({ args }) => `<https://www.instagram.com/p/${args[0]}/>`,
    comment: ({ raw }) => conversion.aside(raw),
    details: folded,
    expand: folded,
    mermaid: ({ raw }) => conversion.did("diagrams", block(fence("mermaid", raw))),
    badge: ({ args, inner }) => {
      const text = badge(
        [args.content ?? args.text ?? args.title ?? args[0] ?? inner(), args.value].filter(Boolean).join(" "),
      );
      return args.link ? link(text, args.link) : text;
    },
    button: ({ args, inner }) =>
      conversion.did(
        "buttons",
        button(inner() || (args.text ?? ""), args.href ?? args.link ?? find(args.relref ?? "/")?.url ?? "/"),
      ),
    cards: ({ inner }) => block(cards(inner())),
    card: ({ args, inner }) => {
      const body = args.code === "true" ? fence(args.lang ?? "", inner()) : inner();
      const picture = args.image && emptyTag("img", { src: args.image, alt: "" });
      const title = args.title ?? args.header;
      return conversion.did(
        "cards",
        block(
          card(
            title,
            args.link ?? args.href,
            paragraphs(
              picture,
              title !== args.header && args.header,
              args.subtitle,
              body,
              args.footer,
              args.tag && badge(args.tag),
            ),
          ),
        ),
      );
    },
    tabs({ args, children, inner }) {
      const all = children().filter(({ name }) => name === "tab");
      const labels = all.map(
        ({ args: own }, index) =>
          own.name ?? own.title ?? own.header ?? own[0] ?? args.items?.split(",")[index] ?? `Tab ${index + 1}`,
      );
      const bodies = all.map((each) => (each.args.codelang ? fence(each.args.codelang, each.inner()) : each.inner()));
      return conversion.did(
        "tabs",
        block(
          all.length > 0
            ? tabs(
                labels.map((label, index) => tab(label, bodies[index]!)),
                args.sync === "true" ? groupOf(labels) : args.groupid,
              )
            : inner(),
        ),
      );
    },
    tab: ({ args, inner }) => block(tab(args.name ?? args.title ?? args.header ?? args[0] ?? "", inner())),
  };
  for (const name of [
    "alert",
    "callout",
    "hint",
    "notice",
    "admonition",
    "pageinfo",
    "note",
    "tip",
    "warning",
    "caution",
    "important",
  ])
    handlers[name] = notice;
  return { ...handlers, relRef: reference, tweet: handlers.x!, cardpane: handlers.cards! };
};
