import type { CreateDevServerArgs } from "gatsby";
import { ENTRY_FILE } from "../../base/search/format";
import { decodePath, encodePath, splitUrl } from "../../base/urls";
import { SEARCH_FOLDER } from "../../model/pages/reserved";
import { feedFiles } from "../../publish/feeds";
import { prune, publishTexts } from "../../publish/files";
import { markdownFiles } from "../../publish/markdown";
import { searchFolder } from "../../publish/search/publish";
import { makeImage } from "../images";
import { siteFacts } from "../post-build";
import type { Session } from "../session";

type Next = (error?: unknown) => void;
interface Request {
  url: string;
  path: string;
  protocol: string;
  headers: { host?: string };
}
interface Response {
  redirect(url: string): void;
  type(type: string): { send(text: string): void };
  sendFile(path: string, options: { root: string }, done: Next): void;
}

/** Serves, from the latest model, what a build writes as files. None of it lies in `public`, since it may hold drafts. */
export function extendDevServer({ app, store }: CreateDevServerArgs, session: Session): void {
  const { publicFolder, searchRoot, setup } = session;
  // Gatsby answers from `public` before it asks any plugin, so what a build left there must go.
  prune(`${publicFolder}/${SEARCH_FOLDER}`, (name) => name === "index.html");
  publishTexts(setup.site, "markdown", new Map());
  publishTexts(setup.site, "feeds", new Map());

  const send = (root: string, { path }: Request, response: Response, next: Next) =>
    response.sendFile(decodePath(path), { root }, (error) => error && next());

  // The index is made when a reader searches, so that edits stay fast.
  app.get(new RegExp(`^/${SEARCH_FOLDER}/.`), (request: Request, response: Response, next: Next) => {
    const edition = session.loaded.editions.find(
      (each) => decodePath(request.path) === searchFolder(each) + ENTRY_FILE,
    );
    Promise.resolve(edition && session.indexForSearch(edition)).then(
      () => send(searchRoot, request, response, next),
      next,
    );
  });

  app.get(/\.(webp|png)$/, (request: Request, response: Response, next: Next) => {
    makeImage(decodePath(request.path), session).then(() => send(publicFolder, request, response, next), next);
  });

  app.get(/\.md$/, ({ path }: Request, response: Response, next: Next) => {
    const text = setup.options.publishMarkdown && markdownFiles(session.loaded.models, "", "").get(decodePath(path));
    if (text) response.type("text/plain").send(text());
    else next();
  });

  app.get(/\.xml$/, ({ path, protocol, headers }: Request, response: Response, next: Next) => {
    const origin = `${protocol}://${headers.host}`;
    const facts = { ...siteFacts(store, session, ""), origin, base: origin };
    const text = feedFiles(session.loaded.models, facts).get(decodePath(path));
    if (text) response.type("application/xml").send(text());
    else next();
  });

  app.use(({ url }: Request, response: Response, next: Next) => {
    const { path, query } = splitUrl(url);
    const key = decodePath(path).replace(/^\/|\/$/g, "");
    const to = session.loaded.redirects.get(key.toLowerCase())?.to;
    if (to && to.path !== key) response.redirect(encodePath(to.url) + query);
    else next();
  });
}
