// Reads the operations of a spec.
import { Refusal } from "../../base/problems";
import { asText, isFields, type Fields } from "../../base/values";
import { isRef, type Spec } from "./spec";
import * as swagger from "./swagger";
import type { Body, Example, Media, Operation, Parameter, Requirement, Response, Server } from "./types";

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/i;
const OF_PATH = /^(summary|description|servers|parameters)$/;
const PLACES = ["path", "query", "header", "cookie"];

/** The marks by which the tools of Redocly, Stoplight, Mintlify and Scalar keep a part from readers. */
export const isInternal = (fields: Fields): boolean =>
  ["x-internal", "x-excluded", "x-hidden", "x-scalar-ignore"].some((key) => fields[key] === true);

export const isSwagger = ({ root }: Spec): boolean => root.swagger !== undefined;

export function schemesOf(spec: Spec): Map<string, Fields> {
  const written = isSwagger(spec) ? spec.root.securityDefinitions : spec.fields(spec.root.components).securitySchemes;
  return new Map(
    Object.entries(spec.fields(written)).map(([name, each]) => [name, swagger.schemeOf(spec.fields(each))]),
  );
}

function serverOf(spec: Spec, given: unknown): Server[] {
  const server = spec.fields(given);
  const template = asText(server.url);
  if (!template) return [];
  const variables = new Map(
    Object.entries(spec.fields(server.variables)).map(([name, each]) => [name, spec.fields(each)]),
  );
  const url = template.replace(/\{([^{}]*)\}/g, (_, name: string) => String(variables.get(name)?.default ?? name));
  return [{ template, url, description: spec.text(server, "description"), variables: [...variables] }];
}

/** Those of the first owner that has any. */
export function serversOf(spec: Spec, ...owners: Fields[]): Server[] {
  if (isSwagger(spec)) return swagger.serversOf(spec, owners[0]);
  const lists = [...owners, spec.root].map((owner) => spec.list(owner.servers).flatMap((each) => serverOf(spec, each)));
  return lists.find((servers) => servers.length > 0) ?? [];
}

/** An example is data, so a `$ref` in it may be what it shows. One that is all of it, and names something, is followed. */
function exampleValue(spec: Spec, value: unknown): unknown {
  try {
    return isRef(value) && Object.keys(value).length === 1 ? spec.find(value.$ref, value) : value;
  } catch (error) {
    if (error instanceof Refusal) return value;
    throw error;
  }
}

function examplesOf(spec: Spec, owner: Fields): Example[] {
  const named = Object.entries(spec.fields(owner.examples)).flatMap(([key, given]) => {
    const example = spec.fields(given);
    const value = exampleValue(spec, example.value ?? example.dataValue);
    return value === undefined ? [] : { name: asText(example.summary) ?? key, value };
  });
  const own = owner.example ?? owner["x-example"];
  return named.length > 0 || own === undefined ? named : [{ value: exampleValue(spec, own) }];
}

const mediaOf = (spec: Spec, content: unknown): Media[] =>
  Object.entries(spec.fields(content)).map(([type, given]) => {
    const media = spec.fields(given);
    return {
      type,
      schema: media.schema ?? media.itemSchema,
      examples: examplesOf(spec, media),
      encoding: spec.fields(media.encoding),
    };
  });

function parameterOf(spec: Spec, fields: Fields, name: string, place: string): Parameter {
  const [media] = mediaOf(spec, fields.content);
  const own = examplesOf(spec, fields);
  return {
    name,
    in: place,
    isRequired: fields.required === true || place === "path",
    isDeprecated: fields.deprecated === true,
    description: spec.text(fields, "description"),
    // In Swagger a parameter is its own schema.
    schema: fields.schema ?? media?.schema ?? (fields.type === undefined ? undefined : fields),
    examples: own.length > 0 ? own : (media?.examples ?? []),
    allowReserved: fields.allowReserved === true,
    ...(isSwagger(spec)
      ? swagger.styleOf(fields)
      : {
          style: media?.type.includes("json") ? "json" : asText(fields.style),
          explode: typeof fields.explode === "boolean" ? fields.explode : undefined,
        }),
  };
}

/** An operation's own replace its path's. */
function writtenParameters(spec: Spec, owners: Fields[]): Fields[] {
  const byName = new Map<string, Fields>();
  for (const given of owners.flatMap((owner) => spec.list(owner.parameters))) {
    const fields = spec.fields(given);
    const places = isSwagger(spec) ? [...PLACES, "body", "formData"] : PLACES;
    if (asText(fields.name) && places.includes(String(fields.in))) byName.set(`${fields.in} ${fields.name}`, fields);
    else if (isFields(spec.follow(given)))
      spec.warn(fields, "in", "This parameter is left out.", `Give it a "name", and an "in" of: ${places.join(", ")}.`);
  }
  return [...byName.values()].filter((fields) => !isInternal(fields));
}

