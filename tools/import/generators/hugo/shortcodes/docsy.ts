import { asText, encodePath } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { block } from "../../../text/edits";
import { awesome, icon } from "../../../text/icons";
import { languageOf, snippet } from "../../../text/includes";
import type { Tag } from "../../../text/tags";
import { card, cards, fence, frame, groupOf, link, paragraphs, tab, tabs } from "../../../text/write";
import { parameter } from "./built-in";
import type { Shortcodes } from "./context";

/** Docsy found it by its name. */
const COVER_PICTURE = /background.*\.(jpe?g|png|webp|svg)$/i;

export const docsy: Shortcodes = (context) => {
  const { conversion, read, include, config } = context;
  const section = ({ args, inner, children }: Tag) => {
    const body = children().some(({ name }) => name === "blocks/feature") ? cards(inner()) : inner();
    return block(
      paragraphs(args.title && args.title !== context.params.title && `## ${args.title}`, args.subtitle, body),
    );
  };
  return {
    tabpane({ args, children }) {
      const all = children().filter(({ name }) => name === "tab");
      // A disabled tab was a label for the others.
      const [titles, shown] = [true, false].map((wanted) =>
        all.filter((each) => (each.args.disabled === "true") === wanted),
      ) as [Tag[], Tag[]];
      const labelOf = ({ args: own }: Tag) => own.header ?? own[0] ?? "";
      const panels = shown.map((each) => {
        const isText = (each.args.text ?? args.text) === "true" || (each.args.code ?? args.code) === "false";
        const language = each.args.lang ?? args.lang ?? (args.langEqualsHeader === "true" ? labelOf(each) : "");
        return tab(labelOf(each), isText ? each.inner() : fence(language.toLowerCase(), each.inner()));
      });
      const group = /^(disabled|false)$/.test(args.persist ?? args.persistLang ?? "")
        ? ""
        : groupOf(shown.map(labelOf));
      return conversion.did("tabs", block(paragraphs(...titles.map(labelOf), tabs(panels, group))));
    },
    readfile(tag) {
      const { args, opening } = tag;
      const found = read(args.file ?? args[0] ?? "", opening);
      if (typeof found === "string") return found;
      const language = args.lang ?? languageOf(found.file);
      return block(
        args.code === "true"
          ? (snippet(conversion, found.file, language) ?? fence(language, found.text))
          : include(found, tag),
      );
    },
    iframe: ({ args }) => args.src && conversion.did("embeds", block(frame(args.src, args.name ?? "Embedded page"))),
    "conditional-text"({ args, inner, raw }) {
      const condition = parameter({ ...context, params: {}, config }, "buildCondition").value;
      return (args["include-if"] ? args["include-if"] === condition : args["exclude-if"] !== condition)
        ? inner()
        : conversion.aside(raw);
    },
    _param: ({ args }) =>
      asText(parameter(context, args[0]).value)?.replace(/\{(\d+)\}/g, (_, index: string) => args[index] ?? ""),
    "blocks/cover"(tag) {
      const { page, repository } = conversion;
      if (page.changes.template !== "splash" || page.changes.hero || page.fields.hero) return section(tag);
      const folder = posix.dirname(page.file);
      const picture = repository.names(folder).find((name) => COVER_PICTURE.test(name));
      page.changes.hero = {
        name: tag.args.title,
        tagline: tag.args.subtitle,
        image: picture && repository.find(`${folder}/${picture}`) && encodePath(conversion.use(`${folder}/${picture}`)),
      };
      return block(tag.inner());
    },
    "blocks/lead": section,
    "blocks/section": section,
    "blocks/link-down": () => "",
    "blocks/feature": ({ args, inner }) => {
      const name = /fa-([\w-]+)\s*$/.exec(args.icon ?? "")?.[1];
      const more = args.url && args.url_text && link(args.url_text, args.url);
      return conversion.did(
        "cards",
        block(
          card(args.title, args.url, paragraphs(name && icon(awesome(name), args.icon!, conversion), inner(), more)),
        ),
      );
    },
  };
};
