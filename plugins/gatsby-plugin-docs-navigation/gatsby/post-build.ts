import type { BuildArgs } from "gatsby";
import { asText } from "../base/values";
import { llmsText, sitemap } from "../publish/indexes";
import { publishRedirects } from "../publish/redirects";
import type { Session } from "./session";

/** Writes what stands beside the pages: redirects, the sitemap and `llms.txt`. */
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

  publishRedirects(model.redirects.values(), session.publicFolder, origin, basePath);
  session.publish("llms.txt", llmsText(model, facts));
  // Gatsby's pages and not the model's, so that those in src/pages and from other plugins are listed too.
  const dates = new Map([...model.pages.byKey.values()].map((page) => [page.url, session.dateOf(page)]));
  const gatsbyPages: { path: string; matchPath?: string }[] = [...store.getState().pages.values()];
  const pages = gatsbyPages
    .filter(({ path, matchPath }) => dates.has(path) || !(matchPath || /^\/(404|500)(\.html|\/)?$/.test(path)))
    .map(({ path }) => ({ url: path, date: dates.get(path) }));
  if (origin) session.publish("sitemap.xml", sitemap(pages, facts));
  else
    reporter.info(
      'There is no sitemap.xml, because "siteUrl" in siteMetadata is not a full address such as https://docs.example.com.',
    );
}
