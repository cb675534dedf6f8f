// Puts the owner's title, address and colour into the site, and gives it pages and a README of its own.
import {
  configText,
  formatted,
  ownContent,
  setConfig,
  THEME,
  ThemeFault,
  toCode,
  withAccent,
  type Color,
} from "gatsby-plugin-docs-navigation/tools";
import { MANIFEST, readManifest, writeManifest } from "../site/manifest";
import type { Shape } from "../site/parts";
import { Refusal } from "../terminal";
import { readUrl, type Answers } from "./answers";
import type { Draft } from "./draft";
import { firstPages, readme } from "./pages";

const CONFIGS = ["ts", "js", "mjs"].map((extension) => `gatsby-config.${extension}`);
const README = "README.md";
const STARTER_NAME = "gatsby-starter-docs-navigation";
const SAMPLE_URL = "https://docs.example.com";

const configOf = (draft: Draft) => CONFIGS.find((name) => draft.paths.has(name)) ?? CONFIGS[0]!;

/** As far as the configuration says them in plain strings. */
export function currentIdentity(draft: Draft): { title?: string; url?: string } {
  const text = String(draft.read(configOf(draft)) ?? "");
  const origin = configText(text, "siteMetadata", "siteUrl");
  const prefix = configText(text, "settings", "pathPrefix") ?? "";
  return { title: configText(text, "siteMetadata", "title"), url: origin && origin + prefix };
}

export async function configure(draft: Draft, { title, url }: Answers): Promise<void> {
  const file = configOf(draft);
  const written = String(draft.read(file) ?? "");
  const { text, unset } = setConfig(written, {
    siteMetadata: { ...(title && { title }), ...(url && { siteUrl: url.origin }) },
    settings: url ? { pathPrefix: url.pathname.replace(/\/+$/, "") || undefined } : {},
  });
  if (text !== written) draft.write(file, await formatted(text, `${draft.site}/${file}`));
  for (const values of Object.values(unset))
    draft.notes.push(`${file}:1  Setup finds no place for ${toCode(values)}. Set that yourself.`);
}

/** "Café" gives "cafe-docs", which is unlikely to be the name of a package that the site documents. */
export function rename(draft: Draft, title = ""): void {
  const bytes = draft.read(MANIFEST)!;
  const manifest = readManifest(bytes);
  if (manifest.name !== STARTER_NAME) return;
  const words =
    title
      .toLowerCase()
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[a-z\d]+/g) ?? [];
  const name = [...words.filter((word) => word !== "docs").slice(0, 5), "docs"].join("-");
  draft.write(MANIFEST, writeManifest({ ...manifest, name, description: undefined }, bytes));
}

export function recolour(draft: Draft, accent: Color): void {
  try {
    const { css, light, dark } = withAccent(String(draft.read(THEME) ?? ""), accent);
    draft.write(THEME, css);
    draft.notes.push(`The accent is ${light} in the light theme, and ${dark} in the dark one.`);
  } catch (error) {
    if (!(error instanceof ThemeFault)) throw error;
    throw new Refusal(`${error.message} Correct it, or run setup without a colour.`);
  }
}

export async function replaceSamples(draft: Draft, answers: Answers, shape: Shape): Promise<void> {
  const current = currentIdentity(draft);
  const title = answers.title ?? current.title ?? "Docs";
  const url = answers.url ?? (current.url && current.url !== SAMPLE_URL ? readUrl(current.url) : undefined);

  // The owner's pages may link to the samples, so those stay too.
  const [own] = ownContent(draft.site, draft.record);
  if (own) draft.notes.push(`content/ stays as it is, because ${own} is your own.`);
  else {
    for (const path of draft.paths) if (path.startsWith("content/") && draft.isUntouched(path)) draft.remove(path);
    for (const [path, page] of Object.entries(firstPages(title))) draft.write(path, page);
  }

  if (draft.paths.has(README) && !draft.isUntouched(README)) draft.kept.push(README);
  else draft.write(README, await formatted(readme(title, url, shape), `${draft.site}/${README}`));
}
