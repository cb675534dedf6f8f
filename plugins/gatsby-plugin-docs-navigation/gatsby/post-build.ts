import type { BuildArgs } from "gatsby";
import { asText } from "../base/values";
import { prune } from "../publish/files";
import { llmsText, SITEMAP_PART, sitemaps } from "../publish/indexes";
import { publishMarkdown } from "../publish/markdown";
import { publishRedirects } from "../publish/redirects";
import type { Session } from "./session";

/** Writes what stands beside the pages: redirects, their Markdown, the sitemap and `llms.txt`. */
export function publishIndexes({ store, basePath, reporter }: BuildArgs, session: Session): void {
  const { model } = session.loaded;
  const metadata = store.getState().config.siteMetadata ?? {};
  const siteUrl = asText(metadata.siteUrl) ?? "";
  const origin = URL.canParse(siteUrl) ? new URL(siteUrl).origin : "";
  const facts = {
    title: asText(metadata.title) ?? model.pages.home.title,
    description: asText(metadata.description),
    base: origin + basePath,
  };

  // Gatsby's pages and not the model's, so that those in src/pages and from other plugins count too.
  const gatsbyPages: { path: string; matchPath?: string }[] = [...store.getState().pages.values()];
  publishRedirects(
    model.redirects.values(),
    gatsbyPages.map(({ path }) => path),
    session.publicFolder,
    origin,
    basePath,
  );
  const { publishMarkdown: asMarkdown } = session.setup.options;
  publishMarkdown(asMarkdown ? [...model.pages.byKey.values()] : [], model, session.publicFolder, origin, facts.base);
  session.publish("llms.txt", llmsText(model, facts, asMarkdown));
  // Without it, GitHub Pages drops every file and folder whose name starts with "_".
  session.publish(".nojekyll", "");

  const ours = new Map([...model.pages.byKey.values()].map((page) => [page.url, page.source]));
  const pages = gatsbyPages
    .filter(({ path, matchPath }) => ours.has(path) || !(matchPath || /^\/(404|500)(\.html|\/)?$/.test(path)))
    .filter(({ path }) => ours.get(path)?.document.settings.isIndexed ?? true)
    .map(({ path }) => ({ url: path, date: session.history.dateOf(ours.get(path)) }));
  prune(session.publicFolder, (name) => !SITEMAP_PART.test(name));
  if (origin) for (const [name, text] of sitemaps(pages, facts)) session.publish(name, text);
  else
    reporter.info(
      'There is no sitemap.xml, because "siteUrl" in siteMetadata is not a full address such as https://docs.example.com.',
    );
}
