import type { GatsbyNode, NodePluginArgs, Page } from "gatsby";
import { messageOf, Problems } from "../base/problems";
import { checkMdxPlugins } from "../model/bodies/compiler";
import { plainMenu } from "../model/menus/build";
import { pruneSearch } from "../publish/search/publish";
import { updateArrivals } from "./develop/arrivals";
import { CatchUp } from "./develop/catch-up";
import { compileFromDisk, surviveReplays } from "./develop/patches";
import { reportRemovals } from "./develop/removals";
import { Sources } from "./develop/sources";
import { extendDevServer } from "./develop/dev-server";
import { checkEditionPages, contextOf, publishEditions, publishLinkTables } from "./editions";
import { drawAllCards, resizeAllImages } from "./images";
import { writeLoaders } from "./webpack/loaders";
import { NodeWriter } from "./nodes/node-writer";
import { normalizeNodePath } from "./webpack/package-managers";
import { publishIndexes } from "./post-build";
import { addResolvers } from "./nodes/resolvers";
import { declareTypes } from "./nodes/schema";
import { Session } from "./session";
import { share, type Shared } from "./nodes/shared";
import { checkStatic, type Features } from "./static-only";
import { gatsbyVersion, isTested, untestedNotice } from "./tested";
import { isPlainEdit, skipWait } from "./tuning/edits";
import { addHtmlWorker, keepQueriesInProcess, tuneProcess } from "./tuning/process";
import { hasNoQuery } from "./tuning/queries";
import { noteChoices, tuneWebpack } from "./tuning/webpack";
import { watchContent } from "./develop/watch";
import { configureWebpack } from "./webpack/webpack";

/** Whatever relies on Gatsby's internals asks one of these two first. */
let knowsGatsby = false;
let isTuned = false;

let session: Session;
let shared: Shared;
let nodes: NodeWriter;
let sources: Sources | undefined;
let catchUp: CatchUp | undefined;
const features = new Map<string, Features>();
let besideBuild: Promise<unknown>;

const menusByPrefix = () => new Map(shared.editions.map(({ prefix, menus }) => [prefix, menus]));

export const onPreInit: GatsbyNode["onPreInit"] = (args, options) => {
  normalizeNodePath();
  const version = gatsbyVersion(args.store.getState().program.directory);
  knowsGatsby = isTested(version);
  isTuned = knowsGatsby && options.tuneBuild === true;
  if (!knowsGatsby) args.reporter.info(untestedNotice(version));
  // Gatsby keeps this only for pages, though it acts on it for any file.
  args.emitter.on("SET_COMPONENT_FEATURES", ({ payload }: { payload: Features }) =>
    features.set(payload.componentPath, payload),
  );
  if (!isTuned) return;
  tuneProcess();
  noteChoices(args);
};

export const onPreBootstrap: GatsbyNode["onPreBootstrap"] = async (args, options) => {
  session = await Session.start(args, options);
  if (session.isDevelop) return;
  // These run beside the build. A failure is reported when onPostBuild waits for them.
  const { editions, byPath } = session.loaded;
  pruneSearch(editions, session.publicFolder);
  besideBuild = Promise.all([
    ...editions.map((edition) => session.indexForSearch(edition)),
    resizeAllImages(session),
    drawAllCards(session),
  ]);
  besideBuild.catch(() => {});
  addHtmlWorker(byPath.size);
};

export const createSchemaCustomization: GatsbyNode["createSchemaCustomization"] = (args) => {
  keepQueriesInProcess();
  declareTypes(args);
};

export const sourceNodes: GatsbyNode["sourceNodes"] = async (args) => {
  args.actions.enableStatefulSourceNodes?.();
  if (nodes) return;
  nodes = await NodeWriter.start(args, session, knowsGatsby);
  nodes.write();
  if (!session.isDevelop) return;
  if (knowsGatsby) surviveReplays(args);
  sources = new Sources(session);
  catchUp = new CatchUp(args, session, nodes);
  watchContent(session, async () => {
    try {
      const { modules } = session.loaded;
      await session.load();
      publishLinkTables(session);
      const written = nodes.write();
      catchUp?.contentChanged();
      if (isTuned && isPlainEdit(written, modules, session.loaded.modules)) skipWait(args);
    } catch (error) {
      args.reporter.error(`The content could not be read again: ${messageOf(error)}`);
    }
  });
};

export const createResolvers: GatsbyNode["createResolvers"] = async (args) => {
  catchUp?.pagesBegin();
  shared = await share(args, session);
  await args.cache.set("shared", JSON.stringify(shared));
  publishEditions(session, menusByPrefix());
  addResolvers(args, shared);
};

export const createPages: GatsbyNode["createPages"] = ({ store, getNodesByType }) => {
  const mdxNodes = getNodesByType("Mdx");
  writeLoaders(session, mdxNodes);
  sources?.useNodes(mdxNodes);
  const plugins: { name: string; pluginOptions: { path?: unknown } }[] = store.getState().flattenedPlugins;
  const problems = new Problems();
  checkMdxPlugins(
    session.loaded.models,
    plugins.map(({ name, pluginOptions }) => ({ name, path: pluginOptions.path })),
    problems,
  );
  session.report("plugins", problems.all);
};

export const createPagesStatefully: GatsbyNode["createPagesStatefully"] = ({ store }) =>
  checkEditionPages(store.getState().pages, session);

export const onCreatePage: GatsbyNode["onCreatePage"] = ({ page, actions }) => {
  const property = session.setup.options.pageContextProperty;
  const added: Record<string, unknown> = {};
  if (property)
    added[property] = Object.fromEntries(shared.editions[0]!.menus.map(([name, items]) => [name, plainMenu(items)]));
  const edition = session.loaded.plan && contextOf(page, session, menusByPrefix());
  if (edition) added.docsEdition = edition;
  if (Object.keys(added).some((key) => !(key in (page.context ?? {}))))
    actions.createPage({ ...page, context: { ...added, ...page.context } } as Page);
};

export const onPreExtractQueries: GatsbyNode["onPreExtractQueries"] = () => catchUp?.pagesEnded();

export const preprocessSource: GatsbyNode["preprocessSource"] = ({ filename, contents, store }) => {
  const { site } = session.setup;
  return isTuned && hasNoQuery(filename, contents, site, store.getState().components.keys()) ? ";" : undefined;
};

export const onCreateWebpackConfig: GatsbyNode["onCreateWebpackConfig"] = (args) => {
  configureWebpack(args, session, knowsGatsby);
  if (args.stage === "develop") {
    const patches = knowsGatsby ? [compileFromDisk(session.setup.site)] : [];
    args.actions.setWebpackConfig({ plugins: [reportRemovals, sources, ...patches] });
  }
  if (isTuned) tuneWebpack(args, session.setup.site, session.installation);
};

/** Gatsby knows what a file exports only once it has looked for queries. */
function reportServerPages({ store }: NodePluginArgs): void {
  const problems = new Problems();
  checkStatic(
    [...features.values()],
    [...store.getState().pages.values()],
    session.setup.site,
    session.isDevelop,
    problems,
  );
  session.report("static", problems.sorted());
}

export const onPreBuild: GatsbyNode["onPreBuild"] = reportServerPages;

export const onCreateDevServer: GatsbyNode["onCreateDevServer"] = (args) => {
  reportServerPages(args);
  extendDevServer(args, session);
  if (knowsGatsby) updateArrivals(args, session.setup.site);
};

export const onPostBuild: GatsbyNode["onPostBuild"] = async (args) => {
  publishIndexes(args, session);
  await besideBuild;
  await nodes.commit();
};
