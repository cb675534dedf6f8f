// Just the Docs nests pages by the titles of their parents.
import { asText, compareText, tidy, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { spendRows } from "../../old/budget";
import { fieldsOf, recordsOf, stringOf } from "../../old/data";
import type { Repository } from "../../old/repository";
import type { NavItem } from "../../old/types";
import { plainText } from "../../text/parse";
import type { JekyllPage } from "./content";
import { isJustTheDocs } from "./settings";

export function readNavigation(all: JekyllPage[], config: Fields, repository: Repository): NavItem[] {
  const fold = (value: unknown) =>
    config.nav_sort === "case_insensitive" ? String(value).toLowerCase() : String(value);
  // Those with an order come first, and among each kind numbers before text.
  const keyOf = ({ data }: JekyllPage) => data.nav_order ?? data.title;
  const rankOf = (each: JekyllPage) =>
    (each.data.nav_order == null ? 2 : 0) + (typeof keyOf(each) === "number" ? 0 : 1);
  const inOrder = (a: JekyllPage, b: JekyllPage) =>
    rankOf(a) - rankOf(b) ||
    (typeof keyOf(a) === "number" ? Number(keyOf(a)) - Number(keyOf(b)) : compareText(fold(keyOf(a)), fold(keyOf(b))));

  function itemsOf(collection: string): NavItem[] {
    const pages = all
      .filter((each) => each.collection === collection && asText(each.data.title) && !each.page.isUnused)
      .sort(inOrder);
    const placed = new Set<JekyllPage>();
    const below = (trail: string[], isReversed: boolean): NavItem[] => {
      const own = pages.filter(({ data }) => {
        const [ancestor, grandparent] = [asText(data.ancestor), asText(data.grand_parent)];
        return (
          asText(data.parent) === trail.at(-1) &&
          (!grandparent || grandparent === trail.at(-2)) &&
          (!ancestor || trail.includes(ancestor))
        );
      });
      spendRows(own.length);
      const items = own.flatMap((each): NavItem[] => {
        const { page, data } = each;
        const title = asText(data.title)!;
        placed.add(each);
        const isReversedBelow = /^(reversed|desc)$/.test(String(data.child_nav_order));
        const inner =
          data.has_children === false || trail.filter((other) => other === title).length > 1
            ? []
            : below([...trail, title], isReversedBelow);
        return data.nav_exclude === true
          ? []
          : [{ page, label: plainText(title), items: inner, isAutomatic: true, isReversed: isReversedBelow }];
      });
      return isReversed ? items.reverse() : items;
    };
    const items = below([], false);
    for (const { page, data } of pages.filter((each) => !placed.has(each) && each.data.nav_exclude !== true))
      repository.report(
        "entry",
        page.file,
        `Its parent "${asText(data.parent)}" is no page, so it was in no sidebar.`,
        "parent:",
      );
    return items;
  }

  const links = recordsOf(config.nav_external_links).map(({ title, url }) => ({
    label: asText(title),
    url: stringOf(url),
  }));
  // Under another theme, any collection may have been in the navigation.
  const others = isJustTheDocs(config)
    ? {}
    : Object.fromEntries(
        all.flatMap(({ collection }) =>
          /^(pages|posts)$/.test(collection) ? [] : [[collection, { name: tidy(collection) }]],
        ),
      );
  const collections = Object.entries(fieldsOf(valueAt(config, "just_the_docs.collections") ?? others)).filter(
    ([, options]) => fieldsOf(options).nav_exclude !== true,
  );
  const own = itemsOf("pages");
  const groups = collections.flatMap(([name, options]): NavItem[] => {
    const { name: label, nav_fold: folds } = fieldsOf(options);
    // A lone collection has no heading.
    return collections.length === 1 && own.length === 0
      ? itemsOf(name)
      : [{ label: asText(label) ?? name, items: itemsOf(name), isOpen: folds !== true, isAutomatic: true }];
  });
  return [...own, ...links, ...groups];
}
