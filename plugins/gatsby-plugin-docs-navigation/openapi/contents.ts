// The URL and the title of each operation, and the groups in which they are listed.
import { asText, type Fields } from "../base/values";
import type { MadeRow } from "../types";
import type { Api } from "./described";
import { SCHEMAS } from "./catalogue";
import { asTitle, Slugs } from "./names";
import { isInternal } from "./spec/operations";
import type { Operation } from "./spec/types";

export const TAGS = "tags";
const LONGEST_TITLE = 120;
/** A second paragraph, a link or emphasis. */
const IS_PROSE = /\n\s*\n|\]\(|\*\*/;
/** The first steps of a path that say nothing of its subject. */
const NO_SUBJECT = /^(api|rest|v\d[\w.]*|\d[\d.-]*|\{.*\})$/i;

export interface Listed {
  operation: Operation;
  path: string;
  ids: string[];
  title: string;
  /** In the sidebar, where a badge gives the method. */
  label: string;
}

export interface Group {
  name: string;
  title: string;
  /** Its entry among the spec's tags. */
  tag: Fields;
  path: string;
  ids: string[];
  members: Listed[];
}

/** Redoc's anchors have a dash for a space. */
const tagIds = (name: string) => [`tag/${name}`, `tag/${name.replace(/\s+/g, "-")}`];

/** Some specs write a whole description as the summary. */
export function summaryAsTitle({ summary }: Operation): string | undefined {
  const text = summary?.text.trim() ?? "";
  const isShort = text.length <= LONGEST_TITLE && !IS_PROSE.test(text);
  return isShort ? asText(text.replaceAll("`", "").replace(/(?<!\.)\.$/, "")) : undefined;
}

function titleOf(operation: Operation): Pick<Listed, "title" | "label"> {
  const { id, method, path, isWebhook } = operation;
  const title = summaryAsTitle(operation) ?? (id && asTitle(id));
  return title ? { title, label: title } : { title: isWebhook ? path : `${method} ${path}`, label: path };
}

export function listOperations(operations: Operation[], { spec }: Api): Listed[] {
  const slugs = new Slugs([SCHEMAS, TAGS]);
  const ids = new Set<string>();
  return operations.map((operation) => {
    const { id, method, path, tags, fields, isWebhook } = operation;
    const isRepeated = id !== undefined && ids.has(id);
    if (isRepeated)
      spec.warn(
        fields,
        "operationId",
        `The operationId "${id}" is used twice, so links by it lead to the first.`,
        "Give each its own.",
      );
    if (id) ids.add(id);
    const byAddress = `${method} ${path}`;
    const names = id ? [id, `${id} ${method}`] : isWebhook ? [path, byAddress] : [byAddress];
    const own =
      id && !isRepeated ? [`operation/${id}`, id, ...tags.flatMap(tagIds).map((tag) => `${tag}/operation/${id}`)] : [];
    const slug = slugs.claim(...names);
    return { operation, path: slug, ids: [`page/${slug}`, ...own], ...titleOf(operation) };
  });
}

/** By tag in the spec's order, and what has none by the subject of its path. */
export function groupsOf(listed: Listed[], api: Api): Group[] {
  const { spec } = api;
  const [groups, slugs] = [new Map<string, Group>(), new Slugs()];
  function groupFor(name: string, title: string, tag: Fields = {}): Group {
    if (!groups.has(name)) {
      const path = `${TAGS}/${slugs.claim(name)}`;
      groups.set(name, { name, title, tag, path, ids: [path, ...tagIds(name)], members: [] });
    }
    return groups.get(name)!;
  }
  const capital = (name: string) => (/^\p{Ll}+$/u.test(name) ? asTitle(name) : name);
  for (const tag of spec.list(spec.root.tags).map((each) => spec.fields(each))) {
    const name = asText(tag.name);
    if (name && !isInternal(tag)) groupFor(name, asText(tag["x-displayName"] ?? tag.summary) ?? capital(name), tag);
  }
  for (const each of listed) for (const name of each.operation.tags) groupFor(name, capital(name)).members.push(each);
  for (const each of listed.filter(({ operation }) => operation.tags.length === 0)) {
    const { path, isWebhook } = each.operation;
    const subject = path.split(/[/?#]/).find((step) => step && !NO_SUBJECT.test(step)) ?? "/";
    const name = isWebhook ? "webhooks" : subject;
    const same = [...groups.keys()].find((other) => other.toLowerCase() === name.toLowerCase()) ?? name;
    groupFor(same, isWebhook ? api.say("Webhooks") : asTitle(subject)).members.push(each);
  }
  // A tag that only holds text is a page too.
  return [...groups.values()].filter(
    ({ members, tag }) => members.length > 0 || tag["x-traitTag"] === true || (tag.description && listed.length === 0),
  );
}

/** The groups under their headings of `x-tagGroups`. Those that it leaves out follow, under none. */
export function sectionsOf(groups: Group[], { spec }: Api): { title?: string; groups: Group[] }[] {
  const byName = new Map(groups.map((group) => [group.name, group]));
  const sections = spec.list(spec.root["x-tagGroups"]).map((given) => {
    const { name, tags } = spec.fields(given);
    return { title: asText(name), groups: spec.list(tags).flatMap((tag) => byName.get(String(tag)) ?? []) };
  });
  const rest = groups.filter((group) => !sections.some((section) => section.groups.includes(group)));
  return [...sections, { groups: rest }].filter((section) => section.groups.length > 0);
}

export function sidebarOf(sections: ReturnType<typeof sectionsOf>): MadeRow[] {
  const isAlone = sections.length === 1 && sections[0]!.groups.length === 1;
  return sections.flatMap(({ title, groups }): MadeRow[] => {
    const rows = groups.map(({ path, members }) => ({
      path,
      collapsed: !isAlone,
      rows: members.map((each) => ({ path: each.path })),
    }));
    return title ? [{ title, collapsed: false, rows }] : rows;
  });
}
