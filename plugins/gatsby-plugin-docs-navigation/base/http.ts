// The request for an operation of an API. The build writes it as samples, and "Try it" sends it.
import { isFields } from "./values";

/** A parameter, or a field of a form. */
export interface Input {
  name: string;
  in: "path" | "query" | "header" | "cookie" | "form";
  /** OpenAPI's, or "json" for a value that is sent whole. */
  style: string;
  explode: boolean;
  allowReserved?: true;
  kind: "text" | "list" | "object" | "file" | "files";
  isRequired?: true;
  /** Whether a sample has it. */
  isSent?: true;
  example?: unknown;
  choices?: string[];
}

/** What one security scheme adds to a request. */
export interface Credential {
  scheme: string;
  in: "header" | "query" | "cookie";
  name: string;
  /** What stands before the secret, such as "Bearer ". */
  prefix: string;
}

export type RequestBody = { type: string } & (
  { kind: "text"; text: string } | { kind: "form" | "multipart"; fields: Input[] } | { kind: "file" }
);

export interface Endpoint {
  method: string;
  path: string;
  /** Without a slash at the end. One may be relative. */
  servers: string[];
  parameters: Input[];
  /** Any one of these lists lets the request in. */
  security: Credential[][];
  bodies: RequestBody[];
  accept?: string;
}

/** `File` is a file's name in a sample, and its bytes in a browser. */
export interface Choices<File> {
  server: string;
  /** Undefined for an input that is left out. */
  valueOf(input: Input): unknown;
  filesOf(input: Input | RequestBody): File[];
  secrets: [Credential, string][];
  body?: RequestBody;
}

type Pair = [name: string, value: string];

export interface HttpRequest<File> {
  method: string;
  url: string;
  headers: Pair[];
  body?:
    { text: string } | { form: Pair[] } | { parts: [name: string, value: string | { file: File }][] } | { file: File };
}

