import { asList, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { fieldsOf, stringOf } from "../../old/data";
import { Unknown } from "../../old/script/values";

export interface Plugin {
  name: string;
  options: Fields;
}

/** Each is a name, or a name with its options. Anything else is a function of the site's own. */
const pluginsIn = (list: unknown): Plugin[] =>
  asList(list)
    .filter(Boolean)
    .map((entry) => {
      const [name, options] = asList(entry);
      return {
        name: stringOf(name) ?? (name instanceof Unknown ? name.name.split(" ")[0]! : ""),
        options: fieldsOf(options),
      };
    });

/** The plugins, with those that the classic preset brings. */
export function pluginsOf(config: Fields): Plugin[] {
  const presets = pluginsIn(config.presets);
  const classic = presets.find(({ options, name }) => name.includes("classic") || options.docs)?.options;
  const own = pluginsIn(config.plugins);
  const given = classic ?? (own.some(({ name }) => name.includes("content-docs")) ? { docs: false, blog: false } : {});
  const brought = ["docs", "blog", "pages"]
    .filter((part) => given[part] !== false)
    .map((part) => ({ name: `content-${part}`, options: fieldsOf(given[part]) }));
  return [...brought, ...own];
}

/** The packages among a plugin's remark and rehype plugins. */
export const syntaxPluginsOf = ({ options }: Plugin): string[] =>
  ["beforeDefaultRemarkPlugins", "remarkPlugins", "rehypePlugins"].flatMap((key) =>
    pluginsIn(options[key]).map(({ name }) => name || "a function of the site"),
  );
