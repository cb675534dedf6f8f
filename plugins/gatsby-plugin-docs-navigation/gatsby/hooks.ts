import type { GatsbyNode, Page } from "gatsby";
import { messageOf, Problems } from "../base/problems";
import { checkMdxPlugins } from "../model/bodies/compiler";
import { plainMenu } from "../model/menus/build";
import { pruneSearch } from "../publish/search";
import { extendDevServer } from "./develop/dev-server";
import { checkEditionPages, contextOf, publishEditions, publishLinkTables } from "./editions";
import { resizeAllImages } from "./images";
import { writeLoaders } from "./webpack/loaders";
import { NodeWriter } from "./nodes/node-writer";
import { normalizeNodePath } from "./webpack/package-managers";
import { publishIndexes } from "./post-build";
import { addResolvers } from "./nodes/resolvers";
import { declareTypes } from "./nodes/schema";
import { Session } from "./session";
import { share, type Shared } from "./nodes/shared";
import { isPlainEdit, skipWait } from "./tuning/edits";
import { addHtmlWorker, keepQueriesInProcess, tuneProcess } from "./tuning/process";
import { hasNoQuery } from "./tuning/queries";
import { tuneWebpack } from "./tuning/webpack";
import { watchContent } from "./develop/watch";
import { configureWebpack } from "./webpack/webpack";

let session: Session;
let shared: Shared;
let nodes: NodeWriter;
let besideBuild: Promise<unknown>;

const menusByPrefix = () => new Map(shared.editions.map(({ prefix, menus }) => [prefix, menus]));

export const onPreInit: GatsbyNode["onPreInit"] = (_, options) => {
  normalizeNodePath();
  if (options.tuneBuild === true) tuneProcess();
};

export const onPreBootstrap: GatsbyNode["onPreBootstrap"] = async (args, options) => {
  session = await Session.start(args, options);
  if (session.isDevelop) return;
  // These run beside the build. A failure is reported when onPostBuild waits for them.
  const { editions, byPath } = session.loaded;
  pruneSearch(editions, session.publicFolder);
  besideBuild = Promise.all([...editions.map((edition) => session.indexForSearch(edition)), resizeAllImages(session)]);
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
  nodes = await NodeWriter.start(args, session);
  nodes.write();
  if (!session.isDevelop) return;
  watchContent(session, async () => {
    try {
      const { modules } = session.loaded;
      await session.load();
      publishLinkTables(session);
      const written = nodes.write();
      if (session.setup.options.tuneBuild && isPlainEdit(written, modules, session.loaded.modules)) skipWait(args);
    } catch (error) {
      args.reporter.error(`The content could not be read again: ${messageOf(error)}`);
    }
  });
};

export const createResolvers: GatsbyNode["createResolvers"] = async (args) => {
  shared = await share(args, session);
  await args.cache.set("shared", JSON.stringify(shared));
  publishEditions(session, menusByPrefix());
  addResolvers(args, shared);
};

export const createPages: GatsbyNode["createPages"] = ({ store, getNodesByType }) => {
  writeLoaders(session, getNodesByType("Mdx"));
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

export const preprocessSource: GatsbyNode["preprocessSource"] = ({ filename, contents, store }) => {
  const { site, options } = session.setup;
  return options.tuneBuild && hasNoQuery(filename, contents, site, store.getState().components.keys())
    ? ";"
    : undefined;
};

export const onCreateWebpackConfig: GatsbyNode["onCreateWebpackConfig"] = (args) => {
  configureWebpack(args, session);
  if (session.setup.options.tuneBuild) tuneWebpack(args, session.setup.site, session.installation);
};

export const onCreateDevServer: GatsbyNode["onCreateDevServer"] = (args) => extendDevServer(args, session);

export const onPostBuild: GatsbyNode["onPostBuild"] = async (args) => {
  publishIndexes(args, session);
  await besideBuild;
  await nodes.commit();
};
