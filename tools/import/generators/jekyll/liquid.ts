// Liquid is filled in from the site's settings and data. It can read the repository's includes, and reach nothing else.
import { isExternal, LIMITS, messageOf, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { Liquid, Tag, type Context } from "liquidjs";
import { posix } from "node:path";
import { readData } from "../../old/data";
import { folderOf, joinUrl, nameOf } from "../../old/pages";
import type { Repository } from "../../old/repository";
import { setOwn } from "../../old/script/values";
import type { Conversion } from "../../text/conversion";
import { findIncluded } from "../../text/includes";
import { keptInclude } from "../../text/kept-includes";
import { surroundingsIn } from "../../text/surroundings";
import { argumentsOf } from "../../text/tags";
import { OUR_KEY, variable, type Value } from "../../text/variables";
import { codeInfo, fence } from "../../text/write";
import { keepConditions } from "./conditions";
import type { JekyllPage } from "./content";

const LIQUID =
  /\{%-?\s*raw\s*-?%\}[^]*?\{%-?\s*endraw\s*-?%\}|\{%-?\s*comment\s*-?%\}([^]*?)\{%-?\s*endcomment\s*-?%\}|\{%-?\s*(\w+)((?:(?!%\})[^])*?)-?%\}|\{\{-?((?:(?!\}\}|\{\{)[^])*?)-?\}\}/g;
const KNOWN_TAGS =
  /^(end)?(assign|break|capture|case|continue|cycle|decrement|else|elsif|for|highlight|if|increment|link|post_url|tablerow|unless|when)$/;
const SITE_VALUE = /\{\{\s*site\.[\w.]+\s*\}\}/g;
const OF_THE_BUILD = /^(url|baseurl|posts|pages|html_pages)\b|\.(size|first|last)$/;

export function dataOf(folder: string, repository: Repository): Fields {
  const data: Fields = {};
  for (const path of repository.list(folder).filter((name) => /\.(ya?ml|json)$/.test(name))) {
    const owner = folderOf(path)
      .split("/")
      .filter(Boolean)
      .reduce<Fields>(
        (outer, name) => (Object.hasOwn(outer, name) || setOwn(outer, name, {}), outer[name] as Fields),
        data,
      );
    setOwn(owner, posix.parse(path).name, readData(repository, `${folder}/${path}`));
  }
  return data;
}

