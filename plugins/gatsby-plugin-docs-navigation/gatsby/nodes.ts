import type { NodeInput } from "gatsby";
import { formatProblem } from "../base/problems";
import { MDX_FOLDER } from "../folders";
import { fillSlots } from "../markdown/body";
import { takesMenusFromNodes } from "../model/build";
import { outlineOf } from "../model/pages/outline";
import { pageNodeId, visibleChildren, type Page } from "../model/pages/page";
import { navigationChild, visiblePages } from "../model/views/apis";
import { digest } from "../publish/files";
import { markdownUrl } from "../publish/markdown";
import { searchIndexes } from "../publish/search";
import { mixedKeys, storedFrontmatter } from "./frontmatter";
import type { Session } from "./session";

export const NODE_TYPES = ["DocsPage", "DocsFolderPage", "DocsTree", "DocsSite", "SiteNavigation"];
export const SITE_NODE_ID = "DocsSite";

export interface Stored {
  node: NodeInput;
  /** JSON for the node's large fields. Gatsby reads every node in every build, so these go into the cache. */
  bulk?: Record<string, string>;
}

function stored(type: string, id: string, fields: Record<string, unknown>, bulk?: Stored["bulk"]): Stored {
  const contentDigest = digest(JSON.stringify(fields), ...Object.values(bulk ?? {}));
  return { node: { id, ...fields, internal: { type, contentDigest } }, bulk };
}

function pageNode(page: Page, session: Session, mixed: string[]): Stored {
  const { model } = session.loaded;
  const { navigation, bodies } = model;
  const { source } = page;
  const common = { path: page.url, title: page.title, label: page.label.value, description: page.description };
  const texts = { navigation: JSON.stringify(navigation.of(page)) };
  if (!source)
    return stored("DocsFolderPage", pageNodeId(page), common, {
      ...texts,
      cards: JSON.stringify(navigation.cards(page)),
    });

  const { document } = source;
  const fields = {
    ...common,
    file: source.file,
    titleId: document.titleId,
    hidden: page.hidden,
    markdownUrl: session.setup.options.publishMarkdown ? markdownUrl(page, model) : undefined,
    lastUpdated: session.history.dateOf(source),
    editUrl: session.history.editUrlOf(source),
    frontmatter: storedFrontmatter(document.frontmatter, mixed),
    ownFields: { slug: page.url, priority: page.order?.value ?? null, category: page.folder.join("/") },
  };
  return stored("DocsPage", pageNodeId(page), fields, {
    ...texts,
    body: document.script === undefined ? fillSlots(document.body, bodies.slots.get(page)!) : "null",
    outline: JSON.stringify(outlineOf(source)),
    head: JSON.stringify(model.heads.get(page)),
    display: JSON.stringify(document.settings.display),
    cards: JSON.stringify(navigation.cards(page)),
  });
}

function siteNode({ loaded: { model, treeFile, problems }, setup, isDevelop }: Session): Stored {
  const { site, options } = setup;
  const routes = [...model.pages.byKey.values()]
    .filter((page) => page.kind !== "code")
    .map((page) => {
      const module = model.bodies.moduleNames.get(page);
      return {
        id: pageNodeId(page),
        path: page.url,
        generated: !page.source,
        mdxFile: module && `${site}/${MDX_FOLDER}/${module}`,
      };
    });
  const fields = {
    treeFile,
    language: options.language,
    tabs: [...model.trees.keys].map(([{ name, title, url }, top]) => ({ name, title, url, top })),
    searchIndexes: options.search ? searchIndexes(model) : null,
    errors: isDevelop ? problems.filter(({ severity }) => severity === "error").map(formatProblem) : [],
  };
  return stored("DocsSite", SITE_NODE_ID, fields, {
    routes: JSON.stringify(routes),
    sidebar: JSON.stringify(model.navigation.sidebars.branch()),
    // Queries on menus depend on this node. A loader may read anything, so with one they run in every build.
    menusVersion: takesMenusFromNodes(options) ? String(Math.random()) : digest(JSON.stringify(model.menus)),
  });
}

export function* allNodes(session: Session): Generator<Stored> {
  const { model } = session.loaded;
  const mixed = mixedKeys(model);
  const navigationId = (page: Page) => `SiteNavigation /${page.key}`;
  for (const page of model.pages.byKey.values()) if (page.kind !== "code") yield pageNode(page, session, mixed);
  for (const page of visiblePages(model.pages)) {
    const { fields, ...item } = navigationChild(page);
    yield stored("SiteNavigation", navigationId(page), {
      ...item,
      ownFields: fields,
      childIds: visibleChildren(page).map(navigationId),
    });
  }
  for (const { items, ...tree } of model.trees.all)
    yield stored("DocsTree", `DocsTree ${tree.name}`, tree, { items: JSON.stringify(items) });
  yield siteNode(session);
}