const DELIMITERS = new Map(Object.entries({ spaceDelimited: " ", pipeDelimited: "|", tabDelimited: "\t" }));
const LONE_SURROGATE = /\p{Surrogate}/gu;
/** Those reserved signs that cannot end the value. */
const RESERVED = /%(3A|2F|3F|40|24|2C|3B|3D)/g;
const NOT_IN_HEADER = /[^ -~]+/gu;
const NOT_IN_HEADER_NAME = /[^\w!#$%&'*+.^`|~-]/g;

export const encode = (text: string): string =>
  encodeURIComponent(text.replace(LONE_SURROGATE, "\ufffd")).replace(
    /[!'()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );

export const asString = (value: unknown): string =>
  value == null ? "" : typeof value === "object" ? JSON.stringify(value) : String(value);

/** Nested keys in brackets, as in `filter[size][min]`. */
function deepPairs(name: string, value: unknown): Pair[] {
  if (typeof value !== "object" || !value) return [[name, asString(value)]];
  return Object.entries(value).flatMap(([key, inner]) => deepPairs(`${name}[${key}]`, inner));
}

/** The names and values that stand for an input, each after `escape`. */
function pairsOf({ name, style, explode }: Input, value: unknown, escape: (text: string) => string): Pair[] {
  const escaped = (pairs: Pair[]) => pairs.map(([key, text]): Pair => [escape(key), escape(text)]);
  if (style === "json") return escaped([[name, JSON.stringify(value)]]);
  if (style === "deepObject") return escaped(deepPairs(name, value));
  const pairs = isFields(value)
    ? escaped(Object.entries(value).map(([key, inner]) => [key, asString(inner)]))
    : escaped([value].flat().map((item) => [name, asString(item)]));
  if (explode) return pairs;
  const delimiter = DELIMITERS.get(style);
  const items = pairs.flatMap((pair) => (isFields(value) ? pair : pair[1]));
  return [[escape(name), items.join(delimiter ? escape(delimiter) : ",")]];
}

/** An input's value in a path or a header. */
function inline(input: Input, value: unknown, escape: (text: string) => string): string {
  const pairs = pairsOf(input, value, escape);
  if (input.style === "matrix") return pairs.map(([key, text]) => `;${key}${text && "="}${text}`).join("");
  const items = pairs.map((pair) =>
    input.explode && isFields(value) && input.style !== "json" ? pair.join("=") : pair[1],
  );
  return input.style === "label" ? `.${items.join(".")}` : items.join();
}

const asItIs = (text: string) => text;
const joinPairs = (pairs: Pair[], between: string) => pairs.map((pair) => pair.join("=")).join(between);

function bodyOf<File>({ body, valueOf, filesOf }: Choices<File>): HttpRequest<File>["body"] {
  if (!body || body.kind === "text") return body && { text: body.text };
  if (body.kind === "file") return filesOf(body).map((file) => ({ file }))[0];
  const texts = (field: Input) => (valueOf(field) === undefined ? [] : pairsOf(field, valueOf(field), asItIs));
  if (body.kind === "form") return { form: body.fields.flatMap(texts) };
  const parts = body.fields.flatMap<[string, string | { file: File }]>((field) =>
    field.kind.startsWith("file") ? filesOf(field).map((file) => [field.name, { file }]) : texts(field),
  );
  return parts.length > 0 ? { parts } : undefined;
}

export function requestFor<File>(endpoint: Endpoint, choices: Choices<File>): HttpRequest<File> {
  const { server, valueOf, secrets } = choices;
  const given = (place: Input["in"]) =>
    endpoint.parameters.filter((input) => input.in === place && valueOf(input) !== undefined);
  const secretsIn = (place: Credential["in"], escape: typeof encode) =>
    secrets.flatMap(([{ name, prefix, in: where }, secret]): Pair[] =>
      where === place ? [[escape(name), escape(prefix + secret)]] : [],
    );
  const encodedIn = (place: "query" | "cookie") => [
    ...given(place).flatMap((input) =>
      pairsOf(input, valueOf(input), (text) =>
        input.allowReserved ? encode(text).replace(RESERVED, decodeURIComponent) : encode(text),
      ),
    ),
    ...secretsIn(place, encode),
  ];

  // Some specs tell two operations on one path apart by a query or an anchor.
  const [path = "", ...fixed] = `/${endpoint.path.replace(/^\/|#.*/g, "")}`.split("?");
  const filled = (template: string) =>
    template.replace(/\{([^{}]*)\}|[^\w!$&()*+,./:;=@~%-]/gu, (whole, name?: string) => {
      const input = given("path").find((each) => each.name === name);
      return input ? inline(input, valueOf(input), encode) : encode(whole);
    });
  const query = [filled(fixed.join("?")), joinPairs(encodedIn("query"), "&")].filter(Boolean).join("&");

  const body = bodyOf(choices);
  const cookies = joinPairs(encodedIn("cookie"), "; ");
  const all: (Pair | undefined)[] = [
    endpoint.accept ? ["Accept", endpoint.accept] : undefined,
    // The type of a multipart body holds its boundary, which the sender picks.
    body && !("parts" in body) ? ["Content-Type", choices.body!.type] : undefined,
    ...given("header").map((input): Pair => [input.name, inline(input, valueOf(input), asItIs)]),
    ...secretsIn("header", asItIs),
    cookies ? ["Cookie", cookies] : undefined,
  ];
  const headers = all.flatMap((pair): [string, Pair][] =>
    pair
      ? [
          [
            pair[0].toLowerCase(),
            [pair[0].replace(NOT_IN_HEADER_NAME, "-"), pair[1].trim().replace(NOT_IN_HEADER, encode)],
          ],
        ]
      : [],
  );
  const url = server.replace(/\/+$/, "") + filled(path) + (query && `?${query}`);
  return { method: endpoint.method, url, headers: [...new Map(headers).values()], body };
}
