// Next.js writes a folder for its own server, unless it is told to export. This lays one out as that server gave it.
import { valueAt } from "gatsby-plugin-docs-navigation/tools";
import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { posix } from "node:path";
import { readData, stringOf, stringsOf } from "../old/data";
import type { Repository } from "../old/repository";

/** The path at which a page's file was served, if it was. */
function servedAt(path: string, locales: string[], usual: string | undefined): string | undefined {
  const [first = "", ...rest] = path.split("/");
  const locale = first.replace(/\.html$/, "");
  if (!locales.includes(locale)) return path;
  // Nextra 2 built each translation under every language, and showed it under its own.
  const [, stem = "index", suffix = ""] = /^(.+?)(?:\.([^./]+))?\.html$/.exec(rest.join("/")) ?? [];
  const name = suffix && !locales.includes(suffix) ? `${stem}.${suffix}` : stem;
  return locales.includes(suffix) && suffix !== locale
    ? undefined
    : `${locale === usual ? "" : `${locale}/`}${name}.html`;
}

/** Gives a temporary folder, or undefined if `top` is no such build. `open` gives the reader of a folder. */
export function layOutNext(top: string, open: (folder: string) => Repository): string | undefined {
  const build = open(top);
  if (!build.isFile(`${top}/BUILD_ID`) || !build.isFolder(`${top}/server`)) return undefined;
  const i18n = valueAt(readData(build, `${top}/routes-manifest.json`), "i18n");
  const [locales, usual] = [stringsOf(valueAt(i18n, "locales")), stringOf(valueAt(i18n, "defaultLocale"))];
  const folder = realpathSync(mkdtempSync(`${tmpdir()}/next-build-`)).replaceAll("\\", "/");
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));

  function copy(from: string, repository: Repository, placeOf: (path: string) => string | undefined | false): void {
    for (const path of repository.list(from)) {
      const place = placeOf(path);
      if (!place) continue;
      mkdirSync(posix.dirname(`${folder}/${place}`), { recursive: true });
      copyFileSync(`${from}/${path}`, `${folder}/${place}`);
    }
  }
  const project = posix.dirname(top);
  copy(`${project}/public`, open(project), (path) => path);
  copy(`${top}/static`, build, (path) => `_next/static/${path}`);
  for (const router of ["pages", "app"])
    copy(`${top}/server/${router}`, build, (path) => /^[^_].*\.html$/.test(path) && servedAt(path, locales, usual));
  return folder;
}
