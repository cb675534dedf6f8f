import { navigate } from "gatsby";
import { Link, type Gap, type Row, type RowLists } from "gatsby-plugin-docs-navigation";

// restore.ts draws the same markup before React starts. Change both together.

export interface View {
  /** A group is open when its list is here. */
  lists: RowLists;
  isCurrent(row: Row, list: string, index: number): boolean;
  /** Until scripts run, whatever would fetch rows is a link to a page that has them. */
  isLive: boolean;
  toggle(row: Row): Promise<void>;
  showAll(list: string): Promise<void>;
}

function GapRow({ gap, list, view }: { gap: Gap; list: string; view: View }) {
  const text = `Show ${gap.count} more`;
  const showAll = () => view.showAll(list).catch(() => gap.url && navigate(gap.url));
  return (
    <li className="gap">
      {view.isLive || !gap.url ? (
        <button type="button" onClick={showAll}>
          {text}
        </button>
      ) : (
        <Link href={gap.url}>{text}</Link>
      )}
    </li>
  );
}

function RowItem({ row, isCurrent, view }: { row: Row; isCurrent: boolean; view: View }) {
  const { label, badge, group } = row;
  const isOpen = group !== undefined && group in view.lists;
  const inside = row.inside ?? row.url;
  const url = isOpen || view.isLive ? row.url : inside;
  const current = isCurrent ? "page" : undefined;
  const text = (
    <>
      {label}
      {badge && <span className="badge">{badge}</span>}
    </>
  );
  const link = url && (
    <Link href={url} aria-current={current} data-plain={url === row.url ? row.plain : undefined}>
      {text}
    </Link>
  );
  if (!group) return <li>{link}</li>;
  const toggle = () => view.toggle(row).catch(() => inside && navigate(inside));
  return (
    <li data-group={group}>
      {link}
      <button
        type="button"
        aria-expanded={isOpen}
        aria-label={link ? label : undefined}
        aria-current={link ? undefined : current}
        onClick={toggle}
      >
        {!link && text}
      </button>
      {isOpen && <Rows list={group} view={view} />}
    </li>
  );
}

export function Rows({ list, view }: { list: string; view: View }) {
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