export function liquidFor(folder: string, config: Fields, all: JekyllPage[], repository: Repository) {
  const valuesOf = ({ page, data, source }: JekyllPage) => ({
    ...data,
    url: page.url,
    path: source,
    name: posix.basename(source),
  });
  const inCollection = (name: string) =>
    all.filter(({ collection, page }) => collection === name && !page.isDraft).map(valuesOf);
  const source = typeof config.repository === "string" ? `https://github.com/${config.repository}` : undefined;
  const site: Fields = {
    baseurl: "",
    url: "",
    ...config,
    ...Object.fromEntries(
      [...new Set(all.map(({ collection }) => collection))].map((name) => [name, inCollection(name)]),
    ),
    html_pages: inCollection("pages"),
    posts: inCollection("posts").reverse(),
    data: dataOf(`${folder}/_data`, repository),
    github: source && { repository_url: source, issues_url: `${source}/issues`, releases_url: `${source}/releases` },
  };
  const byFile = new Map(all.map((each) => [each.page.file, each]));

  const engine = new Liquid({
    root: [],
    relativeReference: false,
    templates: {},
    renderLimit: 5000,
    memoryLimit: 4 * LIMITS.fileBytes,
  });
  const sitePath = (url: unknown) => (isExternal(String(url)) ? String(url) : joinUrl(String(url ?? "")));
  engine.registerFilter("relative_url", sitePath);
  engine.registerFilter("absolute_url", sitePath);
  engine.registerFilter("markdownify", (text) => text);
  const urlOf = (find: (target: string, each: JekyllPage) => boolean) =>
    class extends Tag {
      render(context: Context): string {
        const written: string = engine.parseAndRenderSync(this.token.args, context);
        const target = written.trim().replace(/^\//, "");
        return all.find((each) => find(target, each))?.page.url ?? `/${target}`;
      }
    };
  engine.registerTag(
    "link",
    urlOf((target, each) => [target, posix.join(String(config.collections_dir ?? ""), target)].includes(each.source)),
  );
  engine.registerTag(
    "post_url",
    urlOf((target, each) => each.collection === "posts" && nameOf(each.source) === posix.basename(target)),
  );

  return (body: string, conversion: Conversion): string => {
    const own = byFile.get(conversion.page.file);
    if (!/\{[{%]/.test(body) || own?.data.render_with_liquid === false) return body;

    function lookUp(path: string): Value | undefined {
      const [owner, name] = [path.split(".")[0], path.replace(/^\w+\./, "")];
      const value = valueAt(owner === "site" ? site : own?.data, name);
      const isOfJekyll = owner === "site" ? OF_THE_BUILD.test(name) : OUR_KEY.test(name);
      // One that is unset may have come from a plugin or from the host.
      return isOfJekyll || value == null ? undefined : { name, value, isOwn: owner === "page" };
    }

    /** Puts includes in their place, and takes out what the engine would drop without a word. */
    function prepare(given: string, above: string[]): string {
      const plain = given.replace(/\{\{\s*site\.url\s*\}\}(?=\/|\{[{%])/g, "");
      // An include may land anywhere.
      const text = above.length === 0 ? keepConditions(plain, conversion, lookUp) : plain;
      const around = above.length === 0 ? surroundingsIn(text) : undefined;
      return text.replace(
        LIQUID,
        (
          whole,
          comment: string | undefined,
          name: string | undefined,
          rest: string | undefined,
          output: string | undefined,
          at: number,
        ) => {
          if (comment !== undefined) return conversion.aside(comment);
          const path = /\bsite\.(\w+(?:\.\w+)*)/.exec(output ?? (name === "for" ? rest! : ""))?.[1];
          const isMissing =
            path && engine.evalValueSync(`site.${path}`, { site }) === undefined && !/\|\s*default/.test(whole);
          if (isMissing)
            return conversion.leave("shortcode", whole, "the value is not in the repository") + (name ? whole : "");
          // A value that a `capture` takes may be worked on.
          const isPlain =
            path && output?.trim() === `site.${path}` && !OF_THE_BUILD.test(path) && !/\bcapture\b/.test(body + text);
          const live =
            isPlain && variable(conversion, { name: path, value: engine.evalValueSync(`site.${path}`, { site }) });
          if (live && !/^\{\{-|-\}\}$/.test(whole)) return live;
          if (name?.endsWith("highlight")) return name === "highlight" ? `\ufddc${rest!.trim()}\ufddd` : "\ufdde";
          if (!name || KNOWN_TAGS.test(name)) return whole;
          if (!/^include(_relative|_cached)?$/.test(name)) return conversion.leave("shortcode", whole);
          const [, file = "", args = ""] = /^\s*(\S*)([^]*)$/.exec(rest!)!;
          const found = findIncluded(
            [
              posix.join(
                name === "include_relative" ? posix.dirname(conversion.page.file) : `${folder}/_includes`,
                file,
              ),
            ],
            whole,
            conversion,
            above,
          );
          if (typeof found === "string") return found;
          const place = args.trim() ? undefined : around?.(at, at + whole.length);
          const isShared =
            place?.before === "" &&
            !/\{[{%]/.test(place.language === undefined ? found.text.replace(SITE_VALUE, "") : found.text);
          const kept = isShared && keptInclude(found, place, conversion);
          if (kept) return kept;
          // Its parameters become variables of their own.
          const prefix = `include${above.length}_`;
          const parameters = [...args.matchAll(/([\w-]+)\s*=\s*("(?:\\.|[^"])*"|'[^']*'|\S+)/g)];
          const inner = found.text.replace(/\{[{%][^]*?[%}]\}/g, (tag) =>
            tag.replace(/(?<![\w."'])include\./g, prefix),
          );
          const assign = (isSet: boolean) =>
            parameters.map(([, key, value]) => `{% assign ${prefix}${key} = ${isSet ? value : "nil"} %}`).join("");
          return assign(true) + prepare(inner, [...above, found.file]) + assign(false);
        },
      );
    }

    let text: string;
    try {
      text = conversion.did(
        "pages with Liquid",
        engine.parseAndRenderSync(prepare(body, []), { site, page: own ? valuesOf(own) : {} }),
      );
    } catch (error) {
      text = body.replace(LIQUID, (whole) =>
        /^\{%-?\s*raw/.test(whole)
          ? whole.replace(/\{%-?\s*(end)?raw\s*-?%\}/g, "")
          : conversion.leave("shortcode", whole, messageOf(error).split("\n")[0]),
      );
    }
    return text.replace(
      /([ \t]*)\ufddc([^\ufddd]*)\ufddd([^]*?)\ufdde/g,
      (_, gap: string, options: string, code: string) => {
        const args = argumentsOf(options);
        const lines = code.split("\n").map((line) => (line.startsWith(gap) ? line.slice(gap.length) : line));
        return fence(
          codeInfo(args[0] ?? "", { marked: args.mark_lines, firstLine: /\blinenos\b/.test(options) ? 1 : undefined }),
          lines.join("\n"),
        ).replace(/^(?=.)/gm, gap);
      },
    );
  };
}
