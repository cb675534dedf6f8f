// A Vue component of the site whose template only puts its props and its content into a little HTML.
import type { Repository } from "../../old/repository";
import type { Tag } from "../../text/tags";
import { badge } from "../../text/write";

const MOST_LENGTH = 500;

export function templateReader(folders: string[], repository: Repository): (tag: Tag) => string | undefined {
  const fold = (name: string) => name.toLowerCase().replace(/\.vue$|^.*\/|-/g, "");
  const files = new Map(
    folders.flatMap((folder) =>
      repository
        .list(folder)
        .filter((path) => path.endsWith(".vue"))
        .map((path) => [fold(path), `${folder}/${path}`]),
    ),
  );
  return ({ name, args, inner, raw }) => {
    const file = files.get(fold(name));
    const template = /^<template>([^]*)^<\/template>/m.exec((file && repository.text(file)) ?? "")?.[1];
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
  };
}
