import { compareText, messageOf, Problems, type Place } from "../../base/problems";
import { isScriptUrl } from "../../base/urls";
import { asText, valueAt } from "../../base/values";
import type { Content, Setup } from "../../content/types";
import type { Options } from "../../options";
import type { MenuLoader } from "../../types";
import type { Linker } from "../links/linker";
import type { Origin } from "../links/types";
import { pageNodeId, type Page, type Pages } from "../pages/page";
import { readPageMenus, readStaticMenus, type MenuEntry } from "./read";

/** With `checked` off a URL may lead to a page that another plugin makes, so a miss is no problem. */
function linkFrom(linker: Linker, from: Origin, problems: Problems, checked: boolean) {
  return (target: string, place: Place) => {
    if (!isScriptUrl(target))
      return linker.link({ target, from, place, kind: "menu URL" }, checked ? problems : new Problems()).url;
    return void problems.error(
      place,
      `The menu URL "${target}" is a script, and is refused.`,
      "Link to a page or a web address.",
    );
  };
}

export function staticEntries(content: Content, linker: Linker, problems: Problems): MenuEntry[] {
  const link = linkFrom(linker, linker.siteOrigin, problems, true);
  return content.staticMenus.flatMap(({ value, placeOf }) =>
    readStaticMenus(value, '"menus"', { placeOf, link, problems }),
  );
}

export function pageEntries(pages: Pages, options: Options, linker: Linker, problems: Problems): MenuEntry[] {
  const dataOf = ({ source }: Page) => valueAt({ frontmatter: source?.document.frontmatter }, options.sourceDataPath);
  return [...pages.byKey.values()]
    .filter((page) => valueAt(dataOf(page), "menus") != null)
    .sort(({ source: a }, { source: b }) => (a!.birthTime ?? 0) - (b!.birthTime ?? 0) || compareText(a!.file, b!.file))
    .flatMap((page) => {
      const source = page.source!;
      const defaults = {
        title: asText(valueAt(dataOf(page), "title")) ?? page.title,
        url: page.url,
        nodeId: pageNodeId(page),
      };
      const link = linkFrom(linker, linker.originOf(source, page), problems, true);
      const placeOf = () => ({ file: source.file, line: source.document.settings.menusLine });
      return readPageMenus(valueAt(dataOf(page), "menus"), defaults, { placeOf, link, problems });
    });
}

/** The items that only Gatsby knows: those of `menuLoader`, or else of the nodes of `sourceNodeType`. */
export async function nodeEntries(
  nodes: Parameters<MenuLoader>[0],
  setup: Setup,
  linker: Linker,
  problems: Problems,
): Promise<MenuEntry[]> {
  const { menuLoader, sourceNodeType = "", sourceDataPath, sourceUrlPath = "", menuTies } = setup.options;
  const link = linkFrom(linker, linker.siteOrigin, problems, false);
  if (menuLoader) {
    const name = /^(menus?Loader)?$/.test(menuLoader.name) ? "menuLoader" : `menuLoader (${menuLoader.name})`;
    const place = setup.placeOfOption(["menuLoader", "menusLoader"]);
    try {
      return readStaticMenus(await menuLoader(nodes), `The ${name}`, { placeOf: () => place, link, problems });
    } catch (error) {
      problems.error(place, `The ${name} threw: ${messageOf(error)}.`, "Correct the loader.");
      return [];
    }
  }
  return nodes
    .getNodesByType(sourceNodeType)
    .map((node) => {
      const file = typeof node.parent === "string" ? nodes.getNode(node.parent) : undefined;
      const born = menuTies === "birthTime" ? Date.parse(String(file?.birthTime ?? node.birthTime)) || 0 : 0;
      return { node, born, url: asText(valueAt(node, sourceUrlPath)), file: asText(file?.relativePath) };
    })
    .sort((a, b) => a.born - b.born || compareText(a.file ?? a.url ?? "", b.file ?? b.url ?? ""))
    .flatMap(({ node, url, file }) => {
      const data = valueAt(node, sourceDataPath);
      const place = { file: file ?? `${sourceNodeType} ${url ?? node.id}`, line: 1 };
      const defaults = { title: asText(valueAt(data, "title")), url: url && link(url, place), nodeId: node.id };
      const entries = readPageMenus(valueAt(data, "menus"), defaults, { placeOf: () => place, link, problems });
      if (url === undefined && entries.some((entry) => entry.url === undefined)) {
        problems.error(
          place,
          `The node has nothing at "${sourceUrlPath}".`,
          'Correct "sourceUrlPath", or give the item a "url".',
        );
      }
      return entries;
    });
}
