// The pages that lead to others: the overview, a group's page, and the list of schemas.
import { OWN_TEXT } from "../../base/components";
import { asText } from "../../base/values";
import type { BodyElement, BodyNode, MadePage } from "../../types";
import type { Api } from "../described";
import { SCHEMAS, type Named } from "../catalogue";
import type { Group, Listed, sectionsOf } from "../contents";
import { serversOf } from "../spec/operations";
import type { Server } from "../spec/types";
import { address, code, externalDocs, fact, flag, joined, linkTo, listOf, methodOf, prose } from "./markup";
import { schemesInFull } from "./security";

/** The sidebar has those of a longer list. */
const MOST_ROWS = { operations: 900, schemas: 2500 };
/** With more, the overview lists only their groups. */
const MOST_IN_OVERVIEW = 60;

function capped<T>(all: T[], most: number, className: string, row: (each: T) => BodyNode[]): BodyNode[] {
  const items = all.slice(0, most).map((each): BodyElement => ["li", null, ...row(each)]);
  const [list] = listOf(className, all.length > most ? [...items, ["li", null, `… (${all.length - most})`]] : items);
  // Search finds each by its own page.
  return list ? [["div", { search: false }, list]] : [];
}

const operationList = (members: Listed[], api: Api) =>
  capped(members, MOST_ROWS.operations, "api-operations", ({ operation, ids, label }) => [
    methodOf(operation),
    " ",
    [
      "span",
      null,
      linkTo(ids[0]!, label),
      ...(operation.fields.deprecated === true ? flag("deprecated", api.say("deprecated")) : []),
      ...(label === operation.path ? [] : [" ", code(operation.path)]),
    ],
  ]);

export const groupPage = ({ path, ids, title, tag, members }: Group, api: Api): MadePage => ({
  path,
  id: ids,
  frontmatter: { title },
  body: [
    ...prose(api.spec.text(tag, "description"), api, 2),
    ...externalDocs(tag.externalDocs, api),
    [OWN_TEXT, null],
    ...(members.length > 0 && tag.description
      ? [["h2", { id: "operations" }, api.say("Operations")] as BodyElement]
      : []),
    ...operationList(members, api),
  ],
});

export const schemasPage = (schemas: Named[], api: Api): MadePage => ({
  path: SCHEMAS,
  id: SCHEMAS,
  frontmatter: { title: api.say("Schemas") },
  body: capped(schemas, MOST_ROWS.schemas, "api-schemas", ({ ids, name }) => [linkTo(ids[0]!, name)]),
});

function serverItem({ template, description, variables }: Server, api: Api): BodyElement {
  const values = (given: unknown) =>
    joined(
      api.spec.list(given).map((each) => [code(String(each))]),
      ", ",
    );
  const rows = variables.map(([name, variable]): BodyElement => [
    "li",
    null,
    ["p", { className: "api-name" }, code(name)],
    ...prose(api.spec.text(variable, "description"), api),
    ...fact(api.say("Allowed values"), values(variable.enum)),
    ...fact(api.say("Default"), values([variable.default ?? ""])),
  ]);
  return [
    "li",
    null,
    ["p", { className: "api-name" }, code(template)],
    ...prose(description, api),
    ...listOf("api-fields", rows),
  ];
}

function aboutOf(api: Api): BodyNode[] {
  const { spec, say } = api;
  const info = spec.fields(spec.root.info);
  const [license, contact] = [spec.fields(info.license), spec.fields(info.contact)];
  const email = asText(contact.email);
  const ways = [address(contact.url, asText(contact.name ?? contact.url)), address(email && `mailto:${email}`, email)];
  return [
    ...fact(say("Version"), asText(info.version) ? [asText(info.version)!] : []),
    ...fact(say("License"), address(license.url, asText(license.name ?? license.identifier))),
    ...fact(say("Terms of service"), address(info.termsOfService)),
    ...fact(
      say("Contact"),
      joined(
        ways.filter((way) => way.length > 0),
        ", ",
      ),
    ),
  ];
}

export function overviewOf(sections: ReturnType<typeof sectionsOf>, count: number, api: Api): BodyNode[] {
  const { spec, say } = api;
  const info = spec.fields(spec.root.info);
  const section = (id: string, title: string, nodes: BodyNode[]): BodyNode[] =>
    nodes.length > 0 ? [["h2", { id }, title], ...nodes] : [];
  const operations = sections.flatMap(({ title, groups }): BodyNode[] => {
    const named = ({ ids, title: name }: Group) => linkTo(ids[0]!, name);
    const lists =
      count > MOST_IN_OVERVIEW
        ? capped(groups, MOST_ROWS.schemas, "api-schemas", (group) => [
            named(group),
            group.members.length > 0 ? ` (${group.members.length})` : "",
          ])
        : groups.flatMap((group): BodyNode[] => [
            ["p", { className: "api-label" }, named(group)],
            ...operationList(group.members, api),
          ]);
    return title ? [["h3", null, title], ...lists] : lists;
  });
  return [
    [OWN_TEXT, null],
    ...prose(spec.text(info, "summary"), api),
    ...prose(spec.text(info, "description"), api, 2),
    ...externalDocs(spec.root.externalDocs, api),
    ...aboutOf(api),
    ...section(
      "servers",
      say("Servers"),
      listOf(
        "api-fields",
        serversOf(spec).map((server) => serverItem(server, api)),
      ),
    ),
    ...section("authorization", say("Authorization"), schemesInFull(api)),
    ...section("operations", say("Operations"), operations),
  ];
}
