import { Problems, type Problem } from "../base/problems";
import { asList, asText, isFields, valueAt } from "../base/values";
import { loadSiteConfig, PLUGIN_NAME, siteConfigPath } from "../content/config";
import { DocumentStore } from "../content/document-store";
import { historyOf } from "../content/history";
import { readSite } from "../content/site";
import type { Setup } from "../content/types";
import { readIdentity, type WrittenIdentity } from "../formats/identity";
import { checkMdxPlugins } from "../model/bodies/compiler";
import type { Model } from "../model/build";
import { buildSite, type Site } from "../model/editions/build";
import { buildIdentity } from "../model/identity/build";
import type { TrailingSlash } from "../model/pages/page";
import { readOptions } from "../options";

export interface Checked {
  problems: Problem[];
  strict: boolean;
  /** All are missing when the configuration cannot be read. The model is the main edition's. */
  site?: Site;
  model?: Model;
  configuration?: Configuration;
  store?: DocumentStore;
}

const toEntry = (plugin: unknown) => ({
  name: String(valueAt(plugin, "resolve") ?? plugin),
  path: valueAt(plugin, "options.path"),
});

/** What the check needs of a site's configuration. */
export interface Configuration {
  setup: Setup;
  trailingSlash: TrailingSlash;
  pathPrefix: string;
  identity: WrittenIdentity;
  plugins: ReturnType<typeof toEntry>[];
}

export async function readConfiguration(site: string, problems: Problems): Promise<Configuration | undefined> {
  const path = siteConfigPath(site);
  if (!path)
    problems.error(
      { file: "gatsby-config.ts", line: 1 },
      "There is no such file.",
      "Run the check in the site's folder.",
    );
  const config = path ? await loadSiteConfig(path, site, problems) : undefined;
  const entry = asList(valueAt(config?.value, "plugins")).find((plugin) =>
    String(valueAt(plugin, "resolve") ?? plugin).endsWith(PLUGIN_NAME),
  );
  if (config && !entry)
    problems.error(config.placeOf(["plugins"]), `"${PLUGIN_NAME}" is not among the plugins.`, "Add it.");

  const given = valueAt(entry, "options");
  const options = config && entry ? readOptions(isFields(given) ? given : {}, config.placeOf, problems) : undefined;
  if (!config || !options) return undefined;
  return {
    setup: { site, options, placeOfOption: config.placeOf },
    trailingSlash: valueAt(config.value, "trailingSlash") === "never" ? "never" : "always",
    pathPrefix: asText(valueAt(config.value, "pathPrefix")) ?? "",
    identity: readIdentity(config, problems),
    plugins: asList(valueAt(config.value, "plugins")).map(toEntry),
  };
}

export const storeFor = ({ setup }: Configuration): DocumentStore =>
  new DocumentStore({ ...setup.options, highlight: false });

export async function modelSite(
  { setup, trailingSlash }: Configuration,
  store: DocumentStore,
  problems: Problems,
): Promise<Site> {
  const content = await readSite(setup, store, problems);
  return buildSite(content, setup.options, { drafts: false, trailingSlash, assetPrefix: "" }, problems);
}

/** Builds the model of the site in a folder as `gatsby build` would, without Gatsby. `known` is from a check of the same site. */
export async function checkSite(site: string, known?: DocumentStore): Promise<Checked> {
  const problems = new Problems();
  const configuration = await readConfiguration(site, problems);
  if (!configuration) return { problems: problems.sorted(), strict: false };

  const { setup, plugins } = configuration;
  const store = known ?? storeFor(configuration);
  const built = await modelSite(configuration, store, problems);
  buildIdentity(configuration.identity, built.editions, "", problems);
  problems.add(historyOf(built.editions, setup).problems.all);
  // A theme may bring those plugins with it.
  if (!plugins.some(({ name }) => name.includes("theme")))
    checkMdxPlugins(
      built.editions.map(({ model }) => model),
      plugins,
      problems,
    );
  return {
    problems: problems.sorted(),
    strict: setup.options.strict,
    site: built,
    model: built.editions[0].model,
    configuration,
    store,
  };
}
