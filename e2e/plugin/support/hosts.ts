// Rules of real hosts, as their manuals give them, for the test server.
import type { RequestHandler } from "express";
import { existsSync } from "node:fs";
import { globSync } from "tinyglobby";

/** Netlify ignores letter case, and answers /x/ with x.html if there is one, by way of /x. Of two spellings, either may win. */
export function netlify(root: string, upperCaseWins: boolean): RequestHandler {
  const files = globSync("**/*.html", { cwd: root }).sort();
  const byName = new Map((upperCaseWins ? files.toReversed() : files).map((file) => [`/${file.toLowerCase()}`, file]));
  return ({ path, url }, response, next) => {
    const bare = decodeURI(path).toLowerCase().replace(/\/$/, "");
    const file = byName.get(bare) ?? byName.get(`${bare}.html`);
    if (file && path.endsWith("/")) response.redirect(301, path.slice(0, -1) + url.slice(path.length));
    else if (file ?? byName.has(`${bare}/index.html`))
      response.sendFile(file ?? byName.get(`${bare}/index.html`)!, { root });
    else next();
  };
}

/** Jekyll drops what starts with "_", unless `.nojekyll` turns it off. */
export const githubPages =
  (root: string): RequestHandler =>
  ({ path }, response, next) =>
    path.includes("/_") && !existsSync(`${root}/.nojekyll`) ? response.sendStatus(404) : next();
