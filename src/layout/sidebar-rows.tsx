import { Link, useWords, type Gap, type Row, type SidebarView } from "gatsby-plugin-docs-navigation";

// Until React starts, <SidebarScript> draws the groups that the reader had opened, in this markup.

function GapRow({ gap, list, view }: { gap: Gap; list: string; view: SidebarView }) {
  const text = useWords()("Show {count} more", { count: gap.count });
  return (
    <li className="gap">
      {view.isLive || !gap.url ? (
        <button type="button" onClick={() => view.showAll(list, gap)}>
          {text}
        </button>
      ) : (
        <Link href={gap.url}>{text}</Link>
      )}
    </li>
  );
}

function RowItem({ row, isCurrent, view }: { row: Row; isCurrent: boolean; view: SidebarView }) {
  const { label, badge, group } = row;
  const isOpen = group !== undefined && group in view.lists;
  const url = isOpen || view.isLive ? row.url : (row.inside ?? row.url);
  const current = isCurrent ? "page" : undefined;
  const text = (
    <>
      {label}
      {badge && (
        <span className="badge" data-badge={badge}>
          {badge}
        </span>
      )}
    </>
  );
  const link = url && (
    <Link href={url} aria-current={current} data-plain={url === row.url ? row.plain : undefined}>
      {text}
    </Link>
  );
  if (!group) return <li data-separated={row.separated}>{link}</li>;
  return (
    <li data-group={group} data-separated={row.separated}>
      {link}
      <button
        type="button"
        aria-expanded={isOpen}
        aria-label={link ? label : undefined}
        aria-current={link ? undefined : current}
        onClick={() => view.toggle(row)}
      >
        {!link && text}
      </button>
      {isOpen && <Rows list={group} view={view} />}
    </li>
  );
}

export function Rows({ list, view }: { list: string; view: SidebarView }) {
  const { rows = [], before, after } = view.lists[list] ?? {};
  const start = before?.count ?? 0;
  return (
    <ul>
      {before && <GapRow gap={before} list={list} view={view} />}
      {rows.map((row, index) => (
        <RowItem
          key={row.group ?? start + index}
          row={row}
          isCurrent={view.isCurrent(row, list, start + index)}
          view={view}
        />
      ))}
      {after && <GapRow gap={after} list={list} view={view} />}
    </ul>
  );
}
