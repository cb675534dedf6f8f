// Where the themes that are known keep the parts of a page, as CSS selectors. Of a list, the first that matches counts.

export interface Theme {
  name: string;
  /** Only its pages have this. */
  mark: string;
  content: string[];
  /** What the theme itself puts into the content. */
  furniture?: string;
  sidebar?: string[];
  /** A row of the sidebar, where that is no `li`. */
  row?: string;
  /** What is no row in the sidebar or the menu. */
  notRows?: string;
  menu?: string;
  /** Set when the menu is the top level of the navigation, and the sidebar shows what lies below the current item. */
  hasSections?: boolean;
  /** The site's name, and its logo. */
  brand?: string;
  /** Its own, where a site has set none. */
  colour?: string;
  /** A notice above every page. */
  banner?: string;
}

const SPHINX = {
  content: ["article[role=main]", ".bd-article", "[itemprop=articleBody]", "[role=main]", "div.body"],
  furniture: ".prev-next-area, .prev-next-bottom, .viewcode-back, a:has(> .viewcode-link), .rst-footer-buttons",
};

/** Each lists its pages in the same markup, beside lists of other things. */
const TOCTREE = ":is(p.caption, ul:has(> .toctree-l1))";

export const THEMES: Theme[] = [
  {
    name: "Docusaurus",
    mark: "#__docusaurus",
    content: [
      ".theme-doc-markdown",
      "#__blog-post-container",
      ":is(.docs-wrapper, .blog-wrapper, .mdx-wrapper) main",
      ".main-wrapper",
      "main",
    ],
    furniture:
      ".theme-doc-breadcrumbs, .pagination-nav, .theme-doc-toc-mobile, .theme-doc-footer, [class*=cardDescription], .theme-doc-toc-desktop, .mdx-wrapper .table-of-contents",
    sidebar: [".theme-doc-sidebar-menu"],
    menu: ".navbar__items",
    notRows: ".navbar__brand, .dropdown:has(a[lang])",
    brand: ".navbar__brand",
    banner: "[class*=announcementBarContent]",
  },
  {
    name: "Material for MkDocs",
    mark: ".md-main",
    content: [".md-content__inner", ".md-content"],
    furniture: ".md-content__button, .md-source-file, .md-source-date, .md-feedback, .md-tags, #__comments",
    sidebar: [".md-nav--primary"],
    notRows: ".md-nav--secondary, .md-nav__title, .md-nav__source, label[for=__toc], .md-status",
    brand: ".md-header__topic:first-child, .md-header .md-logo",
    banner: "[data-md-component=announce] .md-banner__inner",
  },
  {
    name: "VitePress",
    mark: "#VPContent",
    content: [".VPDoc .vp-doc", ".VPHome", "#VPContent"],
    sidebar: ["#VPSidebarNav"],
    row: ".VPSidebarItem, .VPNavBarMenuGroup, .VPMenuLink, .VPMenuGroup",
    menu: ".VPNavBarMenu",
    brand: ".VPNavBarTitle",
  },
  {
    name: "Starlight",
    mark: ".sl-markdown-content",
    content: ["main"],
    furniture: "main footer.sl-flex, .sl-banner",
    sidebar: ["#starlight__sidebar .top-level"],
    notRows: ".sl-badge",
    brand: ".site-title",
  },
  {
    name: "Nextra",
    mark: ".nextra-nav-container, .nextra-navbar",
    content: ["article main", "main", "article"],
    // The pager and the date of the last change have only Tailwind's classes.
    furniture: '.nextra-breadcrumb, main > div[class*="mb-8"]:is([class*="border-t"], [class*="mt-12"])',
    sidebar: [".nextra-menu-desktop", ".nextra-sidebar", ".nextra-sidebar-container .nextra-scrollbar > div ul"],
    brand: ":is(.nextra-nav-container, .nextra-navbar) nav > a:first-child",
  },
  {
    name: "mdBook",
    mark: ":is(#content, #mdbook-content) > main",
    content: ["main"],
    sidebar: ["ol.chapter"],
    brand: ".menu-title",
  },
  {
    name: "GitBook",
    mark: ".book-summary",
    content: [".markdown-section"],
    sidebar: ["ul.summary"],
    notRows: ".gitbook-link, a > b",
  },
  {
    name: "Docsy",
    mark: ".td-main, .td-default",
    content: [".td-content", "main"],
    furniture: `.td-page-meta__lastmod, .td-content > .text-muted.border-top, .td-byline, .article-meta, .td-rss-button,
      .td-content > ul.list-unstyled:has(> li > .btn), .feedback--title, .feedback--question, .feedback--response`,
    sidebar: [".td-sidebar-nav > ul > li > ul", ".td-sidebar-nav"],
    menu: ".td-navbar .navbar-nav",
    brand: ".navbar-brand",
  },
  {
    name: "Hextra",
    mark: ".hextra-footer, .hextra-scrollbar",
    content: ["main .content", "main"],
    sidebar: [".hextra-scrollbar > ul:last-of-type"],
    menu: ":is(.nav-container, .hextra-nav-container) > nav",
  },
  {
    name: "Hugo Book",
    mark: ".book-page",
    content: [".book-page > article:last-of-type:not(.book-post)", ".book-page"],
    furniture: ".book-header, .book-footer, .book-comments",
    banner: ".book-page > article:not(:last-of-type, .book-post)",
    sidebar: [".book-menu nav"],
    notRows: ".book-brand, .book-search, .book-languages",
    brand: ".book-brand",
  },
  {
    // Relearn has the same parts, with a prefix on its ids.
    name: "Learn",
    mark: ":is(#sidebar, #R-sidebar) .topics",
    content: [":is(#body-inner, #R-body-inner)"],
    furniture: ".footline, .tags, .taxonomy-tags",
    sidebar: ["ul.topics"],
    menu: ":is(#shortcuts, #R-shortcuts) > ul",
    brand: "#header, #R-header",
  },
  {
    name: "Just the Docs",
    mark: ".side-bar .site-nav",
    content: ["#main-content > main", "#main-content"],
    furniture: "#main-content > footer",
    sidebar: [".site-nav"],
    menu: ".aux-nav",
    brand: ".site-title",
  },
  {
    ...SPHINX,
    name: "Furo",
    mark: ".sidebar-drawer .sidebar-tree",
    sidebar: [".sidebar-tree"],
    brand: ".sidebar-brand",
  },
  {
    ...SPHINX,
    name: "PyData",
    mark: ":is(#navbar-main, .bd-header) :is(#navbar-main-elements, .bd-navbar-elements)",
    sidebar: [".bd-docs-nav .bd-toc-item, #bd-docs-nav"],
    menu: "#navbar-main-elements, .bd-header .bd-navbar-elements",
    hasSections: true,
    brand: ".navbar-brand",
  },
  {
    // MkDocs has a theme of the same markup.
    ...SPHINX,
    name: "Read the Docs",
    mark: ".wy-nav-content",
    sidebar: [".wy-menu-vertical"],
    brand: ".wy-side-nav-search > a",
    colour: "#2980b9",
  },
  {
    // Alabaster, and all others that extend the basic theme.
    ...SPHINX,
    name: "Sphinx",
    mark: "script[src*='_static/documentation_options.js'], script[src*='_static/doctools.js'], .sphinxsidebar",
    sidebar: [`:is(.sphinxsidebar, nav, aside) ${TOCTREE}:not([role=main] *)`],
    menu: ".sphinxsidebar li:not([class^=toctree]) > a[href^=http]",
    brand: ".sphinxsidebar .logo",
  },
  {
    name: "MkDocs",
    mark: ".bs-sidebar, #mkdocs_search_modal",
    content: ["[role=main]"],
    sidebar: [".navbar-nav:not(.ml-auto, .ms-md-auto, .navbar-right)"],
    brand: ".navbar-brand",
  },
];
