// Gives a site's Content-Security-Policy the hashes of its inline scripts. Two are Gatsby's, and change with the code.
import { createHash } from "node:crypto";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { globSync } from "tinyglobby";

/** What an owner writes where the hashes belong. */
export const HASHES_MARK = "{script-hashes}";

/** No host's settings are larger. */
const MOST_BYTES = 1_000_000;

const COMMENT_OR_SCRIPT =
  /<!--[^]*?-->|<script(?<attributes>(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?)>(?<text>[^]*?)<\/script/gi;
const TYPE = /\stype\s*=\s*["']?(?<type>[^"'\s>]*)/i;
/** Any other type is data, which a policy does not look at. */
const CODE_TYPE = /^(|module|importmap|speculationrules|.*(java|ecma)script.*)$/i;
const POLICY_TAG = /<meta\s[^>]*http-equiv="content-security-policy"[^>]*>/i;
/** Keeps the policy as it was written, since Gatsby does not write an unchanged page again. */
const WRITTEN = / data-written="(?<written>[^"]*)"/;
const CONTENT = / content="(?<content>[^"]*)"/;

function inlineScriptsIn(html: string): string[] {
  return [...html.matchAll(COMMENT_OR_SCRIPT)].flatMap(({ groups }) =>
    groups!.text && CODE_TYPE.test(TYPE.exec(groups!.attributes!)?.groups!.type ?? "") ? groups!.text : [],
  );
}

/** Browsers hash the text as their parser gives it, with line feeds only. */
const hashOf = (script: string) =>
  `'sha256-${createHash("sha256").update(script.replace(/\r\n?/g, "\n")).digest("base64")}'`;

const asksForHashes = (html: string) => POLICY_TAG.exec(html)?.[0].includes(HASHES_MARK) ?? false;

const fillTag = (html: string, hashes: string) =>
  html.replace(POLICY_TAG, (tag) => {
    const written = WRITTEN.exec(tag)?.groups!.written ?? CONTENT.exec(tag)!.groups!.content!;
    const filled = ` content="${written.replaceAll(HASHES_MARK, hashes)}" data-written="${written}"`;
    return tag.replace(WRITTEN, "").replace(CONTENT, () => filled);
  });

/**
 * Fills the mark in the files at the top of `static/`, as `public` has them, and in the pages' `meta` tag.
 * `samplePage` tells whether they have one. Returns the hashes, or nothing if no policy asks for them.
 */
export function publishScriptHashes(site: string, samplePage: string): string[] {
  const read = (name: string) => readFileSync(`${site}/${name}`, "utf8");
  const settings = globSync("*", { cwd: `${site}/static`, dot: true }).filter(
    (name) => statSync(`${site}/static/${name}`).size < MOST_BYTES && read(`static/${name}`).includes(HASHES_MARK),
  );
  const hasTag = statSync(`${site}/public/${samplePage}`, { throwIfNoEntry: false })?.isFile();
  if (settings.length === 0 && !(hasTag && asksForHashes(read(`public/${samplePage}`)))) return [];

  // What an author has attached to a page is not the site's own code.
  const pages = globSync("public/**/*.{html,htm}", { cwd: site, ignore: ["public/{docs-assets,_gatsby}/**"] });
  const scripts = new Set<string>();
  const tagged: string[] = [];
  for (const page of pages) {
    const html = read(page);
    for (const script of inlineScriptsIn(html)) scripts.add(script);
    if (asksForHashes(html)) tagged.push(page);
  }
  const hashes = [...scripts].map(hashOf).sort();
  for (const name of settings)
    writeFileSync(`${site}/public/${name}`, read(`static/${name}`).replaceAll(HASHES_MARK, hashes.join(" ")));
  for (const page of tagged) writeFileSync(`${site}/${page}`, fillTag(read(page), hashes.join(" ")));
  return hashes;
}
