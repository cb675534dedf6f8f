import { absolutePath, asText, isExternal, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, merge, recordsOf, stringOf, stringsOf } from "../../old/data";
import { socialLabel } from "../../old/identity";
import { everyItem } from "../../old/listing";
import { readPages, stemOf } from "../../old/pages";
import { exclusions } from "../../old/patterns";
import { findModule, Modules } from "../../old/script/modules";
import { isCallable, lacksEntries, resultOf } from "../../old/script/values";
import { filesAt } from "../../old/settings";
import { numbering, withoutEmoji } from "../../old/slugs";
import type { OldLanguage } from "../../old/types";
import { isShownInPage } from "../../old/withheld";
import { attributeLists } from "../../text/attribute-lists";
import { otherContainers } from "../../text/containers";
import { withThemeClasses } from "../../text/theme-classes";
import type { Generator } from "../types";
import { alignClosers, keepIds, touchingEmoji } from "./blocks";
import { readBlogs } from "./blog";
import { componentsIn } from "./components";
import { itemsOf, sidebarsOf } from "./navigation";
import { rewriter } from "./rewrites";
import { identityOf, settingsOf } from "./settings";
import { convertIncludes, convertTabs, withoutTwoslash } from "./syntax";
import { convertVue } from "./vue";

/** Where a theme adds its own parts to the home page. */
const HOME_SLOT = /\bhome-(hero|features)-(before|after|info|actions)/;

/** A site's own layout may have shown a title as HTML. Here it is text. */
const IN_TAGS = /<(code|b|strong|i|em)>(.*?)<\/\1>/;

