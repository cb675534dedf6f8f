import type { NodePluginArgs, Reporter } from "gatsby";
import { existsSync } from "node:fs";
import { absolutePath } from "../base/paths";
import { formatProblem, Problems, stopsBuild, type Problem } from "../base/problems";
import { siteConfigPath } from "../content/config";
import { DocumentStore } from "../content/document-store";
import { historyOf, type History } from "../content/history";
import { checkEncoding, keyLocator } from "../content/module";
import { readSite } from "../content/site";
import type { Setup } from "../content/types";
import { DATA_FOLDER, DEVELOP_FOLDER, DOCUMENT_CACHE, IMPORTS_FOLDER, MDX_FOLDER, QUERY_FOLDER } from "../folders";
import { readIdentity } from "../formats/identity";
import { hasPlugins } from "../markdown/render";
import type { Model, Run } from "../model/build";
import { buildSite, type Site } from "../model/editions/build";
import type { Edition } from "../model/editions/types";
import { buildIdentity, type Identity } from "../model/identity/build";
import { CARDS_FOLDER, type Card } from "../model/identity/cards";
import type { Page } from "../model/pages/page";
import { navigationItems, routesOf } from "../model/views/apis";
import { readOptions } from "../options";
import { publishAssets, type PublishedFiles } from "../publish/assets";
import { prune, writeIfChanged } from "../publish/files";
import { removeLeftovers } from "../publish/leftovers";
import { publishSearch } from "../publish/search/publish";
import { cardsOf } from "./cards";
import { findInstallation, type Installation } from "./installation";

export interface Loaded extends Site, PublishedFiles {
  /** The main edition's model, and all. */
  model: Model;
  models: Model[];
  identity: Identity;
  cards: Map<Page, Card>;
  /** The text of each generated module, by its path. */
  modules: Map<string, string>;
  /** The folders that may hold roots. */
  bases: string[];
  problems: Problem[];
}

/** The plugin's state in Gatsby's main process: the latest model, and what it takes to make the next. */
export class Session {
  loaded!: Loaded;
  history!: History;
  readonly publicFolder: string;
  /** The folder that holds the folder of the search index. */
  readonly searchRoot: string;
  private readonly store: DocumentStore;
  private readonly reported = new Map<string, Set<string>>();
  private readonly indexed = new WeakMap<Edition, Promise<void>>();
  private readonly indexing = new Map<string, Promise<void>>();

  private constructor(
    readonly setup: Setup,
    readonly installation: Installation,
    readonly run: Run,
    readonly isDevelop: boolean,
    readonly reporter: Reporter,
    private readonly config: unknown,
  ) {
    this.publicFolder = `${setup.site}/public`;
    this.searchRoot = isDevelop ? `${setup.site}/${DEVELOP_FOLDER}` : this.publicFolder;
    this.store = new DocumentStore({ ...setup.options, highlight: true }, installation.folder);
  }

  static async start({ store, reporter, pathPrefix }: NodePluginArgs, given: object): Promise<Session> {
    const { program, config, flattenedPlugins } = store.getState();
    const site = absolutePath(program.directory);
    const placeOfOption = keyLocator(siteConfigPath(site) ?? `${site}/gatsby-config.ts`, site);
    const problems = new Problems();
    const options = readOptions(given, placeOfOption, problems);
    if (!options) return reporter.panic(problems.sorted().map(formatProblem).join("\n"));

    const isDevelop = process.env.gatsby_executing_command === "develop";
    const run = { drafts: isDevelop, trailingSlash: config.trailingSlash ?? "always", assetPrefix: pathPrefix };
    const installation = findInstallation(flattenedPlugins, site);
    const session = new Session({ site, options, placeOfOption }, installation, run, isDevelop, reporter, config);
    // A site's own plugins may read anything, so their results cannot be kept from run to run.
    const version = hasPlugins(options) ? undefined : `${installation.version} ${options.dollarMath}`;
    if (version) session.store.restore(`${site}/${DOCUMENT_CACHE}`, version);
    removeLeftovers(site);
    await session.load();
    if (version) session.store.save(`${site}/${DOCUMENT_CACHE}`, version);
    session.history = historyOf(session.loaded.editions, session.setup);
    session.report("history", session.history.problems.all);
    return session;
  }

