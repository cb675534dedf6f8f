import { valueAt } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, readData, stringOf, stringsOf } from "./data";
import type { Repository } from "./repository";

/** What the start of an import stands for, by the `baseUrl` and `paths` of a project's tsconfig.json or jsconfig.json. */
export function projectAliases(site: string, repository: Repository): Record<string, string> {
  const file = repository.find(`${site}/tsconfig.json`, `${site}/jsconfig.json`);
  const options = fieldsOf(valueAt(readData(repository, file), "compilerOptions"));
  const base = posix.join(site, stringOf(options.baseUrl) ?? "");
  const folders = stringOf(options.baseUrl)
    ? repository.names(base).filter((name) => /^\w/.test(name) && repository.isFolder(`${base}/${name}`))
    : [];
  return Object.fromEntries([
    ...Object.entries(fieldsOf(options.paths)).map(([name, targets]) => [
      name.replace(/\*$/, ""),
      posix.join(base, (stringsOf(targets)[0] ?? "").replace(/\*$/, "")),
    ]),
    ...folders.map((name) => [`${name}/`, posix.join(base, name)]),
  ]);
}