const slugify = (text: string) =>
  withoutEmoji(text)
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]|\p{Cc}/gu, "")
    .split(/[\s!-/:-@[-`{-~“”‘’]+/)
    .filter(Boolean)
    .join("-")
    .replace(/^(?=\d)/, "_")
    .toLowerCase();

export const vitepress: Generator = {
  name: "VitePress",
  find: (folder, repository) => findModule(repository, `${folder}/.vitepress/config`),
  read(site, file, repository) {
    const modules = new Modules(repository, site);
    const base: Fields = file ? modules.read(file) : {};
    const source = absolutePath(site, stringOf(base.srcDir) ?? "");
    const locales = fieldsOf(base.locales);
    const original = locales.root ? "root" : (Object.keys(locales)[0] ?? "root");
    const others = Object.keys(locales).filter((name) => name !== original);
    const rewrite = rewriter(base.rewrites);
    const isExcluded = exclusions([...stringsOf(base.srcExclude), "**/dist"]);
    if (file && lacksEntries(base.srcExclude))
      repository.report(
        "configuration",
        file,
        'A part of "srcExclude" is known only by running the code, so look for pages that were not public.',
        "srcExclude",
      );
    const all = readPages(repository, source, (path) => {
      if (/\[.+\]/.test(path))
        return repository.report("code", `${source}/${path}`, "A route whose pages come from code.");
      return path.endsWith(".md") && !path.startsWith("public/") && !isExcluded(path);
    });
    const localeOf = new Map(
      all.map((page) => [page, others.find((name) => rewrite(page.path).startsWith(`${name}/`))]),
    );
    const pages = all.filter((page) => !localeOf.get(page));

    // Where the rewrites only take a language's folder away, that folder is the one of the pages.
    const lifted = `${pages.find(({ path }) => rewrite(path) !== path)?.path.split("/")[0]}/`;
    const moved = pages.filter(({ path }) => path.startsWith(lifted));
    // An original that had a prefix loses it only beside translations.
    const start = original !== "root" && pages.length < all.length ? `${original}/` : "";
    const folder = start
      ? `${source}/${original}`
      : moved.length > pages.length / 2 && moved.every(({ path }) => lifted + rewrite(path) === path)
        ? `${source}/${lifted.slice(0, -1)}`
        : source;
    for (const page of all) {
      page.path = rewrite(page.path);
      page.url = `/${stemOf(page.path)}`.replace(/\/index$/, "/").replace(/(?<!\/)$/, base.cleanUrls ? "" : ".html");
      const own = localeOf.get(page) ? `${localeOf.get(page)}/` : start;
      if (page.path.startsWith(own)) page.path = page.path.slice(own.length);
      if (page.fields.layout === "page") page.changes.layout = undefined;
      for (const key of ["title", "description"])
        if (IN_TAGS.test(asText(page.fields[key]) ?? ""))
          page.changes[key] = asText(page.fields[key])!.replace(new RegExp(IN_TAGS, "g"), "$2");
    }

    // Since version 2 a folder may have a configuration of its own.
    const configIn = (each: string) => {
      const own = findModule(repository, `${each}/config`);
      return own && /themeConfig/.test(repository.text(own) ?? "") ? modules.read(own) : undefined;
    };
    const config = merge(
      base,
      locales[original],
      ...[...new Set([source, folder, `${source}/${original}`])].map(configIn),
    );
    const theme = fieldsOf(config.themeConfig);
    const languageOf = (name: string, fields: Fields): OldLanguage => ({
      tag: asText(fields.lang) ?? (name === "root" ? "en" : name),
      folder: name === "root" ? "" : name,
      name: asText(fields.label),
      dir: asText(fields.dir),
      title: asText(fields.title),
    });
    // A locale without a folder is a link to another site.
    const elsewhere = others
      .filter((name) => !repository.isFolder(`${source}/${name}`))
      .map((name) => ({ label: asText(fieldsOf(locales[name]).label), url: stringOf(fieldsOf(locales[name]).link) }))
      .filter(({ url }) => url && isExternal(url));
    const editions = others
      .filter((name) => repository.isFolder(`${source}/${name}`))
      .map((name) => {
        const own = merge(locales[name], configIn(`${source}/${name}`));
        const { sidebar, nav } = fieldsOf(own.themeConfig);
        const translated = all.filter((page) => localeOf.get(page) === name);
        const sidebars = sidebarsOf(sidebar, translated, name);
        return {
          language: languageOf(name, own),
          folder: `${source}/${name}`,
          pages: translated,
          sidebars,
          keepsSidebars: Boolean(theme.sidebar) && sidebars.length > 0 && !lacksEntries(sidebar),
          header: itemsOf(nav),
        };
      });

    for (const key of ["sidebar", "nav"].filter((name) => file && lacksEntries(theme[name])))
      repository.report(
        "configuration",
        file!,
        `A part of "${key}" is known only by running the code${key === "sidebar" ? ", so its pages are listed by folder" : ""}.`,
        `${key}:`,
      );

    const vue = { modules, theme, components: componentsIn([source, `${site}/.vitepress`], repository) };
    const ownSlugs = valueAt(config, "markdown.anchor.slugify");
    const slugger = numbering(
      (text) => (isCallable(ownSlugs) ? stringOf(resultOf(ownSlugs, text.trim())) : undefined) ?? slugify(text),
    );
    const attributes = fieldsOf(valueAt(config, "markdown.attrs"));
    const [left, right] = [stringOf(attributes.leftDelimiter), stringOf(attributes.rightDelimiter)];
    const publicFolder = absolutePath(source, stringOf(valueAt(config, "vite.publicDir")) ?? "public");
    const sidebars = sidebarsOf(theme.sidebar, pages, start);
    const blogs = readBlogs(folder, pages, (file && repository.text(file)) ?? "");
    const isListed = (name: string) =>
      everyItem(sidebars.flatMap(({ items }) => items)).some(({ url, page }) =>
        (url ?? page?.url)?.startsWith(`/${name}/`),
      );
    const layouts = filesAt([`${site}/.vitepress/theme`], repository).filter((path) => !path.endsWith(".md"));
    if (layouts.some((path) => HOME_SLOT.test(repository.text(path) ?? "")))
      for (const page of all.filter(({ fields }) => fields.layout === "home")) page.isDrawn = true;
    return {
      folder,
      pages,
      sidebars: theme.sidebar ? [...sidebars, ...blogs.filter(({ name }) => !isListed(name))] : undefined,
      header: [...itemsOf(theme.nav), ...elsewhere],
      links: recordsOf(theme.socialLinks).map(({ icon, link, ariaLabel }) => ({
        label: asText(ariaLabel) ?? socialLabel(icon, link),
        url: stringOf(link),
      })),
      statics: [publicFolder],
      serves: isShownInPage,
      aliases: { "@/": source },
      title: asText(config.title),
      description: asText(config.description),
      ...identityOf(config, publicFolder, layouts, repository),
      settings: [settingsOf(file ?? site, config)],
      layouts,
      siteUrl: stringOf(valueAt(config, "sitemap.hostname")),
      prefix: stringOf(config.base),
      editUrl: stringOf(valueAt(theme, "editLink.pattern")),
      language: asText(config.lang),
      languages: [languageOf(original, config), ...editions.map(({ language }) => language)],
      editions,
      dollarMath: Boolean(valueAt(config, "markdown.math")),
      slugger,
      convert(body, conversion) {
        // A site may have chosen other signs around its attributes.
        const usual =
          left && right
            ? body.replace(/^#+ .*/gm, (line) =>
                line.trimEnd().endsWith(right) ? line.replace(left, "{").replace(right, "}") : line,
              )
            : body;
        const text = withoutTwoslash(
          convertVue(convertTabs(alignClosers(withThemeClasses(usual)), conversion), conversion, vue),
          conversion,
        );
        const plain = left ? text : attributeLists(text, { form: "any", isInline: true }, conversion);
        return convertIncludes(otherContainers(touchingEmoji(keepIds(plain, slugger)), conversion), conversion);
      },
    };
  },
};
