// Without the old build nothing shows what a page has lost. These are the signs that it may have.
import { asText, isFields, type Page } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { wordsIn, wordsOf } from "./built/facts";
import { select } from "./built/html";
import type { Ours } from "./built/ours";
import { inDocs } from "./new/site-files";
import type { Kind } from "./old/findings";
import type { Repository } from "./old/repository";
import { filesAt } from "./old/settings";
import type { OldPage, OldSite } from "./old/types";
import { OUR_KEY } from "./text/variables";

const HOLES: Kind[] = ["component", "shortcode", "script", "include", "generated", "source", "unreadable"];
/** Fewer words than this are no page, and in frontmatter no text for readers. */
const FEW = 4;
/** What a template writes for browsers and search engines. */
const UNSEEN = /<head\b[^]*?<\/head>|<(meta|title)\b.*/gi;
const PLUGIN_AFFIX = /^(mkdocs|jekyll|mdbook|remark|markdown-it)[-_]|[-_]plugin$|\.rb$/g;
/** As Liquid, Jinja and Hugo read the frontmatter. */
const KEY_OF_PAGE = /(?<=(?:\bpage|\bmeta|params|[\s{$])\.)[\w-]+/g;
const LOOP = /\b(range|for)\b.*\b(\w*Pages|Sections|Paginator|children)\b/;

const nameOf = (file: string) => posix.parse(file).name;
const textsIn = (value: unknown): string[] =>
  Array.isArray(value) || isFields(value) ? Object.values(value).flatMap(textsIn) : [asText(value) ?? ""];

/** Whether a template is the one that the page chose, or that its place gave it. */
function isFor(
  { fields, path, url }: OldPage,
  file: string,
  text: string,
  hasChildren: boolean,
  home: string,
): boolean {
  const [name, folder] = [nameOf(file), posix.basename(posix.dirname(file))];
  const chosen = [fields.layout, fields.template].map((each) => nameOf(asText(each) ?? ""));
  if (/^(index|home)$/.test(name) && url === home) return true;
  if (/^(list|section)$/.test(name))
    return hasChildren && LOOP.test(text) && ["layouts", "_default", fields.type, path.split("/")[0]].includes(folder);
  return chosen.includes(name) && !/includes|partials/.test(folder);
}

export function noteDoubts(site: OldSite, ours: Ours, config: string, repository: Repository): void {
  const { findings, shown } = repository;
  const pages = site.pages.flatMap((old) => {
    const page = old.isDraft || old.url === undefined ? undefined : ours.pageAt(old.url);
    return page?.source?.file === inDocs(old.path) ? { old, page } : [];
  });
  const note = ({ source }: Page, why: string) => findings.add("doubt", { file: source!.file, line: 1 }, why);

  for (const file of new Set(HOLES.flatMap((kind) => findings.of(kind).map((each) => each.file))))
    for (const page of ours.includersOf(file)) note(page, `It takes in ${file}, where something is left.`);

  const templates = filesAt([...(site.layouts ?? []), `${posix.dirname(config)}/themes`], repository)
    .filter((file) => file.endsWith(".html") && !file.includes("/shortcodes/"))
    .map((file) => ({ file, text: (repository.text(file) ?? "").replace(UNSEEN, "") }));
  for (const { file, text } of templates) {
    const users = pages.filter(({ old, page }) => isFor(old, file, text, page.children.length > 0, site.mount ?? "/"));
    // What nearly all pages have is the frame around them.
    if (users.length === 1 || users.length * 2 < pages.length)
      for (const { page } of users) note(page, `${shown(file)} drew it.`);
  }
  const drawn = templates.flatMap(({ file, text }) => (/head\b|meta|seo/.test(nameOf(file)) ? [] : text)).join("\n");
  const keys = new Set(drawn.toLowerCase().match(KEY_OF_PAGE));
  const isDrawn = (key: string) => keys.has(key.toLowerCase());

  // Readers see neither a comment nor the name of a fence, so nothing else tells of a plugin that filled one.
  const plugins = findings
    .of("plugin")
    .map(({ what: name }) => ({ name, own: name.replace(PLUGIN_AFFIX, "") }))
    .filter(({ own }) => /^[\w-]{3,}$/.test(own))
    .map(({ name, own }) => ({ name, mark: new RegExp(String.raw`(<!--\W*(\w+/)?|^ *\x60{3,} *)${own}\b`, "im") }));

  for (const { old, page } of pages) {
    const { content, hasCode } = ours.read(page);
    const words = new Set(wordsIn(content));
    if (hasCode) note(page, "Its components run in this site now, and may draw something else.");
    else if (wordsIn(content).length < wordsOf(page.title).length + FEW && !old.fields.hero && !old.changes.hero)
      note(page, "It has next to no text, so code may have written that.");
    if (old.isDrawn || (old.changes.hero && !repository.isFile(old.file)))
      note(page, "The old page was drawn by code, or there was none.");
    if (
      old.blog ||
      (select("[data-listed]", content) && page.children.some(({ title, label }) => title !== label.value))
    )
      note(page, "It lists other pages, and the old list may have said more of each.");
    const called = plugins.find(({ mark }) => mark.test(old.body));
    if (called) note(page, `It may call on ${called.name}, which was not run.`);
    for (const [key, value] of Object.entries(old.fields)) {
      const lacking = wordsOf(textsIn(value).join(" ")).filter((word) => !words.has(word));
      const mayHaveShown = OUR_KEY.test(key) ? key === "description" && isDrawn(key) : !(key in old.changes);
      if (mayHaveShown && lacking.length >= (isDrawn(key) ? 1 : FEW))
        note(page, `A template may have shown "${key}" of its frontmatter.`);
    }
  }
}
