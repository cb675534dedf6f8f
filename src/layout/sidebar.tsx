import { ServerHtml, SidebarScript, useSidebar, type Branch, type FilterResult } from "gatsby-plugin-docs-navigation";
import { Rows } from "./sidebar-rows";

export function Sidebar({ branch, treeFile }: { branch: Branch; treeFile: string }) {
  const { view, matches, filterProps, navProps } = useSidebar(branch, treeFile);
  return (
    <>
      <div className="filter">
        <input type="search" aria-label="Filter pages" placeholder="Filter pages" autoComplete="off" {...filterProps} />
        <p role="status">{matches && filterStatus(matches)}</p>
      </div>
      <nav className="sidebar" aria-label="Sidebar" {...navProps}>
        <ServerHtml keep={!view.isLive}>
          <Rows list={branch.top} view={view} />
        </ServerHtml>
      </nav>
      <SidebarScript selector=".sidebar" branch={branch} treeFile={treeFile} />
    </>
  );
}

function filterStatus({ tree, count, isCut }: FilterResult): string {
  if (tree === "loading") return "Loading…";
  if (tree === "failed") return "The list of pages did not load, so closed groups are left out.";
  return count === 0
    ? "No page matches."
    : `${count} ${count === 1 ? "match" : "matches"}${isCut ? ". Type more to see them all." : ""}`;
}
