import {
  Link,
  ServerHtml,
  SidebarScript,
  useSidebar,
  type Branch,
  type SidebarView,
} from "gatsby-plugin-docs-navigation";
import { useSite } from "./site";

const List = ({ name, view }: { name: string; view: SidebarView }) => (
  <ul>
    {view.lists[name]?.rows.map((row, at) => (
      <li key={at} data-group={row.group}>
        {row.url && (
          <Link href={row.url} aria-current={view.isCurrent(row, name, at) ? "page" : undefined}>
            {row.label}
          </Link>
        )}
        {row.group && (
          <button aria-label={row.label} aria-expanded={row.group in view.lists} onClick={() => view.toggle(row)} />
        )}
        {row.group && row.group in view.lists && <List name={row.group} view={view} />}
      </li>
    ))}
  </ul>
);

export function Sidebar({ branch }: { branch: Branch }) {
  const { treeFile } = useSite();
  const { view, matches, filterProps, navProps } = useSidebar(branch, treeFile);
  return (
    <>
      <input aria-label="Filter" {...filterProps} />
      <output id="matches">{matches?.count}</output>
      <nav data-part="sidebar" {...navProps}>
        <ServerHtml keep={!view.isLive}>
          <List name={branch.top} view={view} />
        </ServerHtml>
      </nav>
      <SidebarScript selector="[data-part=sidebar]" branch={branch} treeFile={treeFile} />
    </>
  );
}
