// The specs of Redocusaurus and of docusaurus-plugin-openapi-docs.
import { absolutePath, asText, isInside, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, recordsOf, stringOf } from "../../old/data";
import { joinUrl } from "../../old/pages";
import { pluginsIn } from "../../old/settings";
import { kebabCase } from "../../old/slugs";
import type { OldReference } from "../../old/types";
import type { Docs } from "./docs";

const GENERATED = /\.(api|info|tag|schema)\.mdx$/;

export function referencesOf(site: string, config: Fields, instances: Docs[]): OldReference[] {
  const optionsOf = (name: RegExp) =>
    [...pluginsIn(config.presets), ...pluginsIn(config.plugins)]
      .filter((each) => name.test(each.name))
      .map(({ options }) => options);
  const whole = optionsOf(/redoc/)
    .flatMap((options) => recordsOf(options.specs ?? options))
    .flatMap(({ spec, route }) =>
      stringOf(spec) && stringOf(route)
        ? { source: String(spec), url: joinUrl(String(route)), path: joinUrl(String(route), "/").slice(1, -1) }
        : [],
    );
  const split = optionsOf(/plugin-openapi-docs/)
    .flatMap((options) => Object.values(fieldsOf(options.config)).map(fieldsOf))
    .flatMap(({ specPath, outputDir }): OldReference | [] => {
      const folder = absolutePath(site, String(outputDir));
      const docs = instances.find((each) => isInside(folder, each.folder));
      if (!docs || !stringOf(specPath)) return [];
      const url = joinUrl(docs.base, posix.relative(docs.folder, folder));
      return {
        source: String(specPath),
        url,
        path: posix
          .join(docs === instances[0] ? "" : docs.id, posix.relative(docs.folder, folder))
          .replace(/^\.$/, "api"),
        generated: [...docs.byId.values()].filter(({ file }) => isInside(file, folder) && GENERATED.test(file)),
        urlOf: ({ id, fields }) => joinUrl(url, kebabCase(id ?? asText(fields.summary) ?? "")),
      };
    });
  return [...whole, ...split];
}
