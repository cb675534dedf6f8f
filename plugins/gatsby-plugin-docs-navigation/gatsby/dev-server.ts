import type { CreateDevServerArgs } from "gatsby";
import { decodePath, encodePath, splitUrl } from "../base/urls";
import { SEARCH_FOLDER } from "../model/pages/reserved";
import { markdownOf, markdownUrl } from "../publish/markdown";
import { resizeImage } from "./images";
import type { Session } from "./session";

type Next = (error?: unknown) => void;

/** Serves, from the latest model, what a build writes as files. */
export function extendDevServer({ app }: CreateDevServerArgs, session: Session): void {
  // The index is made when a reader first asks for it, so that edits stay fast.
  app.get(`/${SEARCH_FOLDER}/pagefind-entry.json`, (_: unknown, __: unknown, next: Next) => {
    session.indexForSearch().then(() => next(), next);
  });

  app.get(/\.webp$/, ({ path }: { path: string }, _: unknown, next: Next) => {
    resizeImage(decodePath(path), session).then(() => next(), next);
  });

  // From memory, because drafts must never lie in `public`.
  app.get(
    /\.md$/,
    ({ path }: { path: string }, response: { type(type: string): { send(text: string): void } }, next: Next) => {
      const { model } = session.loaded;
      const url = decodePath(path);
      const page = model.pages.byKey.get(url.slice(1, -".md".length).replace(/^index$/, ""));
      const isOurs =
        session.setup.options.publishMarkdown && !model.content.disk.exists(`${session.setup.site}/static${url}`);
      if (page && isOurs && markdownUrl(page, model) === url)
        response.type("text/plain").send(markdownOf(page, model, "", ""));
      else next();
    },
  );

  app.use(({ url }: { url: string }, response: { redirect(url: string): void }, next: Next) => {
    const { path, query } = splitUrl(url);
    const key = decodePath(path).replace(/^\/|\/$/g, "");
    const to = session.loaded.model.redirects.get(key.toLowerCase())?.to;
    if (to && to.key !== key) response.redirect(encodePath(to.url) + query);
    else next();
  });
}
