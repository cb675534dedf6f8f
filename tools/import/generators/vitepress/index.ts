import picomatch from "picomatch";
import { fieldsOf, merge, recordsOf, stringOf, stringsOf } from "../../old/data";
import { readPages, stemOf } from "../../old/pages";
import { findModule, Modules } from "../../old/script/modules";
import { isCallable, lacksEntries, resultOf } from "../../old/script/values";
import { numbering, withoutEmoji } from "../../old/slugs";
import { absolutePath, asText, isFields, valueAt, type Fields } from "../../plugin";
import { attributeLists } from "../../text/attribute-lists";
import { otherContainers } from "../../text/containers";
import { capitalize } from "../../text/write";
import type { Generator } from "../types";
import { templateReader } from "./components";
import { itemsOf, sidebarsOf } from "./navigation";
import { rewriter } from "./rewrites";
import { convertIncludes, convertTabs, withoutTwoslash } from "./syntax";
import { convertVue } from "./vue";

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
    const isExcluded = picomatch(stringsOf(base.srcExclude));
    const pages = readPages(repository, source, (path) => {
      if (/\[.+\]/.test(path))
        return repository.report("code", `${source}/${path}`, "A route whose pages come from code.");
      return (
        path.endsWith(".md") &&
        !path.startsWith("public/") &&
        !isExcluded(path) &&
        !others.includes(rewrite(path).split("/")[0]!)
      );
    });

    // Where the rewrites only take a language's folder away, that folder is the one of the pages.
    const lifted = `${pages.find(({ path }) => rewrite(path) !== path)?.path.split("/")[0]}/`;
    const moved = pages.filter(({ path }) => path.startsWith(lifted));
    const folder =
      moved.length > pages.length / 2 && moved.every(({ path }) => lifted + rewrite(path) === path)
        ? `${source}/${lifted.slice(0, -1)}`
        : source;
    for (const page of pages) {
      page.path = rewrite(page.path);
      page.url = `/${stemOf(page.path)}`.replace(/\/index$/, "/").replace(/(?<!\/)$/, base.cleanUrls ? "" : ".html");
      if (page.fields.layout === "page") page.changes.layout = undefined;
    }

    // Since version 2 a folder may have a configuration of its own.
    const added = [...new Set([source, folder, `${source}/${original}`])].flatMap((each) => {
      const own = findModule(repository, `${each}/config`);
      return own && /themeConfig/.test(repository.text(own) ?? "") ? modules.read(own) : [];
    });
    const config = merge(base, locales[original], ...added);
    const theme = fieldsOf(config.themeConfig);
    for (const name of file ? others.filter((each) => repository.isFolder(`${source}/${each}`)) : [])
      repository.report("edition", file!, `The language "${name}".`, "locales");
    if (file && valueAt(config, "markdown.config"))
      repository.report("plugin", file, "The plugins of markdown-it.", "markdown");

    for (const key of ["sidebar", "nav"].filter((name) => file && lacksEntries(theme[name])))
      repository.report("configuration", file!, `A part of "${key}" is known only by running the code.`, `${key}:`);

    const logo = stringOf(isFields(theme.logo) ? (theme.logo.src ?? theme.logo.light) : theme.logo);
    const vue = { modules, theme, fromTemplate: templateReader([source, `${site}/.vitepress`], repository) };
    const ownSlugs = valueAt(config, "markdown.anchor.slugify");
    const attributes = fieldsOf(valueAt(config, "markdown.attrs"));
    const [left, right] = [stringOf(attributes.leftDelimiter), stringOf(attributes.rightDelimiter)];
    const publicFolder = absolutePath(source, stringOf(valueAt(config, "vite.publicDir")) ?? "public");
    return {
      folder,
      pages,
      sidebars: theme.sidebar ? sidebarsOf(theme.sidebar) : undefined,
      header: itemsOf(theme.nav),
      links: recordsOf(theme.socialLinks).map(({ icon, link, ariaLabel }) => ({
        label:
          asText(ariaLabel) ??
          (icon === "github" ? "GitHub" : capitalize(stringOf(icon) ?? String(link).split("/")[2] ?? "")),
        url: stringOf(link),
      })),
      statics: [publicFolder],
      aliases: { "@/": source },
      title: asText(config.title),
      description: asText(config.description),
      logo: logo && repository.find(`${publicFolder}/${logo}`),
      siteUrl: stringOf(valueAt(config, "sitemap.hostname")),
      prefix: stringOf(config.base),
      editUrl: stringOf(valueAt(theme, "editLink.pattern")),
      language: asText(config.lang),
      dollarMath: Boolean(valueAt(config, "markdown.math")),
      slugger: numbering(
        (text) => (isCallable(ownSlugs) ? stringOf(resultOf(ownSlugs, text.trim())) : undefined) ?? slugify(text),
      ),
      convert(body, conversion) {
        // A site may have chosen other signs around its attributes.
        const usual =
          left && right
            ? body.replace(/^#+ .*/gm, (line) =>
                line.trimEnd().endsWith(right) ? line.replace(left, "{").replace(right, "}") : line,
              )
            : body;
        const text = convertVue(withoutTwoslash(convertTabs(usual, conversion), conversion), conversion, vue);
        return convertIncludes(
          otherContainers(left ? text : attributeLists(text, { form: "any", isInline: true }, conversion), conversion),
          conversion,
        );
      },
    };
  },
};
