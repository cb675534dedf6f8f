// index.html, whose scripts set `window.$docsify`.
import { decodePath, isExternal, messageOf, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { stopIfRefused } from "../../old/budget";
import { fieldsOf } from "../../old/data";
import type { Repository } from "../../old/repository";
import { Modules } from "../../old/script/modules";
import type { OldTag } from "../../old/types";
import { argumentsOf } from "../../text/tags";

const TAG =
  /<!--[^]*?-->|<(?<name>script|style|title)\b(?<rest>[^<>]*)>(?<content>[^]*?)<\/\k<name>>|<(?<empty>meta|link|html)\b(?<own>(?:"[^"]*"|[^<>"])*)>/gi;

export const tagsIn = (html: string): Required<OldTag>[] =>
  [...html.matchAll(TAG)].flatMap(({ groups }) => {
    const { name, empty, rest, own, content = "" } = groups!;
    // An attribute without a value comes under a number.
    const pairs = Object.entries(argumentsOf((rest ?? own ?? "").replace(/\/$/, ""))).map(([key, value]) =>
      /^\d+$/.test(key) ? [value, true] : [key, value?.replaceAll("&amp;", "&")],
    );
    return (name ?? empty) ? { tag: (name ?? empty)!.toLowerCase(), attrs: Object.fromEntries(pairs), content } : [];
  });

/** The text of a script or a style sheet, if it is in the page or in the repository. */
export const textOf = ({ attrs, content }: Required<OldTag>, folder: string, repository: Repository): string =>
  content.trim() || (repository.text(posix.join(folder, String(attrs.src ?? attrs.href).replace(/\?.*/, ""))) ?? "");

const RAW = /^https:\/\/raw\.githubusercontent\.com\/(?<repo>[^/]+\/[^/]+)\/(?:refs\/heads\/)?[^/]+\/(?<path>[^?#]+)/;

/** Where a path or a URL leads. A site reached the files outside its folder through GitHub. Undefined for another's. */
export function pathFinder({ repo }: Fields, repository: Repository) {
  const own = String(repo)
    .replace(/^.*github\.com\/|(\.git)?\/?$/g, "")
    .toLowerCase();
  return (written: string, folder: string): string | undefined => {
    if (!isExternal(written)) return posix.join(folder, decodePath(written));
    const { repo: named, path } = RAW.exec(written)?.groups ?? {};
    return named?.toLowerCase() === own ? posix.join(repository.top, decodePath(path!)) : undefined;
  };
}

export type PathFinder = ReturnType<typeof pathFinder>;

export const SETS_CONFIG = /\$docsify\s*=\s*[^=\s]/;
/** A copy of Docsify or of a plugin sets it too. */
const MOST_LENGTH = 50_000;

export function readConfig(file: string, tags: Required<OldTag>[], repository: Repository): Fields {
  const folder = posix.dirname(file);
  const scripts = tags
    .filter(({ tag, attrs }) => tag === "script" && !/\.min\.js/.test(String(attrs.src)))
    .map((tag) => textOf(tag, folder, repository))
    .filter((text) => SETS_CONFIG.test(text) && text.length < MOST_LENGTH);
  const config: Fields = {};
  for (const script of scripts) {
    try {
      const scope = new Modules(repository, folder).run(`const window = {};${script}`, `${file}.js`);
      Object.assign(config, fieldsOf(fieldsOf(scope.get("window")).$docsify ?? scope.get("$docsify")));
    } catch (error) {
      stopIfRefused(error, repository.shown(file));
      repository.report("configuration", file, `${messageOf(error).replace(/^[^]*ERROR: /, "")}.`, "$docsify");
    }
  }
  return config;
}