function bodyOf(spec: Spec, given: unknown): Body | undefined {
  const body = spec.fields(given);
  const [description, media] = [spec.text(body, "description"), mediaOf(spec, body.content)];
  return description || media.length > 0 ? { description, isRequired: body.required === true, media } : undefined;
}

function responseOf(spec: Spec, operation: Fields, status: string, response: Fields): Response {
  const headers = Object.entries(spec.fields(response.headers)).map(
    ([name, given]) => [name, spec.fields(given)] as const,
  );
  return {
    status,
    description: spec.text(response, "description"),
    headers: headers.flatMap(([name, fields]) => (isInternal(fields) ? [] : parameterOf(spec, fields, name, "header"))),
    media: isSwagger(spec) ? swagger.mediaOf(spec, operation, response) : mediaOf(spec, response.content),
    links: spec.entries(response.links).map(([name, given]) => {
      const link = spec.fields(given);
      return { name, id: asText(link.operationId), description: spec.text(link, "description") };
    }),
  };
}

function securityOf(spec: Spec, owner: Fields): Requirement[] {
  const schemes = schemesOf(spec);
  return spec.list(owner.security).map((given) =>
    Object.entries(spec.fields(given)).map(([name, scopes]) => {
      if (!schemes.has(name))
        spec.warn(
          owner,
          "security",
          `The security scheme "${name}" is not defined.`,
          "Define it, or correct the name.",
        );
      return [name, spec.list(scopes).map(String)];
    }),
  );
}

type Kind = "path" | "webhook" | "callback";

function operationOf(spec: Spec, path: string, item: Fields, method: string, kind: Kind): Operation {
  const fields = spec.fields(item[method]);
  const written = writtenParameters(spec, [item, fields]);
  const responses = spec.entries(fields.responses).map(([status, given]) => [status, spec.fields(given)] as const);
  // A callback's own callbacks could go on without end.
  const callbacks = kind === "callback" ? [] : spec.entries(fields.callbacks);
  return {
    fields,
    method: method.toUpperCase(),
    path,
    id: asText(fields.operationId),
    isWebhook: kind !== "path",
    summary: spec.text(fields, "summary") ?? spec.text(item, "summary"),
    descriptions: [fields, item].flatMap((owner) => spec.text(owner, "description") ?? []),
    tags: [...new Set(spec.list(fields.tags).flatMap((tag) => asText(tag) ?? []))],
    servers: serversOf(spec, fields, item),
    // What the API asks of its callers is not asked of it in turn.
    security: securityOf(spec, fields.security === undefined && kind === "path" ? spec.root : fields),
    parameters: written.flatMap((each) =>
      PLACES.includes(String(each.in)) ? parameterOf(spec, each, String(each.name), String(each.in)) : [],
    ),
    body: isSwagger(spec) ? swagger.bodyOf(spec, fields, written) : bodyOf(spec, fields.requestBody),
    responses: responses.flatMap(([status, response]) =>
      isInternal(response) ? [] : responseOf(spec, fields, status, response),
    ),
    callbacks: callbacks.flatMap(([name, given]) =>
      operationsIn(spec, given, "callback").map((each): [string, Operation] => [name, each]),
    ),
  };
}

function operationsIn(spec: Spec, paths: unknown, kind: Kind): Operation[] {
  // A webhook may have any name.
  const items = kind === "webhook" ? Object.entries(spec.fields(paths)) : spec.entries(paths);
  return items.flatMap(([path, given]) => {
    const item = spec.fields(given);
    if (!isFields(given))
      spec.warn(spec.fields(paths), path, `"${path}" holds no operations.`, 'Give it a method, such as "get".');
    if (isInternal(item)) return [];
    return spec.entries(item).flatMap(([key, operation]) => {
      if (OF_PATH.test(key)) return [];
      if (!METHOD.test(key))
        return (
          spec.warn(item, key, `"${key}" is no method of HTTP, and is left out.`, "Correct it, or its indentation.") ??
          []
        );
      if (!isFields(operation)) spec.warn(item, key, `"${key}" of "${path}" is empty.`, "Describe the operation.");
      return isInternal(spec.fields(operation)) ? [] : operationOf(spec, path, item, key, kind);
    });
  });
}

/** In the order of the spec, and webhooks last. */
export function operationsOf(spec: Spec): Operation[] {
  const { paths, webhooks, "x-webhooks": earlier, tags } = spec.root;
  const internal = new Set(
    spec.list(tags).flatMap((given) => (isInternal(spec.fields(given)) ? [asText(spec.fields(given).name)] : [])),
  );
  return [...operationsIn(spec, paths, "path"), ...operationsIn(spec, webhooks ?? earlier, "webhook")].filter(
    (operation) => !operation.tags.some((tag) => internal.has(tag)),
  );
}
