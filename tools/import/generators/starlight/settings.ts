import { absolutePath, asList, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, stringOf, stringsOf } from "../../old/data";
import { analyticsIn, pictureFinder, readHead, USUAL_ICONS } from "../../old/identity";
import type { Repository } from "../../old/repository";
import { Unknown } from "../../old/script/values";
import { pluginsIn } from "../../old/settings";
import { Styles } from "../../old/styles";
import type { OldIdentity, OldSettings } from "../../old/types";

const SYNTAX_KEYS = ["remarkPlugins", "rehypePlugins"];

/** Since Astro 6 a processor may hold them. */
export function syntaxPluginsOf(astro: Fields): unknown[] {
  const processor = valueAt(astro, "markdown.processor");
  const mdx = pluginsIn(astro.integrations).find(({ name }) => name === "@astrojs/mdx")?.options;
  const owners = [astro.markdown, mdx, processor instanceof Unknown ? processor.args[0] : undefined].map(fieldsOf);
  return owners.flatMap((owner) => SYNTAX_KEYS.flatMap((key) => asList(owner[key])));
}

/** Its style sheets, and the components that replace the theme's. */
export const layoutsOf = (site: string, options: Fields): string[] =>
  stringsOf([...asList(options.customCss), ...Object.values(fieldsOf(options.components))]).map((path) =>
    absolutePath(site, path.replace(/^\//, "")),
  );

export function identityOf(
  site: string,
  astro: Fields,
  options: Fields,
  served: string,
  repository: Repository,
): OldIdentity {
  const logo = fieldsOf(options.logo);
  const layouts = layoutsOf(site, options);
  const picture = pictureFinder(repository, [served, site], stringOf(astro.base));
  const source = (path: unknown) => picture(stringOf(path)?.replace(/^[~@]\//, "src/"));
  const { head, image, favicon } = readHead(asList(options.head), picture);
  return {
    ...new Styles(layouts, repository).brand("var(--sl-color-accent)", "var(--color-accent-600)"),
    logo: source(logo.src ?? logo.light),
    logoDark: source(logo.dark),
    logoReplacesTitle: logo.replacesTitle === true,
    favicon: picture(options.favicon, USUAL_ICONS[0]) ?? favicon,
    image,
    head: [...head!, ...analyticsIn(layouts, repository)],
  };
}

export function settingsOf(file: string, astro: Fields, options: Fields): OldSettings[] {
  const markdown = { ...fieldsOf(astro.markdown), plugins: syntaxPluginsOf(astro) };
  return [
    {
      file,
      values: { ...astro, markdown },
      carried: `site base srcDir publicDir redirects markdown.plugins.*{math,katex}*
        integrations.@astrojs/{starlight,mdx,markdoc}`,
      idle: `outDir cacheDir output adapter build server vite image prefetch compressHTML trailingSlash devToolbar
        experimental scopedStyleStrategy markdown.{processor,${SYNTAX_KEYS.join()},shikiConfig,syntaxHighlight,gfm}
        markdown.plugins.*{mermaid,heading-id,emoji,gfm,slug,autolink-headings}*
        integrations.*{sitemap,partytown,tailwind,mermaid,react,compress}*`,
    },
    {
      file,
      values: options,
      carried: `title description logo favicon head social sidebar editLink locales defaultLocale customCss components
        plugins.*{sidebar-topics,starlight-blog,auto-sidebar,starlight-openapi}*`,
      idle: `lastUpdated pagination pagefind tableOfContents titleDelimiter credits disable404Route prerender
        expressiveCode.{theme*,styleOverrides,use*} plugins.*{links-validator,docsearch,llms}*`,
    },
  ];
}
