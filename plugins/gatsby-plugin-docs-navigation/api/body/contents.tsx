import * as React from "react";
import type { Heading } from "../../types";

function List({ headings }: { headings: Heading[] }) {
  const groups: Heading[][] = [];
  for (const heading of headings) {
    if (heading.depth > (groups.at(-1)?.[0]!.depth ?? 6)) groups.at(-1)!.push(heading);
    else groups.push([heading]);
  }
  return (
    <ul>
      {groups.map(([own, ...below]) => (
        <li key={own!.id}>
          <a href={`#${own!.id}`}>{own!.text}</a>
          {below.length > 0 && <List headings={below} />}
        </li>
      ))}
    </ul>
  );
}

/** What `[[toc]]` shows: the top two levels of the page's headings. */
export function Contents({ headings }: { headings: Heading[] }) {
  const top = headings.reduce((least, { depth }) => Math.min(least, depth), 6);
  return (
    headings.length > 0 && (
      <div className="contents">
        <List headings={headings.filter(({ depth }) => depth <= top + 1)} />
      </div>
    )
  );
}
