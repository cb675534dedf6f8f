// The page of a named schema.
import { OWN_TEXT } from "../../base/components";
import type { BodyElement, BodyNode, MadePage } from "../../types";
import type { Api } from "../described";
import type { Named } from "../catalogue";
import { exampleBlocks } from "./examples";
import { flagsOf } from "./facts";
import { FieldLists } from "./fields";
import { columns, externalDocs, prose } from "./markup";
import { typeOf } from "./type";

/** The schemas that it names are a click away, and a spec may have thousands. */
const ROOM = { named: 4000, all: 250_000 };

export function schemaPage({ schema, name, path, ids, isOverflow }: Named, api: Api): MadePage {
  const shape = api.shapes.of(schema);
  const own = shape.core ?? schema;
  const fields = new FieldLists(api, ROOM, name.replace(/: .*/, ""));
  const whole = fields.whole(shape, "property", undefined, own);
  fields.finish(own);
  const type: BodyElement = ["span", { className: "api-type" }, ...typeOf(shape, api, schema)];
  const hasStructure = shape.properties.size + shape.unions.length + shape.items.length + shape.prefixItems.length > 0;
  const example = hasStructure ? api.payloadsOf({ type: "application/json", schema, examples: [] }) : [];
  const aside = example.flatMap((payload): BodyNode[] => [
    ["p", { className: "api-label" }, api.say("Example")],
    exampleBlocks()(payload),
  ]);
  const lead: BodyNode[] = [
    ["p", null, type, ...flagsOf(shape, api)],
    ...prose(shape.description, api, 2),
    ...externalDocs(shape.keywords.externalDocs, api),
    [OWN_TEXT, null],
    whole,
  ];
  return {
    path,
    id: ids,
    frontmatter: { title: name, hidden: isOverflow, outline: false, pageClass: "api-page" },
    body: columns(lead, aside),
  };
}
