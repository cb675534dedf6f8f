import type { BuildArgs } from "gatsby";
import { posix } from "node:path";
import { asText } from "../base/values";
import type { PageSource } from "../content/types";
import { feedFiles } from "../publish/feeds";
import { prune, publishTexts } from "../publish/files";
import { llmsFiles, SITEMAP_PART, sitemaps } from "../publish/indexes";
import { removeOldBundles } from "../publish/leftovers";
import { markdownFiles } from "../publish/markdown";
import { publishRedirects } from "../publish/redirects";
import { publishScriptHashes } from "../publish/script-hashes";
import type { Session } from "./session";

/** What the files for other programs say of the site. */
export function siteFacts(store: BuildArgs["store"], { loaded: { model } }: Session, basePath: string) {
  const metadata = store.getState().config.siteMetadata ?? {};
  const siteUrl = asText(metadata.siteUrl) ?? "";
  const origin = URL.canParse(siteUrl) ? new URL(siteUrl).origin : "";
  return {
    title: asText(metadata.title) ?? model.pages.home.title,
    description: asText(metadata.description),
    origin,
    base: origin + basePath,
  };
}

/** Writes what stands beside the pages: redirects, a policy's hashes, the Markdown, feeds, the sitemap and `llms.txt`. */
export function publishIndexes({ store, basePath, reporter }: BuildArgs, session: Session): void {
  const { model, models, editions, redirects, views } = session.loaded;
  const facts = siteFacts(store, session, basePath);
  const { origin } = facts;

  // Gatsby's pages and not the model's, so that those in src/pages and from other plugins count too.
  const gatsbyPages: { path: string; matchPath?: string }[] = [...store.getState().pages.values()];
  publishRedirects(
    redirects.values(),
    gatsbyPages.map(({ path }) => path),
    session.publicFolder,
    origin,
    basePath,
  );
  const { publishMarkdown: asMarkdown } = session.setup.options;
  const { site } = session.setup;
  const hashes = publishScriptHashes(site, posix.join(model.pages.home.path, "index.html"));
  if (hashes.length > 0) reporter.info(`The Content-Security-Policy allows these inline scripts: ${hashes.join(" ")}`);
  publishTexts(site, "markdown", markdownFiles(asMarkdown ? models : [], origin, facts.base));
  publishTexts(site, "llms", llmsFiles(editions, facts, origin, asMarkdown));
  const feeds = feedFiles(models, facts);
  publishTexts(site, "feeds", feeds);
  if (feeds.size > 0 && !origin)
    reporter.warn(
      'The feeds lack full addresses, which feed readers need. Set "siteUrl" in siteMetadata to one such as https://docs.example.com.',
    );
  removeOldBundles(session.publicFolder);
  // Without it, GitHub Pages drops every file and folder whose name starts with "_".
  session.publish(".nojekyll", "");

  const ours = new Map<string, PageSource | undefined>();
  const copies = new Set<string>();
  for (const edition of editions) {
    for (const page of edition.model.pages.byKey.values()) {
      ours.set(page.url, page.source);
      if (views && views.canonicalOf(page, edition) !== page) copies.add(page.url);
    }
  }
  const pages = gatsbyPages
    .filter(({ path, matchPath }) => ours.has(path) || !(matchPath || /^\/(404|500)(\.html|\/)?$/.test(path)))
    .filter(({ path }) => !copies.has(path) && (ours.get(path)?.document.settings.isIndexed ?? true))
    .map(({ path }) => ({ url: path, date: session.history.dateOf(ours.get(path)) }));
  prune(session.publicFolder, (name) => !SITEMAP_PART.test(name));
  if (origin) for (const [name, text] of sitemaps(pages, facts)) session.publish(name, text);
  else
    reporter.info(
      'There is no sitemap.xml, because "siteUrl" in siteMetadata is not a full address such as https://docs.example.com.',
    );
}
