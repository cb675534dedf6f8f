// The site's colour, for what is drawn outside a browser.
import { transform } from "esbuild";
import { existsSync, readFileSync } from "node:fs";
import { locator, type Problems } from "../base/problems";
import type { Setup } from "./types";

const THEME_FILE = "src/styles/theme.css";
const GREY = "#596072";

const COMMENT = /\/\*[^]*?\*\//g;
const ACCENT = /--accent\s*:\s*(?<value>[^;}]+)/;
const LIGHT_OF_TWO = /^light-dark\(\s*(?<light>[^,(]+(?:\([^)]*\))?)/i;
const PLAIN_COLOUR = /^a\{color:(?<colour>#[\da-f]+|[a-z]+|rgba?\([\d.,]+\))[;}]/;

/** For an old browser, esbuild rewrites any colour of CSS as one that SVG knows too. */
async function toPlain(value: string): Promise<string | undefined> {
  const colour = LIGHT_OF_TWO.exec(value)?.groups!.light ?? value;
  const result = await transform(`a{color:${colour}}`, { loader: "css", target: "chrome50", minify: true });
  return PLAIN_COLOUR.exec(result.code)?.groups!.colour;
}

/** `given`, or else the light theme's `--accent`. */
export async function readAccent(given: string | undefined, setup: Setup, problems: Problems): Promise<string> {
  const path = `${setup.site}/${THEME_FILE}`;
  const text = !given && existsSync(path) ? readFileSync(path, "utf8") : "";
  const found = ACCENT.exec(text.replace(COMMENT, (comment) => comment.replace(/./g, " ")));
  const written = given ?? found?.groups!.value!.trim();
  const accent = written && (await toPlain(written));
  if (!accent)
    problems.advise(
      found ? { file: THEME_FILE, line: locator(text)(found.index).line } : setup.placeOfOption(["socialCards"]),
      `The social cards are grey, because ${written ? `"${written}" is no plain colour` : `${THEME_FILE} sets no --accent`}.`,
      'Name one in the option, as in socialCards: { accent: "#4338ca" }.',
    );
  return accent || GREY;
}
