import { Link, useWords, type Drawer } from "gatsby-plugin-docs-navigation";
import type { ReactNode } from "react";
import { Icon } from "./icon";
import { Search } from "./search";
import { ThemePicker } from "./theme";
import { useSite } from "./use-site";

export function Header({ drawer, children }: { drawer: Drawer; children: ReactNode }) {
  const t = useWords();
  const { title, logos, logoReplacesTitle, searchIndexes, home } = useSite();
  return (
    <header className="header" inert={drawer.isOpen}>
      <button type="button" className="icon-button opener" aria-label={t("Menu")} {...drawer.openerProps}>
        <Icon name="menu" />
      </button>
      <Link className="brand" href={home}>
        {logos.map(({ theme, ...image }, index) => (
          <img key={index} {...image} className={theme && `only-${theme}`} alt={(logoReplacesTitle && title) || ""} />
        ))}
        {!logoReplacesTitle && <span>{title}</span>}
      </Link>
      {searchIndexes && <Search />}
      {children}
      <ThemePicker />
    </header>
  );
}
