// Moving between pages as a browser does it: a page shows when it is whole, and the reader's latest choice wins.
// Gatsby knows nothing of a body's imports, and shows whichever page happens to arrive last.
import { apiRunner } from "docs-navigation-gatsby-hooks";
import { loadModules, modulesIn } from "../api/imports/load";

interface Resources {
  json?: { data?: unknown };
}

/** Gatsby's router and all its links go through these. */
interface Gatsby {
  ___loader: {
    loadPage(path: string): Promise<Resources | undefined>;
    loadPageSync(path: string, options?: object): Resources | undefined;
  };
  ___navigate(to: string | number, options?: object): void;
}

/** After this many milliseconds, Gatsby tells plugins that a page is slow. */
const SLOW = 1000;

const gatsby = globalThis as unknown as Gatsby;
const address = () => location.pathname + location.search;

/** The page before stays on show until the imports of the next have come, also after Back and Forward. */
function waitForImports(loader: Gatsby["___loader"]): void {
  const { loadPage, loadPageSync } = loader;
  const ready = new WeakSet<Resources>();
  loader.loadPage = async (path) => {
    const page = await loadPage(path);
    if (!page) return page;
    // The page sees a failure for itself.
    await loadModules(modulesIn(page.json?.data)).catch(() => {});
    ready.add(page);
    return page;
  };
  loader.loadPageSync = (path, options) => {
    const page = loadPageSync(path, options);
    return !page || ready.has(page) || modulesIn(page.json?.data).length === 0 ? page : undefined;
  };
}

/** The router shows the page that it has waited for, even if the reader has gone to another address since. */
function followAddress(loader: Gatsby["___loader"]): void {
  const { loadPage } = loader;
  loader.loadPage = async (path) => {
    const isForAddress = path === address();
    const page = await loadPage(path);
    return isForAddress && path !== address() ? loader.loadPage(address()) : page;
  };
}

/** A link whose page is still on its way is given up for another link, for Back and for Forward. */
function letLatestWin(): void {
  const { ___navigate: navigate, ___loader: loader } = gatsby;
  let waiting: AbortController | undefined;
  gatsby.___navigate = (to, options) => {
    waiting?.abort();
    if (typeof to === "number") return navigate(to);
    const own = (waiting = new AbortController());
    const timer = setTimeout(() => apiRunner("onRouteUpdateDelayed", { location }), SLOW);
    own.signal.addEventListener("abort", () => clearTimeout(timer));
    for (const type of ["popstate", "beforeunload"]) addEventListener(type, () => own.abort(), own);
    const go = () => {
      if (own.signal.aborted) return;
      own.abort();
      navigate(to, options);
    };
    loader.loadPage(to.split("#")[0] || address()).then(go, go);
  };
}

export function startNavigation(): void {
  if (process.env.DOCS_IMPORTS) waitForImports(gatsby.___loader);
  followAddress(gatsby.___loader);
  letLatestWin();
}

/** Gatsby fetches only what it knows of. The page sees a failure for itself. */
export const prepareImports = (path: string): Promise<void> =>
  gatsby.___loader
    .loadPage(path)
    .then((page) => loadModules(modulesIn(page?.json?.data)))
    .catch(() => {});
