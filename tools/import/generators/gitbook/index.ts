import { asText, decodePath, isInside, isMedia, splitUrl, tidy, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, readData, stringOf } from "../../old/data";
import { everyItem } from "../../old/listing";
import { dropKeys, folderOf, isIndex, joinUrl, linkBetween, nameOf, readPages, stemOf, titleOf } from "../../old/pages";
import { ignoreRules } from "../../old/patterns";
import { numbering } from "../../old/slugs";
import { readSummary } from "../../old/summary";
import type { NavItem } from "../../old/types";
import { isShownInPage, leaveOut, withhold } from "../../old/withheld";
import { withLead } from "../../text/drawn";
import { replaceNodes } from "../../text/edits";
import { doubleDollars } from "../../text/formulas";
import { spacedLinks } from "../../text/links";
import { link, literal } from "../../text/write";
import type { Generator } from "../types";
import { Operations } from "./api";
import { convertBlocks } from "./blocks";
import { convertHtml } from "./html";
import { identityOf, settingsOf } from "./settings";

const slugify = (text: string) =>
  text
    .toLowerCase()
    // The two marks that belong to an emoji go with it.
    .replace(/['’]|\ufe0f|\u20e3/g, "")
    .replaceAll("&", " and ")
    .replace(/[^\p{L}\p{M}\p{N}._+]+/gu, "-")
    .replace(/^[-.]+|[-.]+$/g, "");

/** A page's URL followed its place in the sidebar. That is mostly, but not always, the place of its file. */
function addPlaces(items: NavItem[], above: string): void {
  for (const { page, label, items: inner = [] } of items) {
    const name = !page ? label : isIndex(page.path) ? posix.basename(folderOf(page.path)) : nameOf(page.path);
    const url = joinUrl(above, slugify(name ?? ""));
    if (page && page.url !== "/") page.aliases.push(url);
    addPlaces(inner, url === "/" && page ? "/readme" : url);
  }
}

const withoutHidden = (items: NavItem[]): NavItem[] =>
  items
    .filter(({ page }) => page?.fields.hidden !== true)
    .map((item) => ({ ...item, items: item.items && withoutHidden(item.items) }));

export const gitbook: Generator = {
  name: "GitBook",
  find(folder, repository) {
    const isMdBook = repository.find(`${folder}/book.toml`, `${folder}/../book.toml`);
    return repository.find(
      `${folder}/.gitbook.yaml`,
      `${folder}/.gitbook.yml`,
      ...(isMdBook ? [] : [`${folder}/SUMMARY.md`]),
    );
  },
  read(site, file, repository) {
    const config = fieldsOf(file && /\.ya?ml$/.test(file) ? readData(repository, file) : undefined);
    const folder = posix.join(site, stringOf(config.root) ?? "").replace(/\/$/, "");
    // The GitBook of the command line, and HonKit after it.
    const book = repository.find(`${site}/book.json`, `${site}/../book.json`);
    const legacy = fieldsOf(readData(repository, book));
    const isLegacy = book !== undefined && file?.endsWith(".md") && !repository.isFolder(`${folder}/.gitbook`);
    const summary = repository.find(`${folder}/${stringOf(valueAt(config, "structure.summary")) ?? "SUMMARY.md"}`);
    const readme = posix.join(folder, stringOf(valueAt(config, "structure.readme")) ?? "README.md");

    const pages = readPages(
      repository,
      folder,
      (path) => `${folder}/${path}` !== summary && !path.endsWith("/SUMMARY.md") && !path.startsWith("_book/"),
    );
    for (const page of pages) {
      page.url =
        page.file === readme
          ? "/"
          : isIndex(page.path)
            ? joinUrl(folderOf(page.path), "/")
            : joinUrl(stemOf(page.path)) + (isLegacy ? ".html" : "");
      dropKeys(page, "layout", "vars");
      if (valueAt(page.fields, "layout.outline.visible") === false) page.changes.outline = false;
      if (page.fields.noIndex === true) page.changes.search = false;
      if (page.fields.noIndex === true || page.fields.noRobotsIndex === true)
        page.changes.head = [{ tag: "meta", attrs: { name: "robots", content: "noindex" } }];
    }
    const rules = {
      isPart: (depth: number) => depth > 1,
      drawsRules: Boolean(isLegacy),
      isOpen: () => Boolean(isLegacy),
    };
    const items = summary ? readSummary(repository, summary, pages, rules) : undefined;
    // A repository may hold several spaces, each in a folder with a summary of its own.
    const spaces = (summary ? [] : repository.names(folder)).flatMap((name) => {
      const own = repository.find(`${folder}/${name}/SUMMARY.md`);
      return own ? { name, items: readSummary(repository, own, pages, rules) } : [];
    });
    const sidebars = items ? [{ name: "docs", items }] : spaces;
    const listed = new Map(everyItem(sidebars.flatMap((each) => each.items)).map(({ page, label }) => [page, label]));
    const home = pages.find(({ url }) => url === "/");
    if (items && home && !listed.has(home)) items.unshift({ page: home, label: titleOf(home) });
    for (const page of pages) {
      page.title = listed.get(page);
      leaveOut(page, sidebars.length > 0 && page !== home && !listed.has(page) && "SUMMARY.md does not list it");
    }
    for (const item of everyItem(sidebars.flatMap((each) => each.items)).filter(({ page }) => page?.fields.if))
      for (const { page } of everyItem([item])) if (page) withhold(page, "only some visitors were shown it");
    const isIgnored = ignoreRules(
      [".ignore", ".bookignore"].map((name) => repository.text(`${folder}/${name}`) ?? "").join("\n"),
    );
    for (const page of isLegacy ? pages : []) leaveOut(page, isIgnored(page.path) && ".bookignore names it");
    if (items && !isLegacy) addPlaces(items, "/");

    const byFile = new Map(pages.map((page) => [page.file, page]));
    // GitBook keeps a site's name in its own settings.
    const name = (home && titleOf(home)) ?? "";
    const operations = new Operations(pages, folder, file ?? site, repository);
    if (!book) repository.report("setting", file ?? site, "The logo, icon and links, which GitBook's service keeps.");
    const variables = readData(repository, repository.find(`${folder}/.gitbook/vars.yaml`));
    return {
      folder,
      pages,
      // Today's GitBook takes in the pictures that a page shows, and its own uploads. Other links led to the repository.
      serves: (path) =>
        isLegacy
          ? isInside(path, folder) && !isIgnored(posix.relative(folder, path))
          : isShownInPage(path) || path.includes("/.gitbook/assets/") || (isInside(path, folder) && isMedia(path)),
      sidebars: sidebars.map((each) => ({ ...each, items: withoutHidden(each.items) })),
      redirects: Object.entries(fieldsOf(config.redirects)).map(([from, to]) => [
        joinUrl(from),
        linkBetween(`${folder}/_`, posix.join(folder, String(to))),
      ]),
      title:
        asText(legacy.title) ??
        (/^(|introduction|welcome|overview|readme|home|getting started)$/i.test(name)
          ? tidy(posix.basename(repository.top))
          : name),
      description: asText(legacy.description ?? home?.fields.description),
      language: asText(legacy.language),
      ...(book && identityOf(legacy, [folder, posix.dirname(book)], repository)),
      settings: [
        { file: file ?? site, values: config, carried: "root structure redirects" },
        settingsOf(book ?? site, legacy),
      ],
      references: operations.references,
      slugger: numbering((text) => slugify(text).replace(/^(?=\d)/, isLegacy ? "" : "id-")),
      convert(body, conversion) {
        const titleAt = (target: string) => {
          const path = conversion.pathOf(decodePath(splitUrl(target).path));
          const page = byFile.get(path) ?? byFile.get(posix.join(path, "README.md"));
          return page && (titleOf(page) ?? page.title);
        };
        const blocks = convertBlocks(spacedLinks(body), conversion, titleAt, operations.handlers(conversion));
        const { fields, url } = conversion.page;
        // The description stood below the title.
        const hasLead = !isLegacy && url !== undefined && valueAt(fields, "layout.description.visible") !== false;
        const text = withLead(
          doubleDollars(convertHtml(blocks, conversion, variables), conversion),
          hasLead ? literal(asText(fields.description) ?? "") : undefined,
        );
        // A mention showed the title of its page, whatever its own text.
        return !text.includes('"mention"')
          ? text
          : replaceNodes(text, (node) =>
              node.type === "link" && node.title === "mention"
                ? link(literal(splitUrl(node.url).anchor ?? titleAt(node.url) ?? node.url), node.url)
                : undefined,
            );
      },
    };
  },
};
