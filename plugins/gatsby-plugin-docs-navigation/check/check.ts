import { Problems, type Problem } from "../base/problems";
import { asList, isFields, valueAt } from "../base/values";
import { loadSiteConfig, PLUGIN_NAME, siteConfigPath } from "../content/config";
import { DocumentStore } from "../content/document-store";
import { historyOf } from "../content/history";
import { readSite } from "../content/site";
import { checkMdxPlugins } from "../model/bodies/compiler";
import type { Model } from "../model/build";
import { buildSite, type Site } from "../model/editions/build";
import { readOptions } from "../options";

export interface Checked {
  problems: Problem[];
  strict: boolean;
  /** Both are missing when the configuration cannot be read. The model is the main edition's. */
  site?: Site;
  model?: Model;
}

const toEntry = (plugin: unknown) => ({
  name: String(valueAt(plugin, "resolve") ?? plugin),
  path: valueAt(plugin, "options.path"),
});

/** Builds the model of the site in a folder as `gatsby build` would, without Gatsby. */
export async function checkSite(site: string): Promise<Checked> {
  const problems = new Problems();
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
  if (!config || !options) return { problems: problems.sorted(), strict: false };

  const store = new DocumentStore({ ...options, highlight: false });
  const setup = { site, options, placeOfOption: config.placeOf };
  const content = await readSite(setup, store, problems);
  const trailingSlash = valueAt(config.value, "trailingSlash") === "never" ? "never" : "always";
  const built = buildSite(content, options, { drafts: false, trailingSlash, assetPrefix: "" }, problems);
  problems.add(historyOf(built.editions, setup).problems.all);
  const plugins = asList(valueAt(config.value, "plugins")).map(toEntry);
  // A theme may bring those plugins with it.
  if (!plugins.some(({ name }) => name.includes("theme")))
    checkMdxPlugins(
      built.editions.map(({ model }) => model),
      plugins,
      problems,
    );
  return { problems: problems.sorted(), strict: options.strict, site: built, model: built.editions[0].model };
}
