import type { Problems } from "../../base/problems";
import { isScriptUrl } from "../../base/urls";
import type { PageLink, PageNavigation } from "../../types";
import type { Linker } from "../links/linker";
import type { Page, Pages } from "../pages/page";
import type { Trees } from "../trees/build";

export type Pager = Pick<PageNavigation, "previous" | "next" | "overridden">;

/** The previous and next page of each: its neighbours in its tree, unless its frontmatter says otherwise. */
export function buildPagers(
  { byKey }: Pages,
  { positions }: Trees,
  linker: Linker,
  problems: Problems,
): Map<Page, Pager> {
  const linkTo = (page: Page): PageLink => ({
    label: page.source?.document.settings.pagerLabel ?? positions.get(page)?.item.label ?? page.label.value,
    url: page.url,
  });
  const pagers = new Map<Page, Pager>();
  const walk = [...positions].filter(([page]) => page.kind === "written");
  for (const [index, [page, { tree }]] of walk.entries()) {
    const neighbour = (at: number) => (walk[at]?.[1].tree === tree ? linkTo(walk[at]![0]) : undefined);
    pagers.set(page, { previous: neighbour(index - 1), next: neighbour(index + 1) });
  }

  function follow(page: Page, target: string, line: number): PageLink | undefined {
    const source = page.source!;
    const request = {
      target,
      from: linker.originOf(source, page),
      place: { file: source.file, line },
      kind: "link",
      page,
    } as const;
    const link = isScriptUrl(target) ? undefined : problems.leniently(() => linker.link(request, problems));
    return link?.page ? linkTo(link.page) : link?.found ? { label: link.label ?? target, url: link.url } : undefined;
  }

  for (const page of byKey.values()) {
    for (const side of ["previous", "next"] as const) {
      const setting = page.source?.document.settings[side];
      if (setting === undefined) continue;
      const pager = pagers.get(page) ?? {};
      const usual = pager[side];
      const { key, target, label, hint, line = 1 } = setting || {};
      const named = key === undefined ? undefined : byKey.get(key);
      const link = setting && ((named && linkTo(named)) || (target && follow(page, target, line)) || usual);
      pager[side] = link ? { url: link.url, label: label ?? link.label, ...(hint && { hint }) } : undefined;
      if (pager[side]?.url !== usual?.url) (pager.overridden ??= []).push(side);
      pagers.set(page, pager);
    }
  }
  return pagers;
}
