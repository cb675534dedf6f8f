import { SIDEBAR } from "../../support/browser";
import { contentPages, readPages } from "../../support/navigation-checks";
import { testOn } from "../../support/test";
import { scratchPath } from "./scratch";

export const FIXTURE = scratchPath("fixture");
export const fixtureTest = testOn(`${FIXTURE}/public`);

let read;
/** What the fixture's pages hold. There are hundreds, so a worker reads them once. */
export const fixturePages = async (page, origin) =>
  (read ??= await readPages(page, origin, contentPages(`${FIXTURE}/public`)));

export const sidebar = (page) => page.locator(SIDEBAR);
export const current = (page) => sidebar(page).locator('[aria-current="page"]');
export const link = (page, name) => sidebar(page).getByRole("link", { name, exact: true });
export const toggle = (page, name) => sidebar(page).getByRole("button", { name, exact: true });
export const heading = (page) => page.locator("main h1");
export const front = (yaml, body = "") => `---\n${yaml}\n---\n${body}`;
