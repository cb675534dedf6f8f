// The security schemes: in short on an operation's page, and whole on the overview.
import { asText, type Fields } from "../../base/values";
import type { BodyElement, BodyNode } from "../../types";
import type { Api } from "../described";
import type { Requirement } from "../spec/types";
import { address, code, fact, joined, linkTo, listOf, prose } from "./markup";

const idOf = (name: string) => `security-${name.replace(/[^\p{L}\p{N}_.-]+/gu, "-")}`;

/** How the secret is sent, in words that need no translation. */
function kindOf({ type, scheme, bearerFormat, in: place, name }: Fields): string {
  if (type === "apiKey") return `API key · ${asText(place)} · ${asText(name)}`;
  if (type === "http") return ["HTTP", asText(scheme), asText(bearerFormat)].filter(Boolean).join(" · ");
  return type === "oauth2" ? "OAuth 2.0" : type === "openIdConnect" ? "OpenID Connect" : (asText(type) ?? "");
}

export function requirementsOf(security: Requirement[], api: Api): BodyNode[] {
  const items = security.map((all): BodyElement => {
    const parts = all.flatMap(([name, scopes]): BodyNode[] => {
      const scheme = api.schemes.get(name);
      const kind: BodyElement = ["span", { className: "api-type" }, kindOf(scheme ?? {})];
      return [
        ["p", { className: "api-name" }, scheme ? linkTo(idOf(name), code(name)) : code(name), " ", kind],
        ...fact(
          api.say("Scopes"),
          joined(
            scopes.map((scope) => [code(scope)]),
            ", ",
          ),
        ),
      ];
    });
    return ["li", null, ...(parts.length > 0 ? parts : [api.say("No authorization")])];
  });
  const label: BodyNode[] = items.length > 1 ? [["p", { className: "api-label" }, api.say("One of")]] : [];
  return [...label, ...listOf("api-fields", items)];
}

function flowOf(name: string, flow: Fields, api: Api): BodyNode[] {
  const scopes = Object.entries(api.spec.fields(flow.scopes)).map(([scope, text]): BodyElement => [
    "li",
    null,
    code(scope),
    " ",
    asText(text) ?? "",
  ]);
  return [
    ["p", { className: "api-label" }, name],
    ...["authorizationUrl", "tokenUrl", "refreshUrl"].flatMap((key) =>
      fact(key, asText(flow[key]) ? [code(asText(flow[key])!)] : []),
    ),
    ...(scopes.length > 0
      ? [
          [
            "details",
            null,
            ["summary", null, `${api.say("Scopes")} (${scopes.length})`],
            ["ul", null, ...scopes],
          ] as BodyElement,
        ]
      : []),
  ];
}

export const schemesInFull = (api: Api): BodyNode[] =>
  [...api.schemes].flatMap(([name, scheme]): BodyNode[] => [
    ["h3", { id: idOf(name) }, name],
    ["p", { className: "api-type" }, kindOf(scheme)],
    ...prose(api.spec.text(scheme, "description"), api, 4),
    ...fact("openIdConnectUrl", address(scheme.openIdConnectUrl)),
    ...api.spec.entries(scheme.flows).flatMap(([flow, given]) => flowOf(flow, api.spec.fields(given), api)),
  ]);
