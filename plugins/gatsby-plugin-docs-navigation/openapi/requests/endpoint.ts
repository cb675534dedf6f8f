// What it takes to call an operation.
import { asString, type Credential, type Endpoint, type Input, type RequestBody } from "../../base/http";
import { asList, asText, isFields, type Fields } from "../../base/values";
import type { Api } from "../described";
import type { Shape } from "../spec/shapes";
import type { Media, Operation, Parameter } from "../spec/types";
import { bounded } from "./examples";
import { isBinary, isJson, isXml } from "./payloads";

const TEXT = /^text\/|json|xml|yaml|graphql|javascript/i;
/** The spec describes these by other means. */
const SET_BY_BODY = /^content-(type|length)$/i;
const MOST_CHOICES = 100;

function kindOf(shape: Shape, { shapes, examples }: Api): Input["kind"] {
  const { parts } = examples.chosen(shape);
  if (parts.some(isBinary)) return "file";
  const list = parts.find(({ types }) => types.has("array"));
  if (list) return isBinary(shapes.of(...list.items)) ? "files" : "list";
  return parts.some(({ types }) => types.has("object")) ? "object" : "text";
}

function choicesOf({ types, keywords }: Shape): string[] | undefined {
  const choices = asList(keywords.enum ?? (types.has("boolean") ? [true, false] : undefined)).filter(
    (each) => each !== null,
  );
  return choices.length > 0 && choices.length <= MOST_CHOICES
    ? choices.map((each) => asString(bounded(each)))
    : undefined;
}

function inputOf(parameter: Parameter, api: Api): Input {
  const { name, isRequired, schema, examples, allowReserved } = parameter;
  const shape = api.shapes.of(schema);
  const style = parameter.style ?? (parameter.in === "path" || parameter.in === "header" ? "simple" : "form");
  const kind = kindOf(shape, api);
  return {
    name,
    in: parameter.in as Input["in"],
    style,
    explode: parameter.explode ?? style === "form",
    allowReserved: allowReserved || undefined,
    kind: kind.startsWith("file") ? "text" : kind,
    isRequired: isRequired || undefined,
    isSent: isRequired || undefined,
    example: bounded(examples[0]?.value) ?? api.examples.of(shape, "request"),
    choices: choicesOf(shape),
  };
}

function fieldsOf({ schema, examples, encoding }: Media, isMultipart: boolean, api: Api): Input[] {
  const shape = api.shapes.of(schema);
  const { parts } = api.examples.chosen(shape);
  const [written, made] = [bounded(examples[0]?.value), api.examples.of(shape, "request")];
  const values = new Map(Object.entries([written, made].find(isFields) ?? {}));
  const properties = new Map(parts.flatMap((part) => api.shapes.propertiesOf(part, "request")));
  const isRequired = (name: string) => parts.some(({ required }) => required.has(name));
  const hasRequired = [...properties.keys()].some(isRequired);
  return [...new Set([...properties.keys(), ...values.keys()])].map((name) => {
    const inner = properties.get(name) ?? api.shapes.of();
    const { style, explode } = api.spec.fields(Object.hasOwn(encoding, name) ? encoding[name] : undefined);
    const kind = kindOf(inner, api);
    const isFile = kind.startsWith("file");
    return {
      name,
      in: "form",
      style: asText(style) ?? (kind === "object" && (isMultipart || explode === undefined) ? "json" : "form"),
      explode: typeof explode === "boolean" ? explode : (style ?? "form") === "form",
      kind: isFile && !isMultipart ? "text" : kind,
      isRequired: isRequired(name) || undefined,
      isSent: isRequired(name) || isFile || (values.has(name) && (isFields(written) || !hasRequired)) || undefined,
      example: values.get(name) ?? api.examples.of(inner, "request"),
      choices: choicesOf(inner),
    };
  });
}

function bodyOf(media: Media, api: Api): RequestBody {
  const { type } = media;
  if (/^multipart\/form-data/i.test(type)) return { type, kind: "multipart", fields: fieldsOf(media, true, api) };
  if (/x-www-form-urlencoded/i.test(type)) return { type, kind: "form", fields: fieldsOf(media, false, api) };
  const shape = api.shapes.of(media.schema);
  const isFile = isBinary(shape) || !(TEXT.test(type) || (isJson(type) && media.schema !== undefined));
  if (isFile) return { type: type.includes("*") ? "application/octet-stream" : type, kind: "file" };
  const exact = type.includes("*") ? (isJson(type) ? "application/json" : "text/plain") : type;
  return { type: exact, kind: "text", text: api.payloadsOf(media, "request")[0]?.text ?? (isJson(type) ? "{}" : "") };
}

function credentialOf(scheme: string, { type, in: place, name, scheme: kind }: Fields): Credential[] {
  if (type === "apiKey" && (place === "header" || place === "query" || place === "cookie"))
    return [{ scheme, in: place, name: String(name), prefix: "" }];
  if (type !== "http" && type !== "oauth2" && type !== "openIdConnect") return [];
  const word = (type === "http" && asText(kind)?.toLowerCase()) || "bearer";
  return [{ scheme, in: "header", name: "Authorization", prefix: `${word[0]!.toUpperCase()}${word.slice(1)} ` }];
}

/** JSON is what most readers send, and XML what the fewest do. */
export const byUse = (media: Media[]): Media[] =>
  media.toSorted(
    (a, b) => Number(isJson(b.type)) - Number(isJson(a.type)) || Number(isXml(a.type)) - Number(isXml(b.type)),
  );

export function endpointOf(operation: Operation, api: Api): Endpoint {
  const { method, path, servers, security, body, responses } = operation;
  const credentials = security.map((all) => all.flatMap(([name]) => credentialOf(name, api.schemes.get(name) ?? {})));
  const isCredential = ({ name, in: place }: Parameter) =>
    credentials.flat().some((each) => each.in === place && each.name.toLowerCase() === name.toLowerCase());
  const parameters = operation.parameters.filter(
    (each) => !isCredential(each) && !(each.in === "header" && SET_BY_BODY.test(each.name)),
  );
  const undescribed = [...path.matchAll(/\{([^{}]+)\}/g)]
    .map(([, name]): Parameter => ({
      name: name!,
      in: "path",
      isRequired: true,
      isDeprecated: false,
      schema: {},
      examples: [],
    }))
    .filter(({ name }) => !parameters.some((each) => each.in === "path" && each.name === name));
  const [answer] = byUse(responses.find(({ status }) => status.startsWith("2"))?.media ?? []);
  return {
    method,
    path,
    servers: servers.map(({ url }) => url.replace(/\/+$/, "").replace(/^\/\//, "https://")),
    parameters: [...undescribed, ...parameters].map((each) => inputOf(each, api)),
    // With a credential first, since most requests need one.
    security: credentials.toSorted((a, b) => Number(a.length === 0) - Number(b.length === 0)),
    bodies: byUse(body?.media ?? []).map((media) => bodyOf(media, api)),
    accept: answer?.type.includes("*") ? undefined : answer?.type,
  };
}
