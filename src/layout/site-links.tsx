import { Link, useOverflow, useWords } from "gatsby-plugin-docs-navigation";
import { Switchers } from "./editions";
import { Icon } from "./icon";
import { Menu, type Entry } from "./main-menu";
import { useSite } from "./use-site";

/** How many items fit on one line, and an entry "More" that holds the others. A list among them stays or goes whole. */
function useRow(items: (Entry | Entry[])[]) {
  const title = useWords()("More");
  const titles = items.flat().map((entry) => entry.title);
  const { shown, rowProps } = useOverflow(items.length, titles.join());
  const others = items.slice(shown).flat();
  const more: Entry[] = others.length > 0 ? [{ title, url: null, items: others }] : [];
  return { shown, more, rowProps };
}

/** The tree tabs, the main menu and the site's links. */
export function SiteLinks({ tree, path }: { tree?: string; path?: string }) {
  const t = useWords();
  const { tabs, mainMenu, links: written } = useSite();
  const links = written.map((link) => ({ ...link, title: t(link.title) }));
  const sections = useRow(tabs);
  // "More" stands before the links, and would push aside any that stayed.
  const { shown, more, rowProps } = useRow([...mainMenu, links]);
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
          {shown > mainMenu.length &&
            links.map(({ title, url, icon }, index) => (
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
