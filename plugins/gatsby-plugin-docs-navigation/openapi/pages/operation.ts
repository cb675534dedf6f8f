// The page of an operation or a webhook.
import { OWN_TEXT, TRY_IT } from "../../base/components";
import { TRY_IT_PHRASES } from "../../base/try-it";
import type { BodyElement, BodyNode, MadePage } from "../../types";
import type { Api } from "../described";
import { summaryAsTitle, type Listed } from "../contents";
import { endpointOf } from "../requests/endpoint";
import type { Way } from "../spec/shapes";
import type { Media, Operation, Response } from "../spec/types";
import { asideOf } from "./examples";
import { FieldLists } from "./fields";
import { code, columns, externalDocs, flag, joined, linkTo, listOf, methodOf, prose } from "./markup";
import { requirementsOf } from "./security";
import { typeOf } from "./type";

const ROOM = { named: 100_000, all: 200_000 };

const PARAMETERS = [
  ["path", "Path parameters"],
  ["query", "Query parameters"],
  ["header", "Headers"],
  ["cookie", "Cookies"],
] as const;

/** The sections of one operation. Those of a callback are a level lower, and their anchors have a prefix. */
class Sections {
  constructor(
    private readonly api: Api,
    private readonly fields: FieldLists,
    private readonly known: Set<string | undefined>,
    private readonly level = 2,
    private readonly prefix = "",
  ) {}

  private section(id: string, title: BodyNode[], nodes: BodyNode[], below = 0): BodyNode[] {
    if (nodes.length === 0 && below === 0) return [];
    return [[`h${this.level + below}`, { id: this.fields.claim(this.prefix + id) }, ...title], ...nodes];
  }

  /** Types that have the same schema share one list. */
  private content(media: Media[], id: string, way: Way, after: BodyNode[] = []): BodyNode[] {
    const { api, fields } = this;
    const groups = new Map<unknown, Media[]>();
    for (const each of media) {
      const key = api.spec.follow(each.schema);
      groups.set(key, [...(groups.get(key) ?? []), each]);
    }
    return [...groups.values()].flatMap((group): BodyNode[] => {
      const { schema } = group[0]!;
      const shape = api.shapes.of(schema);
      const types = joined(
        group.map(({ type }) => [code(type)]),
        " ",
      );
      const kind: BodyNode[] =
        schema === undefined ? [] : [" ", ["span", { className: "api-type" }, ...typeOf(shape, api)]];
      return [
        ["p", { className: "api-media" }, ...types, ...kind, ...after],
        fields.whole(shape, this.prefix + id, way),
      ];
    });
  }

  private response({ status, description, headers, media, links }: Response, way: Way): BodyNode[] {
    const { api, fields, known } = this;
    const id = `response-${status}`;
    const rows = fields.parameters(headers, `${this.prefix}${id}-header`, way);
    const next = links.map(({ name, id: to, description: text }): BodyElement => [
      "li",
      null,
      ["p", null, known.has(to) ? linkTo(`operation/${to}`, name) : name],
      ...prose(text, api),
    ]);
    const nodes: BodyNode[] = [
      ...prose(description, api),
      ...this.content(media, id, way),
      ...(rows.length > 0
        ? [["details", null, ["summary", null, `${api.say("Headers")} (${headers.length})`], ...rows] as BodyElement]
        : []),
      ...listOf("api-links", next),
    ];
    // Most operations share their errors, so search would find each by those words.
    const box: BodyElement = ["div", status.startsWith("2") ? null : { search: false }, ...nodes];
    return this.section(id, [["span", { className: "api-status", "data-status": status[0] }, status]], [box], 1);
  }

  of({ security, parameters, body, responses, isWebhook }: Operation): BodyNode[] {
    const { api, fields } = this;
    // The API itself sends a webhook's request.
    const [sent, answered]: [Way, Way] = isWebhook ? ["response", "request"] : ["request", "response"];
    const required = body?.isRequired ? flag("required", api.say("required")) : [];
    return [
      ...this.section(
        "authorization",
        [api.say("Authorization")],
        security.flat().length > 0 ? requirementsOf(security, api) : [],
      ),
      ...PARAMETERS.flatMap(([place, title]) => {
        const own = parameters.filter((each) => each.in === place);
        return this.section(place, [api.say(title)], fields.parameters(own, this.prefix + place, sent));
      }),
      ...this.section(
        "body",
        [api.say("Request body")],
        body ? [...prose(body.description, api), ...this.content(body.media, "body", sent, required)] : [],
      ),
      ...this.section(
        "responses",
        [api.say("Responses")],
        responses.flatMap((each) => this.response(each, answered)),
      ),
    ];
  }

  callbacksOf({ callbacks }: Operation): BodyNode[] {
    const { api, fields, known } = this;
    const nodes = callbacks.flatMap(([name, callback]) => {
      const id = `callback-${name}`;
      const inner = new Sections(api, fields, known, this.level + 2, `${id}-`).of(callback);
      const texts = [callback.summary, ...callback.descriptions].flatMap((text) => prose(text, api));
      return this.section(id, [name], [["p", null, ...addressOf(callback)], ...texts, ...inner], 1);
    });
    return this.section("callbacks", [api.say("Callbacks")], nodes);
  }
}

function addressOf(operation: Operation): BodyNode[] {
  const server = operation.isWebhook ? "" : (operation.servers[0]?.template.replace(/\/+$/, "") ?? "");
  const start: BodyNode[] = server ? [["span", { className: "api-server", search: false }, server]] : [];
  return [methodOf(operation), " ", ["code", null, ...start, operation.path]];
}

export interface OperationRules {
  tryIt: boolean;
  /** The ids of all operations. */
  known: Set<string | undefined>;
}

export function operationPage(
  { operation, path, ids, title, label }: Listed,
  api: Api,
  rules: OperationRules,
): MadePage {
  const { id, summary, descriptions, isWebhook, method } = operation;
  const fields = new FieldLists(api, ROOM, title);
  const sections = new Sections(api, fields, rules.known);
  const details = [...sections.of(operation), ...sections.callbacksOf(operation)];
  fields.finish();
  const endpoint = isWebhook ? undefined : endpointOf(operation, api);
  const words = Object.fromEntries(TRY_IT_PHRASES.map((phrase) => [phrase, api.say(phrase)]));
  const isDeprecated = operation.fields.deprecated === true;
  const texts = [summaryAsTitle(operation) ? undefined : summary, ...descriptions].flatMap((text) =>
    prose(text, api, 2),
  );
  const lead: BodyNode[] = [
    [
      "div",
      { className: "api-address" },
      [
        "p",
        null,
        ...addressOf(operation),
        ...(isWebhook ? flag("access", "webhook") : []),
        ...(isDeprecated ? flag("deprecated", api.say("deprecated")) : []),
      ],
      ...(endpoint && rules.tryIt ? [[TRY_IT, { endpoint, words }] as BodyElement] : []),
    ],
    ...texts,
    ...externalDocs(operation.fields.externalDocs, api),
    [OWN_TEXT, null],
  ];
  const name: BodyNode[] = id ? [["p", { className: "api-fact api-id" }, "operationId: ", code(id)]] : [];
  return {
    path,
    id: ids,
    frontmatter: {
      title,
      ...(label !== title && { navTitle: label }),
      ...(texts.length === 0 && { description: `${method} ${operation.path}` }),
      badge: method,
      outline: false,
      pageClass: "api-page",
    },
    body: columns(lead, asideOf(operation, endpoint, api), [...details, ...name]),
  };
}
