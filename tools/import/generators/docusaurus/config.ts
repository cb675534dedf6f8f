import type { Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf } from "../../old/data";
import { pluginsIn, type Plugin } from "../../old/settings";

export const SYNTAX_KEYS = [
  "beforeDefaultRemarkPlugins",
  "beforeDefaultRehypePlugins",
  "remarkPlugins",
  "rehypePlugins",
];

export const classicOf = (config: Fields): Fields | undefined =>
  pluginsIn(config.presets).find(({ options, name }) => name.includes("classic") || options.docs)?.options;

/** The plugins, with those that the classic preset brings. */
export function pluginsOf(config: Fields): Plugin[] {
  const own = pluginsIn(config.plugins);
  const given =
    classicOf(config) ?? (own.some(({ name }) => name.includes("content-docs")) ? { docs: false, blog: false } : {});
  const brought = ["docs", "blog", "pages"]
    .filter((part) => given[part] !== false)
    .map((part) => ({ name: `content-${part}`, options: fieldsOf(given[part]) }));
  return [...brought, ...own];
}

/** The packages among a plugin's remark and rehype plugins. */
export const syntaxPluginsOf = ({ options }: Plugin): string[] =>
  SYNTAX_KEYS.flatMap((key) => pluginsIn(options[key]).map(({ name }) => name));
