// What Swagger 2.0 says in another way than OpenAPI 3.
import { asText, type Fields } from "../../base/values";
import type { Spec } from "./spec";
import type { Body, Media, Parameter, Server } from "./types";

const STYLES: Record<string, string> = { ssv: "spaceDelimited", tsv: "tabDelimited", pipes: "pipeDelimited" };
const FORM = /^(multipart\/|application\/x-www-form-urlencoded)/i;

/** The style of a list. */
export function styleOf({ collectionFormat }: Fields): Pick<Parameter, "style" | "explode"> {
  const format = String(collectionFormat);
  return { style: Object.hasOwn(STYLES, format) ? STYLES[format] : undefined, explode: format === "multi" };
}

function typesOf(spec: Spec, operation: Fields, key: "consumes" | "produces"): string[] {
  return spec.list(operation[key] ?? spec.root[key]).flatMap((type) => asText(type) ?? []);
}

export function serversOf(spec: Spec, operation: Fields = {}): Server[] {
  const [host, path = ""] = [asText(spec.root.host), asText(spec.root.basePath)];
  const schemes = spec.list(operation.schemes ?? spec.root.schemes).map(String);
  // The secure one first.
  const ordered =
    schemes.length > 0 ? schemes.toSorted((a, b) => Number(b === "https") - Number(a === "https")) : ["https"];
  const urls = host ? ordered.map((scheme) => `${scheme}://${host}${path}`) : [path].filter(Boolean);
  return urls.map((url) => ({ template: url, url, variables: [] }));
}

/** A body is written as one parameter, and a form as one for each field. */
export function bodyOf(spec: Spec, operation: Fields, parameters: Fields[]): Body | undefined {
  const types = typesOf(spec, operation, "consumes");
  const whole = parameters.find((each) => each.in === "body");
  if (whole) {
    const media = (types.length > 0 ? types : ["application/json"]).map((type): Media => ({
      type,
      schema: whole.schema,
      examples: [],
      encoding: {},
    }));
    return { description: spec.text(whole, "description"), isRequired: whole.required === true, media };
  }
  const fields = parameters.filter((each) => each.in === "formData");
  if (fields.length === 0) return undefined;
  const required = fields.filter((each) => each.required === true).map(({ name }) => name);
  const schema = { type: "object", required, properties: Object.fromEntries(fields.map((each) => [each.name, each])) };
  const encoding = Object.fromEntries(fields.map((each) => [each.name, styleOf(each)]));
  const forms = fields.some(({ type }) => type === "file")
    ? ["multipart/form-data"]
    : types.filter((type) => FORM.test(type));
  return {
    isRequired: required.length > 0,
    media: (forms.length > 0 ? forms : ["application/x-www-form-urlencoded"]).map((type) => ({
      type,
      schema,
      examples: [],
      encoding,
    })),
  };
}

export function mediaOf(spec: Spec, operation: Fields, response: Fields): Media[] {
  const examples = new Map(Object.entries(spec.fields(response.examples)));
  const given = typesOf(spec, operation, "produces");
  const types = response.schema === undefined ? [] : given.length > 0 ? given : ["application/json"];
  return [...new Set([...types, ...examples.keys()])].map((type) => ({
    type,
    schema: response.schema,
    examples: examples.has(type) ? [{ value: examples.get(type) }] : [],
    encoding: {},
  }));
}

/** A security scheme as OpenAPI 3 has it. */
export function schemeOf(written: Fields): Fields {
  if (written.type === "basic") return { ...written, type: "http", scheme: "basic" };
  return written.type === "oauth2" && !written.flows
    ? { ...written, flows: { [String(written.flow)]: written } }
    : written;
}
