import { asNumber, asText, isExternal, isInside, toSegment, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, readData, stringOf } from "../../old/data";
import { everyItem } from "../../old/listing";
import { joinUrl, madePage, readPages, stemOf } from "../../old/pages";
import { numbering } from "../../old/slugs";
import { readSummary } from "../../old/summary";
import { leaveOut } from "../../old/withheld";
import type { Generator } from "../types";
import { lookOf } from "./settings";
import { convert } from "./syntax";

const slugify = (text: string) =>
  text
    .trim()
    .toLowerCase()
    .replace(/\s/g, "-")
    .replace(/[^\p{Alphabetic}\p{N}_-]/gu, "");

export const mdbook: Generator = {
  name: "mdBook",
  find: (folder, repository) => repository.find(`${folder}/book.toml`),
  read(site, file, repository) {
    const config = fieldsOf(readData(repository, file));
    const [book, html] = [fieldsOf(config.book), fieldsOf(valueAt(config, "output.html"))];
    const folder =
      repository.isFile(`${site}/SUMMARY.md`) && !file
        ? site
        : posix.join(site, stringOf(book.src) ?? "src").replace(/\/$/, "");
    const summary = repository.find(`${folder}/SUMMARY.md`);
    if (!summary)
      repository.report(
        "configuration",
        `${folder}/SUMMARY.md`,
        "There is no such file, so the folders list themselves.",
      );

    const pages = readPages(repository, folder, (path) => path !== "SUMMARY.md");
    for (const page of pages) page.url = `/${stemOf(page.path).replace(/(^|\/)readme$/i, "$1index")}.html`;
    const items =
      summary &&
      readSummary(repository, summary, pages, {
        isPart: (depth) => depth === 1,
        drawsRules: true,
        isOpen: (depth) =>
          valueAt(html, "fold.enable") !== true || depth < (asNumber(valueAt(html, "fold.level")) ?? 0),
        draft(title) {
          const path = `${toSegment(title) || "draft"}.md`;
          pages.push(madePage(`${folder}/${path}`, path, { title, isDraft: true }));
          return pages.at(-1)!;
        },
      });
    const listed = new Map(everyItem(items || []).map(({ page, label }) => [page, label]));
    for (const page of items ? pages : []) {
      page.title = listed.get(page);
      leaveOut(page, !listed.has(page) && "SUMMARY.md does not list it");
    }

    const preprocessors = Object.keys(fieldsOf(config.preprocessor));
    const rules = {
      preprocessors,
      variables: fieldsOf(valueAt(config, "preprocessor.variables.variables")),
      hasMathJax: html["mathjax-support"] === true,
      hiddenPrefixes: fieldsOf(valueAt(html, "code.hidelines")),
    };
    const [source, cname] = [stringOf(html["git-repository-url"]), asText(html.cname)];
    const address = stringOf(html["site-url"]);
    return {
      folder,
      pages,
      serves: (path) => isInside(path, folder),
      sidebars: items ? [{ name: "docs", items }] : undefined,
      links: [{ label: source?.includes("github.com") ? "GitHub" : "Repository", url: source }],
      redirects: Object.entries(fieldsOf(html.redirect)).map(([from, to]) => [
        joinUrl(from),
        isExternal(String(to)) || String(to).startsWith("/") ? String(to) : joinUrl(posix.dirname(from), String(to)),
      ]),
      title: asText(book.title),
      description: asText(book.description),
      ...lookOf(site, file, config, repository),
      siteUrl: address && isExternal(address) ? address : cname && `https://${cname}`,
      prefix: address && !isExternal(address) ? address : undefined,
      editUrl: stringOf(html["edit-url-template"]),
      language: asText(book.language),
      dollarMath: preprocessors.includes("katex"),
      slugger: numbering(slugify),
      convert: (body, conversion) => convert(body, conversion, rules),
    };
  },
};
