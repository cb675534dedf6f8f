import { asText } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, readData, stringOf, stringsOf } from "../../old/data";
import { everyItem } from "../../old/listing";
import { githubSlugger } from "../../old/slugs";
import { Templates } from "../../old/templates";
import type { Sidebar } from "../../old/types";
import { withCards } from "../../text/drawn";
import type { Generator } from "../types";
import { readBlog } from "./blog";
import { readContent } from "./content";
import { readDataNavigation } from "./data-navigation";
import { convertKramdown } from "./kramdown";
import { dataOf, liquidFor } from "./liquid";
import { readNavigation } from "./navigation";
import { identityOf, isJustTheDocs, layoutsOf, settingsOf } from "./settings";

export const jekyll: Generator = {
  name: "Jekyll",
  find: (folder, repository) => repository.find(`${folder}/_config.yml`, `${folder}/_config.yaml`),
  read(site, file, repository) {
    const config = fieldsOf(readData(repository, file));
    const folder = posix.join(site, stringOf(config.source) ?? "").replace(/\/$/, "");
    const { all, serves } = readContent(folder, config, repository);
    const moved = all.filter(({ page, data }) => !page.isDraft && stringsOf(data.redirect_to).length > 0);
    const kept = all.filter((each) => !moved.includes(each));
    const pages = kept.map(({ page }) => page);
    const layouts = layoutsOf(folder, repository);
    const hasParents = isJustTheDocs(config) || kept.some(({ data }) => data.nav_order !== undefined || data.parent);
    const drawn = hasParents
      ? {}
      : readDataNavigation(dataOf(`${folder}/_data`, repository), layouts, kept, repository);
    const sidebars: Sidebar[] = [
      { name: "docs", items: drawn.sidebar ?? readNavigation(kept, config, repository), isAutomatic: !drawn.sidebar },
    ];
    sidebars.push(...readBlog(folder, config, kept, pages, repository));
    for (const { page, data } of kept) page.title = asText(data.title);
    for (const name of repository.list(`${folder}/_plugins`))
      repository.report("plugin", `${folder}/_plugins/${name}`, name);

    // Just the Docs ended a parent's page with a list of its children.
    const parents = new Set(
      everyItem(sidebars[0]!.items).flatMap(({ page, items }) =>
        items?.some((item) => !item.page?.isDraft) ? page : [],
      ),
    );
    const listing = new Set(
      kept.flatMap(({ page, data }) =>
        isJustTheDocs(config) && parents.has(page) && data.has_toc !== false ? page : [],
      ),
    );
    const liquid = liquidFor(folder, config, all, repository);
    const source = stringOf(config.gh_edit_repository);
    return {
      folder,
      pages,
      serves,
      // With a theme that keeps its navigation in templates, the folders are the best guess.
      sidebars: hasParents || drawn.sidebar ? sidebars : undefined,
      header: drawn.header,
      footer: new Templates(layouts, repository).footer(),
      links: Object.entries(fieldsOf(config.aux_links)).map(([label, url]) => ({ label, url: stringsOf(url)[0] })),
      redirects: moved.map(({ page, data }) => [page.url!, stringsOf(data.redirect_to)[0]!]),
      title: asText(config.title),
      description: asText(config.description),
      ...identityOf(folder, config, repository),
      settings: [settingsOf(file ?? site, config)],
      layouts,
      siteUrl: stringOf(config.url),
      prefix: stringOf(config.baseurl),
      editUrl: source && `${source}/edit/${asText(config.gh_edit_branch) ?? "main"}/`,
      language: asText(config.lang),
      slugger: githubSlugger,
      convert(body, conversion) {
        const text = convertKramdown(liquid(body, conversion), conversion, config);
        return listing.has(conversion.page) ? withCards(text, "Table of contents") : text;
      },
    };
  },
};
