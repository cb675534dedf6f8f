import type { NodeInput } from "gatsby";
import { digest } from "../../base/digest";
import { formatProblem } from "../../base/problems";
import { MDX_FOLDER } from "../../folders";
import { takesMenusFromNodes, type Model } from "../../model/build";
import { resolvedLinksOf } from "../../model/editions/link-tables";
import type { Edition } from "../../model/editions/types";
import { tagsOf } from "../../model/identity/cards";
import { outlineOf } from "../../model/pages/outline";
import { pageNodeId, visibleChildren, type Page } from "../../model/pages/page";
import { navigationChild, visiblePages } from "../../model/views/apis";
import { markdownUrl } from "../../publish/markdown";
import { commonOf, factsOf } from "../editions";
import { mixedKeys, storedFrontmatter } from "./frontmatter";
import { editionNodeId, SITE_NODE_ID } from "./schema";
import type { Session } from "../session";

export const NODE_TYPES = [
  "DocsPage",
  "DocsFolderPage",
  "DocsTree",
  "DocsSite",
  "SiteNavigation",
  "DocsEdition",
  "DocsEditionPage",
];

export interface Stored {
  node: NodeInput;
  /** JSON for the node's large fields, which `bulk.ts` keeps. */
  bulk?: Record<string, string>;
}

function stored(type: string, id: string, fields: Record<string, unknown>, bulk?: Stored["bulk"]): Stored {
  const contentDigest = digest(JSON.stringify(fields), ...Object.values(bulk ?? {}));
  return { node: { id, ...fields, internal: { type, contentDigest } }, bulk };
}

function pageNode(page: Page, edition: Edition, session: Session, mixed: string[]): Stored {
  const { model } = edition;
  const { views, cards } = session.loaded;
  const { navigation, bodies } = model;
  const { source } = page;
  const common = {
    path: page.url,
    title: page.title,
    label: page.label.value,
    description: page.description,
    ...(views && { editionId: editionNodeId(edition) }),
  };
  const texts = {
    navigation: JSON.stringify(navigation.of(page)),
    head: JSON.stringify([...(model.heads.get(page) ?? []), ...tagsOf(cards.get(page))]),
    ...(views && {
      edition: JSON.stringify({ ...views.of(page, edition), bodyLinks: resolvedLinksOf(page, edition) }),
    }),
  };
  // Queries for all pages answer for the main edition, so the others have a type of their own.
  const store = (type: string, fields: Record<string, unknown>, bulk: Stored["bulk"]) =>
    edition.prefix
      ? stored("DocsEditionPage", pageNodeId(page), { ...fields, viewType: type }, bulk)
      : stored(type, pageNodeId(page), fields, bulk);
  if (!source)
    return store("DocsFolderPage", common, {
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
  return store("DocsPage", fields, {
    ...texts,
    body: bodies.jsonOf(page),
    outline: JSON.stringify(outlineOf(source)),
    display: JSON.stringify(document.settings.display),
    cards: JSON.stringify(navigation.cards(page)),
  });
}

const routesOf = ({ pages, bodies, content }: Model) =>
  [...pages.byKey.values()]
    .filter((page) => page.kind !== "code")
    .map((page) => {
      const module = bodies.moduleNames.get(page);
      return {
        id: pageNodeId(page),
        path: page.url,
        generated: !page.source,
        mdxFile: module && `${content.site}/${MDX_FOLDER}/${module}`,
      };
    });

/** Queries on menus depend on this. A loader may read anything, so with one they run in every build. */
const menusVersion = ({ menus }: Model, { setup }: Session) =>
  takesMenusFromNodes(setup.options) ? String(Math.random()) : digest(JSON.stringify(menus));

function editionNode(edition: Edition, session: Session): Stored {
  const { model, prefix, version } = edition;
  const common = session.loaded.plan && JSON.stringify(commonOf(edition, session));
  const fields = { ...factsOf(edition, session), prefix, version: version?.name, common };
  return stored("DocsEdition", editionNodeId(edition), fields, {
    pages: JSON.stringify(routesOf(model).map(({ id }) => id)),
    sidebar: JSON.stringify(model.navigation.sidebars.branch()),
    menusVersion: menusVersion(model, session),
  });
}

function siteNode(session: Session): Stored {
  const { editions, identity, model, models, problems } = session.loaded;
  const errors = session.isDevelop ? problems.filter(({ severity }) => severity === "error").map(formatProblem) : [];
  return stored(
    "DocsSite",
    SITE_NODE_ID,
    { ...factsOf(editions[0], session), errors },
    {
      identity: JSON.stringify(identity.layout),
      routes: JSON.stringify(routesOf(model)),
      otherRoutes: JSON.stringify(models.slice(1).flatMap(routesOf)),
      sidebar: JSON.stringify(model.navigation.sidebars.branch()),
      menusVersion: models.map((each) => menusVersion(each, session)).join(),
    },
  );
}

export function* allNodes(session: Session): Generator<Stored> {
  const { model, models, editions } = session.loaded;
  const mixed = mixedKeys(models);
  const navigationId = (page: Page) => `SiteNavigation /${page.key}`;
  for (const edition of editions) {
    for (const page of edition.model.pages.byKey.values())
      if (page.kind !== "code") yield pageNode(page, edition, session, mixed);
    yield editionNode(edition, session);
  }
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
