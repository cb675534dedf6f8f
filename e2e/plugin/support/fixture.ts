import { SIDEBAR } from "../../support/browser";
import { testOn } from "../../support/test";
import { scratchPath } from "./scratch";

export const FIXTURE = scratchPath("fixture");
export const fixtureTest = testOn(`${FIXTURE}/public`);

export const sidebar = (page) => page.locator(SIDEBAR);
export const current = (page) => sidebar(page).locator('[aria-current="page"]');
export const link = (page, name) => sidebar(page).getByRole("link", { name, exact: true });
export const toggle = (page, name) => sidebar(page).getByRole("button", { name, exact: true });
export const heading = (page) => page.locator("main h1");
export const front = (yaml, body = "") => `---\n${yaml}\n---\n${body}`;
