// A folder lists itself, in the order and with the titles of its _meta file.
import { asText, compareText, isFields, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, stringOf } from "../../old/data";
import { foldersOf, type Folder } from "../../old/listing";
import { nameOf } from "../../old/pages";
import { wordsOf } from "../../old/script/jsx";
import type { Modules } from "../../old/script/modules";
import { Unknown } from "../../old/script/values";
import type { NavItem, OldPage, Sidebar } from "../../old/types";
import { capitalize } from "../../text/write";
import type { Content } from "./content";

interface Entry {
  name: string;
  meta: Fields;
  page?: OldPage;
  folder?: Folder;
}

export interface Rules {
  /** Nextra 4 orders by file name, and may take a label from the heading. */
  isLatest: boolean;
  /** Folders at this depth and below start closed. */
  closedFrom: number;
}

const SMALL_WORD =
  /^(an?|the|and|but|or|nor|for|so|yet|as|at|by|in|into|of|off|on|onto|per|to|up|via|vs|with|from|over)$/;

const titleCase = (name: string) =>
  name
    .split(/[-_ ]/)
    .map((word, index) =>
      index > 0 && SMALL_WORD.test(word)
        ? word
        : /^(api|cli|ssr|cors|url|https?|json|dns|cdn)$/.test(word)
          ? word.toUpperCase()
          : capitalize(word),
    )
    .join(" ");

const metaOf = (value: unknown): Fields => (isFields(value) && !(value instanceof Unknown) ? value : { title: value });

/** What `theme` in _meta took away from a page. */
function applyTheme({ changes }: OldPage, { sidebar, toc, pagination, navbar, footer, layout }: Fields): void {
  if (sidebar === false) changes.sidebar = false;
  if (toc === false || layout === "full" || layout === "raw") changes.outline = false;
  if (pagination === false) Object.assign(changes, { prev: false, next: false });
  if (navbar === false) changes.navbar = false;
  if (footer === false) changes.footer = false;
}

