// The frontmatter that makes a page here what it was there: its title, and whether it is published and listed.
import { asBoolean, asList, asText, linesOf, tidy, valueAt } from "gatsby-plugin-docs-navigation/tools";
import { everyItem } from "../old/listing";
import { anyHeadingOf, headingOf, nameOf } from "../old/pages";
import type { NavItem, OldPage, OldSite } from "../old/types";
import { filled } from "../text/held";
import { hasOwnSidebars } from "./editions";
import type { NewPage } from "./pages";
import { urlOfKey, type Keys } from "./places";

/** Keys that would act here, and meant something else there. */
const OURS = ["path", "aliases", "menus"];
const LABELS = ["navTitle", "sidebar_label", "sidebar.label"];

function settleTitle({ old, body }: NewPage, site: OldSite, label: string | undefined): void {
  const { fields, changes } = old;
  const [title, heading] = [asText(fields.title), headingOf(filled(body))];
  // The key made room for the heading, which is the title here.
  if (heading && fields.hide_title === true) changes.hide_title = undefined;
  if (title && heading && title.toLowerCase() !== heading.toLowerCase() && (!site.showsTitle || changes.template)) {
    // The heading was what readers saw, and the title only named the page.
    changes.title = undefined;
    changes.head = [...asList(changes.head ?? fields.head), { tag: "title", content: title }];
    if (!LABELS.some((key) => valueAt(fields, key))) changes.navTitle ??= title;
  }
  if (title ?? heading ?? fields.hero ?? valueAt(changes, "hero.name")) return;
  const first = [...linesOf(body)].find(({ line, language }) => language === undefined && /^#+ /.test(line))?.line;
  if (!first || !anyHeadingOf(first))
    changes.title = old.title ?? label ?? (old.url === "/" ? site.title : undefined) ?? tidy(nameOf(old.path));
}

export function settlePages(pages: NewPage[], site: OldSite): void {
  const listed = new Map(
    everyItem(
      [site, ...(site.editions ?? []).filter(hasOwnSidebars)].flatMap(({ sidebars = [] }) =>
        sidebars.flatMap(({ items }) => items),
      ),
    )
      .toReversed()
      .map(({ page, label }) => [page, label]),
  );
  for (const page of pages.filter(({ old, user }) => !user && (old.url !== undefined || old.title))) {
    const { old } = page;
    const { fields, changes } = old;
    settleTitle(page, site, listed.get(old) ?? listed.get(old.original));
    for (const key of OURS.filter((name) => name in fields && !(name in changes)))
      Object.assign(changes, { [key]: undefined, [`old_${key}`]: fields[key] });
    if (Boolean(old.isDraft) !== Boolean(asBoolean(fields.draft))) changes.draft = old.isDraft || undefined;
    // Here a translation is a draft with its original, unless it says otherwise.
    if (old.original?.isDraft && !old.isDraft) changes.draft = false;
    const isHidden =
      asBoolean(fields.hidden) ?? asBoolean(valueAt(fields, "sidebar.hidden")) ?? asBoolean(fields.unlisted) ?? false;
    // A translation is listed where its original is, or where its own sidebar has it.
    if (!old.edition?.language && (old.edition ?? site).sidebars && isHidden === listed.has(old))
      changes.hidden = !isHidden;
    if (old.edition?.keepsSidebars && listed.has(old) !== (!old.original || listed.has(old.original)))
      changes.hidden = !listed.has(old);
  }
}

/** Makes a landing page of the home page, with a card for each part of the navigation. */
export function fillHome(home: OldPage, site: OldSite, keys: Keys): void {
  const firstIn = (items: NavItem[]) =>
    everyItem(items).find(({ page }) => page && page !== home && !page.isDraft)?.page;
  const sidebars = site.sidebars ?? [];
  const parts =
    sidebars.length > 2
      ? sidebars.map(({ title, name, items }) => ({ label: title ?? tidy(name), items }))
      : sidebars.flatMap(({ items }) => items);
  const start = firstIn(sidebars.flatMap(({ items }) => items));
  home.changes.hero = {
    tagline: site.description,
    actions: start ? [{ text: "Get started", link: urlOfKey(keys.get(start)!) }] : [],
  };
  home.changes.features = parts.slice(0, 9).flatMap((item: NavItem) => {
    const page = firstIn([item]);
    const details =
      item.items
        ?.flatMap(({ label, page: own }) => (label === item.label || own?.isDraft ? [] : (label ?? [])))
        .slice(0, 3)
        .join(", ") ?? asText(page?.fields.description);
    const text = (words?: string) => words?.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    return page && item.label && !item.page?.isDraft
      ? { title: text(item.label), details: text(details) || undefined, link: urlOfKey(keys.get(page)!) }
      : [];
  });
}
