import { withAssetPrefix } from "gatsby";
import { Link, useWords, type Drawer } from "gatsby-plugin-docs-navigation";
import type { ReactNode } from "react";
import { Switchers } from "./editions";
import { Icon } from "./icon";
import { MainMenu } from "./main-menu";
import { Search } from "./search";
import { ThemePicker } from "./theme";
import { useSite } from "./use-site";

export function Header({ drawer, children }: { drawer: Drawer; children: ReactNode }) {
  const t = useWords();
  const { title, logo, searchIndexes, home } = useSite();
  return (
    <header className="header" inert={drawer.isOpen}>
      <button type="button" className="icon-button opener" aria-label={t("Menu")} {...drawer.openerProps}>
        <Icon name="menu" />
      </button>
      <Link className="brand" href={home}>
        {logo && <img src={withAssetPrefix(logo)} alt="" width={28} height={28} />}
        <span>{title}</span>
      </Link>
      {searchIndexes && <Search />}
      {children}
      <ThemePicker />
    </header>
  );
}

/** The tree tabs, the main menu and the site's links. */
export function SiteLinks({ tree, path }: { tree?: string; path?: string }) {
  const t = useWords();
  const { tabs, mainMenu, links } = useSite();
  return (
    <>
      {tabs.length > 1 && (
        <nav className="tabs" data-part="sections" aria-label={t("Sections")}>
          {tabs.map(({ name, title, url }) => (
            <Link key={name} href={url} aria-current={name === tree || undefined}>
              {title}
            </Link>
          ))}
        </nav>
      )}
      <div className="site-links">
        {mainMenu.length > 0 && <MainMenu items={mainMenu} path={path} />}
        {links?.map(({ title, url }) => (
          <Link key={url} href={url}>
            {t(title)}
          </Link>
        ))}
        {process.env.DOCS_EDITIONS && <Switchers />}
      </div>
    </>
  );
}
