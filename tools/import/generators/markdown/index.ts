// A folder of plain Markdown. It lists itself by our own rules.
import { asBoolean, isInside, isMedia } from "gatsby-plugin-docs-navigation/tools";
import { readPages } from "../../old/pages";
import { githubSlugger } from "../../old/slugs";
import { convertMdx } from "../../text/mdx";
import type { Generator } from "../types";

export const markdown: Generator = {
  name: "Markdown",
  find: () => undefined,
  read(folder, _, repository) {
    const pages = readPages(repository, folder, (path) => !/(^|\/)_(?!index\.)/.test(path));
    for (const page of pages) page.isDraft = asBoolean(page.fields.draft);
    return {
      folder,
      pages,
      serves: (file) => isInside(file, folder) || isMedia(file),
      keepsNavigation: true,
      dropsPrefixes: true,
      showsTitle: true,
      slugger: githubSlugger,
      convert: (body, conversion) => (/\.mdx$/i.test(conversion.page.file) ? convertMdx(body, conversion) : body),
    };
  },
};