  /** Reads the content, builds the model, and writes the files that webpack and browsers take from it. */
  async load(): Promise<void> {
    const { site, options } = this.setup;
    const problems = new Problems();
    const config = siteConfigPath(site);
    if (config) checkEncoding(config, site, problems);
    const content = await readSite(this.setup, this.store, problems);
    const built = buildSite(content, options, this.run, problems);
    const written = readIdentity({ value: this.config, placeOf: this.setup.placeOfOption }, problems);
    const identity = buildIdentity(written, built.editions, this.run.assetPrefix, problems);
    const cards = await cardsOf(built.editions, identity, this.config, this.setup, problems);
    const models = built.editions.map((edition) => edition.model);
    const { model } = built.editions[0];
    // Where editions write the same file, the main one's counts.
    const modules = new Map(models.toReversed().flatMap(({ bodies }) => [...bodies.modules.files]));
    this.store.sweep();
    const sorted = problems.sorted();
    this.report("content", sorted);

    const files = publishAssets(built, this.publicFolder, !this.isDevelop, cards.size > 0 ? [CARDS_FOLDER] : []);
    // In develop, webpack may still be reading the module of a page that has just gone.
    for (const folder of this.loaded ? [QUERY_FOLDER] : [QUERY_FOLDER, MDX_FOLDER, IMPORTS_FOLDER]) {
      prune(`${site}/${folder}`, (name) => modules.has(`${folder}/${name}`));
    }
    for (const [path, text] of modules) writeIfChanged(`${site}/${path}`, text);
    const data = {
      routes: routesOf(model.pages),
      navigation: navigationItems(model.pages),
      document: identity.document,
      "navigation-file": files.navigationFile,
    };
    for (const [name, value] of Object.entries(data))
      writeIfChanged(`${site}/${DATA_FOLDER}/${name}.json`, JSON.stringify(value));
    this.loaded = {
      ...built,
      ...files,
      identity,
      cards,
      model,
      models,
      modules,
      bases: content.bases,
      problems: sorted,
    };
  }

  /** Prints the problems that are new since the last report on this topic, and stops a build that they spoil. */
  report(topic: string, problems: Problem[]): void {
    const earlier = this.reported.get(topic);
    this.reported.set(topic, new Set(problems.map(formatProblem)));
    const fresh = problems.filter((problem) => !earlier?.has(formatProblem(problem)));
    const isFatal = (problem: Problem) => stopsBuild(problem, this.setup.options.strict && !this.isDevelop);
    for (const problem of fresh.filter((each) => !isFatal(each))) this.reporter.warn(formatProblem(problem));
    const fatal = fresh.filter(isFatal).map(formatProblem);
    if (fatal.length > 0) this.reporter.panicOnBuild(fatal.join("\n"));
  }

  /** Resolves when the search index of an edition matches its latest model. Two runs never write one folder. */
  indexForSearch(edition: Edition): Promise<void> {
    const { search, language } = this.setup.options;
    const options = { search, language: this.loaded.editions[0].language?.tag ?? language };
    const index = () => publishSearch(edition, this.searchRoot, options, this.installation);
    if (!this.indexed.has(edition)) {
      const done = this.indexing.get(edition.prefix)?.then(index, index) ?? index();
      this.indexing.set(edition.prefix, done);
      this.indexed.set(edition, done);
    }
    return this.indexed.get(edition)!;
  }

  /** A file in `static/` is the owner's, and wins over one that the plugin would write. */
  publish(name: string, text: string): void {
    if (!existsSync(`${this.setup.site}/static/${name}`)) writeIfChanged(`${this.publicFolder}/${name}`, text);
  }
}
