// What pages and layouts import. The package has no side effects, so a page downloads only what it uses.
export { Body } from "./api/body";
export { Link, type LinkProps } from "./api/link";
export { loadNavigation } from "./api/load-navigation";
export { loadTrees } from "./api/load-trees";
export { MdxRoutes, useMdxRoutes } from "./api/mdx-routes";
export { Navigation, type NavigationProps } from "./api/navigation";
export { ServerHtml, useHydrated } from "./api/server-html";
export { nearest } from "./base/nearest";

// The behaviour of a layout. The site gives each its markup.
export { EditionProvider } from "./api/edition";
export { HEAD_SCRIPT } from "./api/head-script";
export type { ListedPage } from "./api/listed-pages";
export type { SearchAnswer, SearchResult } from "./api/search/types";
export { useSearch } from "./api/search/use-search";
export { useSearchButton } from "./api/search/use-search-button";
export { SidebarScript } from "./api/sidebar/sidebar-script";
export { useSidebar, type FilterResult, type SidebarView } from "./api/sidebar/use-sidebar";
export { useAnchor } from "./api/use-anchor";
export { useCopy, useCopyPage } from "./api/use-copy";
export { useDrawer, type Drawer } from "./api/use-drawer";
export { useDropdown } from "./api/use-dropdown";
export { useEdition, useWords, type Translate } from "./api/use-edition";
export { useNearPages } from "./api/use-near-pages";
export { useOutline } from "./api/use-outline";
export { useTabs, type TabItemProps, type TabsProps } from "./api/use-tabs";
export { useTheme } from "./api/use-theme";

export type { DocsOptions } from "./options";
export type * from "./types";
