import { Link, useOverflow, useWords } from "gatsby-plugin-docs-navigation";
import { Switchers } from "./editions";
import { Icon } from "./icon";
import { Menu, type Entry } from "./main-menu";
import { useSite } from "./use-site";

/** The entries that fit on one line, and an entry "More" that holds the others. */
function useRow(entries: Entry[]) {
  const title = useWords()("More");
  const { shown, rowProps } = useOverflow(entries.length, entries.map((entry) => entry.title).join());
  const more: Entry[] = shown < entries.length ? [{ title, url: null, items: entries.slice(shown) }] : [];
  return { shown, more, rowProps };
}

/** The tree tabs, the main menu and the site's links. */
export function SiteLinks({ tree, path }: { tree?: string; path?: string }) {
  const t = useWords();
  const { tabs, mainMenu, links: written } = useSite();
  const links = written.map((link) => ({ ...link, title: t(link.title) }));
  const sections = useRow(tabs);
  const { shown, more, rowProps } = useRow([...mainMenu, ...links]);
  const menu = [...mainMenu.slice(0, shown), ...more];
  return (
    <>
      {tabs.length > 1 && (
        <nav className="tabs" data-part="sections" aria-label={t("Sections")} {...sections.rowProps}>
          {tabs.slice(0, sections.shown).map(({ name, title, url }) => (
            <Link key={name} href={url} aria-current={name === tree || undefined}>
              {title}
            </Link>
          ))}
          {sections.more.length > 0 && (
            <Menu items={sections.more} path={tabs.find(({ name }) => name === tree)?.url} />
          )}
        </nav>
      )}
      <div className="site-links">
        <div className="site-row" {...rowProps}>
          {menu.length > 0 && (
            <nav data-menu="main" aria-label={t("Main")}>
              <Menu items={menu} path={path} />
            </nav>
          )}
          {links.slice(0, Math.max(shown - mainMenu.length, 0)).map(({ title, url, icon }, index) => (
            <Link key={index} href={url} title={icon && title} aria-label={icon && title}>
              {icon ? <Icon path={icon} /> : title}
            </Link>
          ))}
        </div>
        {process.env.DOCS_EDITIONS && <Switchers />}
      </div>
    </>
  );
}