export function readNavigation(
  { pages, metas }: Content,
  modules: Modules,
  rules: Rules,
  onMissing: (file: string, name: string) => void,
) {
  const read = (path: string) => (metas.has(path) ? modules.read(metas.get(path)!) : undefined);

  function labelOf({ name, meta, page }: Entry): string {
    const { sidebarTitle, title } = page?.fields ?? {};
    const heading = rules.isLatest ? page?.heading : undefined;
    return wordsOf(meta.title) ?? asText(sidebarTitle) ?? asText(title) ?? heading ?? titleCase(name);
  }

  /** `given` is the folder's part of _meta.global, and `theme` what it has from the folders above. */
  function entriesOf(folder: Folder, given: unknown, theme: Fields, own?: OldPage): Entry[] {
    const { "*": usual, ...all } = read(folder.path) ?? fieldsOf(given);
    const { title: _title, href: _href, ...shared } = fieldsOf(usual);
    const names = [
      ...folder.pages.filter((page) => page !== own).map(({ path }) => nameOf(path)),
      ...folder.folders.map(({ name }) => name),
    ];
    const entries = [...new Set([...Object.keys(all), ...names])].map((name): Entry => {
      const inner = folder.folders.find((each) => each.name === name);
      const page =
        folder.pages.find((each) => each !== own && nameOf(each.path) === name) ??
        inner?.pages.find(({ path, fields }) => nameOf(path) === "index" && fields.asIndexPage === true);
      const meta = { ...shared, ...metaOf(Object.hasOwn(all, name) ? all[name] : undefined) };
      const whole = { ...theme, ...fieldsOf(shared.theme), ...fieldsOf(meta.theme) };
      if (page) applyTheme(page, { ...whole, ...fieldsOf(page.fields.theme) });
      return {
        name,
        page,
        folder: inner,
        meta: { ...meta, display: page?.fields.display ?? meta.display, theme: whole },
      };
    });
    const dateOf = ({ page }: Entry) => Date.parse(String(page?.fields.date)) || 0;
    const byDefault = (a: Entry, b: Entry) =>
      rules.isLatest
        ? compareText(a.name, b.name)
        : dateOf(b) - dateOf(a) || labelOf(a).localeCompare(labelOf(b), "en", { numeric: true });
    const isNamed = ({ name }: Entry) => Object.hasOwn(all, name);
    const others = entries.filter((entry) => !isNamed(entry)).sort(byDefault);
    const first = rules.isLatest ? others.filter(({ name }) => name === "index") : [];
    return [...first, ...entries.filter(isNamed), ...others.filter((entry) => !first.includes(entry))].filter(
      ({ name, meta, page, folder: inner }) => {
        const isThere = page ?? inner ?? meta.href ?? /^(separator|menu)$/.test(String(meta.type));
        if (!isThere && meta.display !== "hidden" && !(own && name === "index"))
          onMissing(metas.get(folder.path) ?? metas.get("*")!, posix.join(folder.path, name));
        return isThere;
      },
    );
  }

  function innerOf({ folder, meta, page }: Entry): Entry[] {
    const { collapsed: _own, ...theme } = fieldsOf(meta.theme);
    return folder ? entriesOf(folder, meta.type === "menu" ? undefined : meta.items, theme, page) : [];
  }

  function itemsOf(entries: Entry[], depth: number): NavItem[] {
    const top: NavItem[] = [];
    let part = top;
    for (const entry of entries) {
      const { meta, page, folder } = entry;
      const items = itemsOf(innerOf(entry), depth + 1);
      const { collapsed = depth >= rules.closedFrom } = fieldsOf(meta.theme);
      if (meta.display === "hidden") continue;
      if (meta.type === "separator") {
        // A line cannot have a title here, so that heads a group.
        const label = wordsOf(meta.title);
        part = label ? [] : top;
        top.push(label ? { label, items: part, isOpen: true } : { isSeparator: true });
      } else if (meta.display === "children") part.push(...items);
      else if (folder) part.push({ label: labelOf(entry), page, items, isOpen: !collapsed, isAutomatic: true });
      else part.push({ label: labelOf(entry), ...(meta.href ? { url: stringOf(meta.href) } : { page }) });
    }
    return top;
  }

  const entries = entriesOf(foldersOf(pages).get("")!, read("*"), {});
  const isInBar = ({ meta }: Entry) => meta.type === "page" || meta.type === "menu";
  const main = itemsOf(
    entries.filter((entry) => !isInBar(entry)),
    1,
  );
  const sidebars: Sidebar[] = main.some(({ page, items }) => page ?? items)
    ? [{ name: "docs", items: main, isAutomatic: !entries.some(isInBar) }]
    : [];
  const header: NavItem[] = [];
  const firstIn = (items: NavItem[] = []): OldPage | undefined =>
    items.map(({ page, items: inner }) => page ?? firstIn(inner)).find(Boolean);
  for (const entry of entries.filter(isInBar)) {
    const { name, meta, page } = entry;
    const [label, inner] = [labelOf(entry), innerOf(entry)];
    const items = itemsOf(inner, 1);
    if (firstIn(items))
      sidebars.push({ name, title: label, items: [...(page ? [{ label, page }] : []), ...items], isAutomatic: !page });
    // A page of the bar had no sidebar.
    else if (page) page.changes.sidebar = false;
    if (meta.display === "hidden") continue;
    const menu = Object.entries(meta.type === "menu" ? fieldsOf(meta.items) : {}).map(([key, value]): NavItem => {
      const own = { name: key, meta: metaOf(value), page: inner.find((each) => each.name === key)?.page };
      return { label: labelOf(own), ...(own.meta.href ? { url: stringOf(own.meta.href) } : { page: own.page }) };
    });
    header.push(
      menu.length > 0
        ? { label, items: menu }
        : { label, ...(meta.href ? { url: stringOf(meta.href) } : { page: page ?? firstIn(items) }) },
    );
  }
  return { sidebars, header };
}
