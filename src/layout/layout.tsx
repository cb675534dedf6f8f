import type { WrapPageElementBrowserArgs } from "gatsby";
import { EditionProvider, useDrawer, useWords } from "gatsby-plugin-docs-navigation";
import type { ReactNode } from "react";
import { Announcement } from "./announcement";
import { Breadcrumbs } from "./breadcrumbs";
import { CopyPage } from "./copy-page";
import { Notices } from "./editions";
import { Footer } from "./footer";
import { Header } from "./header";
import { Icon } from "./icon";
import { Outline } from "./outline";
import type { EditionContext, PageData } from "./page-data";
import { Pager } from "./pager";
import { Sidebar } from "./sidebar";
import { SiteLinks } from "./site-links";
import { useSite } from "./use-site";

/** The width at which layout.css turns the drawer into a column. */
const WIDE = "(min-width: 60rem)";

function Layout({ page, children }: { page?: PageData; children: ReactNode }) {
  const t = useWords();
  const site = useSite();
  const drawer = useDrawer(WIDE);
  const branch = page?.navigation.sidebar ?? site.sidebar;
  // The tabs and menus exist once: in the drawer while it is open, and in the header otherwise.
  const links = <SiteLinks tree={page && branch.tree} path={page?.path} />;
  const { hide = [], className, outlineLevels, isLanding } = page?.display ?? {};
  return (
    <div
      className={["site", isLanding && "landing", className].filter(Boolean).join(" ")}
      data-hide={hide.join(" ") || undefined}
    >
      <a className="skip" href="#_content" inert={drawer.isOpen}>
        {t("Skip to content")}
      </a>
      {process.env.DOCS_TEXTS && <Announcement inert={drawer.isOpen} />}
      <Header drawer={drawer}>{!drawer.isOpen && links}</Header>
      {drawer.isOpen && <div className="scrim" aria-hidden onClick={drawer.close} />}
      <div className="drawer" {...drawer.panelProps} aria-label={drawer.isOpen ? t("Menu") : undefined}>
        {drawer.isOpen && (
          <div className="drawer-top">
            <button type="button" className="icon-button" aria-label={t("Close menu")} onClick={drawer.close}>
              <Icon name="close" />
            </button>
            {links}
          </div>
        )}
        {(drawer.isOpen || !hide.includes("sidebar")) && <Sidebar branch={branch} treeFile={site.treeFile} />}
      </div>
      <div className="page" inert={drawer.isOpen}>
        {page && !isLanding && (
          <div className="page-top">
            <Breadcrumbs steps={page.navigation.breadcrumbs} />
            {page.markdownUrl && <CopyPage markdownUrl={page.markdownUrl} />}
          </div>
        )}
        {page?.outline && <Outline key={page.path} headings={page.outline} levels={outlineLevels} />}
        <main id="_content" tabIndex={-1}>
          {site.errors.length > 0 && (
            <div className="errors" role="alert">
              <strong>These problems would stop a build</strong>
              <pre>{site.errors.join("\n\n")}</pre>
            </div>
          )}
          {process.env.DOCS_EDITIONS && <Notices />}
          {children}
        </main>
        {page && <Pager {...page.navigation} />}
        {!hide.includes("footer") && <Footer />}
      </div>
    </div>
  );
}

/** Around every page, so that the sidebar stays mounted and keeps its scroll. */
export function wrapPageElement({
  element,
  props,
}: WrapPageElementBrowserArgs<{ page?: PageData | null }, EditionContext>) {
  const page = props.data?.page;
  const layout = <Layout page={page?.navigation ? page : undefined}>{element}</Layout>;
  // The plugin sets this only with an editions.ts, so no other site downloads what it guards.
  return process.env.DOCS_EDITIONS ? (
    <EditionProvider edition={page?.edition ?? props.pageContext?.docsEdition} pathname={props.location.pathname}>
      {layout}
    </EditionProvider>
  ) : (
    layout
  );
}
