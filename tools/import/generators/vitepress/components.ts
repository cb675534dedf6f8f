// The site's own components that need no Vue: a file of Markdown, or a template that is only a little HTML.
import { posix } from "node:path";
import type { Repository } from "../../old/repository";
import type { Conversion } from "../../text/conversion";
import type { Tag } from "../../text/tags";
import { badge } from "../../text/write";

/** What to write for a tag. `script` is the page's. */
export type Components = (tag: Tag, script: string, conversion: Conversion) => string | undefined;

const MOST_LENGTH = 500;
const DEFAULT_IMPORT = /^\s*import\s+(?<name>\w+)\s+from\s+["'](?<path>[^"']+\.(?:md|vue))["']/gm;
/** Any other Markdown is a page, whose name says nothing. */
const BY_NAME = /\.vue$|\/(\.vitepress|components)\/.*\.md$/;

const fold = (name: string) => name.toLowerCase().replace(/\.(vue|md)$|^.*\/|-/g, "");

/** For a template that only puts its props and its content into inline tags. */
function fillTemplate(source: string, { args, inner, raw }: Tag): string | undefined {
  const template = /^<template>([^]*)^<\/template>/m.exec(source)?.[1];
  if (
    !template ||
    template.length > MOST_LENGTH ||
    raw.includes("\n") ||
    /\sv-(?!bind)|<(?!\/?(a|b|i|em|strong|span|small|sup|code|slot|(VP)?Badge)\b)/.test(template)
  )
    return undefined;
  const text = template
    .replace(/\{\{\s*(?:props\.)?(\w+)\s*\}\}/g, (all, key: string) => args[key] ?? all)
    .replace(/\s(:[\w-]+|class)="[^"]*"/g, "")
    .replace(/\bVPBadge\b/g, "Badge")
    .replace(/\s+/g, " ")
    .replace(/(?<=<\w[^<>]*[^/]>) | (?=<\/|>)/g, "")
    // As a prop, its words stay out of a heading's id, as they did.
    .replace(/<Badge\b[^<>]*>([^<>]+)<\/Badge>/g, (_, words: string) => badge(words))
    .replace(/<slot ?\/>|<slot><\/slot>/, () => inner());
  return /\{\{|<slot/.test(text) ? undefined : text.trim();
}

export function componentsIn(folders: string[], repository: Repository): Components {
  const files = new Map(
    folders.flatMap((folder) =>
      repository
        .list(folder)
        .filter((path) => BY_NAME.test(`/${posix.basename(folder)}/${path}`))
        .map((path) => [fold(path), `${folder}/${path}`]),
    ),
  );
  return (tag, script, conversion) => {
    const imported = [...script.matchAll(DEFAULT_IMPORT)].find(({ groups }) => fold(groups!.name!) === fold(tag.name));
    const file = imported ? conversion.pathOf(imported.groups!.path!) : files.get(fold(tag.name));
    if (!file?.endsWith(".md")) return file && fillTemplate(repository.text(file) ?? "", tag);
    // An include has neither props nor a slot.
    if (!tag.isBlock || tag.rest.trim() || tag.raw.trim()) return undefined;
    return `<!--@include: ${posix.relative(posix.dirname(conversion.page.file), file).replace(/^(?!\.\.\/)/, "./")}-->`;
  };
}
