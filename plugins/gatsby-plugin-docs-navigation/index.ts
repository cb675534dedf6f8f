// What pages and layouts import. The package has no side effects, so a page downloads only what it uses.
export { Body } from "./api/body/body";
export { Link, type LinkProps } from "./api/link";
export { loadNavigation } from "./api/navigation/load-navigation";
export { loadTrees } from "./api/navigation/load-trees";
export { MdxRoutes, useMdxRoutes } from "./api/navigation/mdx-routes";
export { Navigation, type NavigationProps } from "./api/navigation/navigation";
export { ServerHtml, useHydrated } from "./api/server-html";
export { nearest } from "./base/nearest";

// The behaviour of a layout. The site gives each its markup.
export { EditionProvider } from "./api/editions/edition";
export { HEAD_SCRIPT } from "./api/layout/head-script";
export { siteAttributes, siteHead } from "./api/layout/site-document";
export type { ListedPage } from "./api/navigation/listed-pages";
export type { SearchAnswer, SearchResult } from "./api/search/types";
export { useSearch } from "./api/search/use-search";
export { useSearchButton } from "./api/search/use-search-button";
export { SidebarScript } from "./api/sidebar/sidebar-script";
export { useSidebar, type FilterResult, type SidebarView } from "./api/sidebar/use-sidebar";
export { useAnchor } from "./api/editions/use-anchor";
export { useCopy, useCopyPage } from "./api/layout/use-copy";
export { useDrawer, type Drawer } from "./api/layout/use-drawer";
export { useDropdown } from "./api/layout/use-dropdown";
export { useEdition, useWords, type Translate } from "./api/editions/use-edition";
export { useNearPages } from "./api/navigation/use-near-pages";
export { useOutline } from "./api/layout/use-outline";
export { useOverflow } from "./api/layout/use-overflow";
export { useTabs, type TabItemProps, type TabsProps } from "./api/tabs/use-tabs";
export { useTheme } from "./api/layout/use-theme";

export type { DocsOptions } from "./options";
export type * from "./types";
