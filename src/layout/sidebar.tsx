import {
  ServerHtml,
  SidebarScript,
  useSidebar,
  useWords,
  type Branch,
  type FilterResult,
  type Translate,
} from "gatsby-plugin-docs-navigation";
import { Rows } from "./sidebar-rows";

export function Sidebar({ branch, treeFile }: { branch: Branch; treeFile: string }) {
  const t = useWords();
  const { view, matches, filterProps, navProps } = useSidebar(branch, treeFile);
  return (
    <>
      <div className="filter">
        <input
          type="search"
          data-part="filter"
          aria-label={t("Filter pages")}
          placeholder={t("Filter pages")}
          autoComplete="off"
          {...filterProps}
        />
        <p role="status">{matches && filterStatus(matches, t)}</p>
      </div>
      <nav className="sidebar" data-part="sidebar" aria-label={t("Sidebar")} {...navProps}>
        <ServerHtml keep={!view.isLive}>
          <Rows list={branch.top} view={view} />
        </ServerHtml>
      </nav>
      <SidebarScript selector=".sidebar" branch={branch} treeFile={treeFile} />
    </>
  );
}

function filterStatus({ tree, count, isCut }: FilterResult, t: Translate): string {
  if (tree === "loading") return t("Loading…");
  if (tree === "failed") return t("The list of pages did not load, so closed groups are left out.");
  const found = t(count === 0 ? "No page matches." : count === 1 ? "1 match" : "{count} matches", { count });
  return isCut ? `${found}. ${t("Type more to see them all.")}` : found;
}
