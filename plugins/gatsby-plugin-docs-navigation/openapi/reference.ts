// The maker for the key `openapi`: a spec goes in, and its pages come out.
import { compareNames } from "../base/names";
import { messageOf } from "../base/problems";
import type { MadePage, MadePages, MakerInput } from "../types";
import { Api } from "./described";
import { SCHEMAS } from "./catalogue";
import { groupsOf, listOperations, sectionsOf, sidebarOf, type Listed } from "./contents";
import { groupPage, overviewOf, schemasPage } from "./pages/lists";
import { operationPage } from "./pages/operation";
import { schemaPage } from "./pages/schema";
import { operationsOf } from "./spec/operations";
import { Spec } from "./spec/spec";

const KNOWN_VERSION = /^(2|3\.[01])(\.|$)/;

export function makeReference(input: MakerInput, { tryIt }: { tryIt: boolean }): MadePages | undefined {
  const path = String(input.value).trim();
  const spec = new Spec(path, input);
  const { openapi, swagger, paths, webhooks } = spec.root;
  const version = openapi ?? swagger;
  if (version === undefined) {
    input.warn(
      `"${path}" has no key "openapi" or "swagger".`,
      "Name the main file of a spec, which starts with its version.",
    );
    if (!paths && !webhooks) return undefined;
  } else if (!KNOWN_VERSION.test(String(version))) {
    const fault = `The version "${version}" is not known, so what is new in it is not shown.`;
    spec.warn(spec.root, openapi ? "openapi" : "swagger", fault, "Write Swagger 2.0, or OpenAPI 3.0 or 3.1.");
  }

  const api = new Api(spec, input.words);
  const listed = listOperations(operationsOf(spec), api);
  const groups = groupsOf(listed, api);
  const sections = sectionsOf(groups, api);
  const known = new Set(listed.flatMap(({ operation }) => operation.id ?? []));
  /** A part that is wrong in a way that nothing here foresees must not cost the others their pages. */
  function guarded(
    make: () => MadePage,
    part: object,
    { path, ids }: Pick<Listed, "path" | "ids">,
    title: string,
  ): MadePage {
    try {
      return make();
    } catch (error) {
      spec.warn(
        part,
        undefined,
        `The page of "${title}" is empty: ${messageOf(error)}.`,
        "Check this part with a validator of OpenAPI.",
      );
      return { path, id: ids, frontmatter: { title }, body: [] };
    }
  }
  const pages = [
    ...groups.map((group) => groupPage(group, api)),
    ...listed.map((each) =>
      guarded(() => operationPage(each, api, { tryIt, known }), each.operation.fields, each, each.title),
    ),
  ];
  // The list grows as these pages name more schemas.
  for (const named of api.catalogue.all)
    pages.push(guarded(() => schemaPage(named, api), named.schema, named, named.name));

  const schemas = api.catalogue.all
    .filter(({ isOverflow }) => !isOverflow)
    .sort((a, b) => compareNames(a.name.toLowerCase(), b.name.toLowerCase()));
  const sidebar = sidebarOf(sections);
  if (schemas.length > 0) {
    pages.push(schemasPage(schemas, api));
    sidebar.push({ path: SCHEMAS, rows: schemas.map((each) => ({ path: each.path })) });
  }
  return { pages, sidebar, body: overviewOf(sections, listed.length, api) };
}
