import type { CreateDevServerArgs } from "gatsby";
import { decodePath, encodePath, splitUrl } from "../base/urls";
import { SEARCH_FOLDER } from "../model/pages/reserved";
import type { Session } from "./session";

type Next = (error?: unknown) => void;

/** Serves, from the latest model, what a build writes as files. */
export function extendDevServer({ app }: CreateDevServerArgs, session: Session): void {
  // The index is made when a reader first asks for it, so that edits stay fast.
  app.get(`/${SEARCH_FOLDER}/pagefind-entry.json`, (_: unknown, __: unknown, next: Next) => {
    session.indexForSearch().then(() => next(), next);
  });

  app.use(({ url }: { url: string }, response: { redirect(url: string): void }, next: Next) => {
    const { path, query } = splitUrl(url);
    const key = decodePath(path).replace(/^\/|\/$/g, "");
    const to = session.loaded.model.redirects.get(key.toLowerCase())?.to;
    if (to && to.key !== key) response.redirect(encodePath(to.url) + query);
    else next();
  });
}
