// A request as code. Whatever the spec's examples hold stays inside its quotes.
import { encode, requestFor, type Endpoint, type HttpRequest } from "../../base/http";
import { isJson, LONG_NUMBER } from "./payloads";

export interface Sample {
  label: string;
  language: string;
  code: string;
}

interface Sampled extends HttpRequest<string> {
  /** Whether it needs a user's name and password. */
  isBasic: boolean;
  /** The body's value, if it is JSON that any language reads alike. */
  json?: { value: unknown };
}

/** For a spec that names no server, or only a path. */
const SOME_SERVER = "https://api.example.com";
const FILE = "file.bin";

const indented = (text: string, by: string) => text.replaceAll("\n", `\n${by}`);

/** A string of JSON is one of JavaScript and of Python too. */
const quoted = (text: string) => JSON.stringify(text);
/** No argument can hold a zero byte. */
const forShell = (text: string) => `'${text.replaceAll("\0", "").replaceAll("'", String.raw`'\''`)}'`;

function curl({ method, url, headers, body, isBasic }: Sampled): string {
  const option = (name: string, value: string) => `${name} ${forShell(value)}`;
  const lines = [
    `curl ${method === "HEAD" ? "--head " : method === "GET" && !body ? "" : `-X ${method} `}${forShell(url)}`,
    ...(isBasic ? [option("-u", "USERNAME:PASSWORD")] : []),
    ...headers.map(([name, value]) => option("-H", value ? `${name}: ${value}` : `${name};`)),
  ];
  if (body && "text" in body) lines.push(option("--data-raw", body.text));
  else if (body && "file" in body) lines.push(option("--data-binary", `@${body.file}`));
  else if (body && "form" in body)
    lines.push(...body.form.map(([name, value]) => option("--data-urlencode", `${encode(name)}=${value}`)));
  else
    for (const [name, value] of body?.parts ?? [])
      lines.push(
        typeof value === "string"
          ? option("--form-string", `${name}=${value}`)
          : option("-F", `${name}=@${value.file}`),
      );
  return lines.join(" \\\n  ");
}

const block = (open: string, items: string[], close: string, by: string) =>
  items.length === 0
    ? open + close
    : `${open}\n${items.map((item) => `${by}${indented(item, by)},\n`).join("")}${close}`;

function javascript({ method, url, headers, body: given, isBasic, json }: Sampled): string {
  const isBodiless = method === "GET" || method === "HEAD";
  const body = isBodiless ? undefined : given;
  const blob = (file: string) => `await openAsBlob(${quoted(file)})`;
  const before: string[] = given && isBodiless ? [`// fetch() cannot send this operation's body with ${method}.`] : [];
  let sent: string | undefined;
  if (body && "text" in body)
    sent = json ? `JSON.stringify(${JSON.stringify(json.value, null, 2)})` : quoted(body.text);
  else if (body && "file" in body) sent = blob(body.file);
  else if (body && "form" in body)
    sent = `new URLSearchParams(${block(
      "[",
      body.form.map((pair) => `[${pair.map(quoted).join(", ")}]`),
      "]",
      "  ",
    )})`;
  else if (body) {
    const appended = body.parts.map(
      ([name, value]) =>
        `form.append(${quoted(name)}, ${typeof value === "string" ? quoted(value) : `${blob(value.file)}, ${quoted(value.file)}`});`,
    );
    before.push(["const form = new FormData();", ...appended].join("\n"));
    sent = "form";
  }
  const hasFile =
    body && ("file" in body || ("parts" in body && body.parts.some(([, value]) => typeof value !== "string")));
  const pairs = [
    ...(isBasic ? ['"Authorization": "Basic " + btoa("USERNAME:PASSWORD")'] : []),
    ...headers.map((pair) => pair.map(quoted).join(": ")),
  ];
  const options = [
    ...(method === "GET" ? [] : [`method: ${quoted(method)}`]),
    ...(pairs.length > 0 ? [`headers: ${block("{", pairs, "}", "  ")}`] : []),
    ...(sent ? [`body: ${sent}`] : []),
  ];
  return [
    ...(hasFile ? ['import { openAsBlob } from "node:fs";'] : []),
    ...before,
    `const response = await fetch(${quoted(url)}${options.length > 0 ? `, ${block("{", options, "}", "  ")}` : ""});\nconsole.log(await response.text());`,
  ].join("\n\n");
}

function pythonValue(value: unknown): string {
  if (value === null || typeof value === "boolean") return value === null ? "None" : value ? "True" : "False";
  if (Array.isArray(value)) return block("[", value.map(pythonValue), "]", "    ");
  if (typeof value !== "object") return JSON.stringify(value);
  return block(
    "{",
    Object.entries(value).map(([key, inner]) => `${quoted(key)}: ${pythonValue(inner)}`),
    "}",
    "    ",
  );
}

function python({ method, url, headers, body, isBasic, json }: Sampled): string {
  const opened = (file: string) => `open(${quoted(file)}, "rb")`;
  const pairs = (items: [string, string][]) =>
    block(
      "[",
      items.map(([name, value]) => `(${quoted(name)}, ${value})`),
      "]",
      "    ",
    );
  const isNamed = method !== "TRACE" && method !== "QUERY";
  const given = [
    ...(isNamed ? [] : [quoted(method)]),
    quoted(url),
    ...(isBasic ? ['auth=("USERNAME", "PASSWORD")'] : []),
    ...(headers.length > 0 ? [`headers=${pythonValue(Object.fromEntries(headers))}`] : []),
  ];
  if (body && "text" in body)
    given.push(json ? `json=${pythonValue(json.value)}` : `data=${quoted(body.text)}.encode()`);
  else if (body && "file" in body) given.push(`data=${opened(body.file)}`);
  else if (body && "form" in body) given.push(`data=${pairs(body.form.map(([name, value]) => [name, quoted(value)]))}`);
  else if (body) {
    // A part without a file's name is a plain field.
    const part = (value: string | { file: string }) =>
      typeof value === "string" ? `(None, ${quoted(value)})` : opened(value.file);
    given.push(`files=${pairs(body.parts.map(([name, value]) => [name, part(value)]))}`);
  }
  const call = `requests.${isNamed ? method.toLowerCase() : "request"}(`;
  return `import requests\n\nresponse = ${given.length > 1 ? block(call, given, ")", "    ") : `${call}${given[0]})`}\nprint(response.text)`;
}

function jsonIn(text: string): Sampled["json"] {
  // In JavaScript, "__proto__" would be no key.
  if (LONG_NUMBER.test(text) || text.includes('"__proto__"')) return undefined;
  try {
    return /^\s*[[{]/.test(text) ? { value: JSON.parse(text) } : undefined;
  } catch {
    return undefined;
  }
}

export function samplesOf(endpoint: Endpoint): Sample[] {
  const [[given = ""], [credentials = []], [body]] = [endpoint.servers, endpoint.security, endpoint.bodies];
  const server = /^https?:\/\//i.test(given) ? given : `${SOME_SERVER}/${given.replace(/^[./]+/, "")}`;
  const others = credentials.filter(({ prefix }) => prefix !== "Basic ");
  const request = requestFor(endpoint, {
    server: server.replace(/[\s"<>[\]{}\\^`|]/g, (sign) =>
      /^https?:\/\/\[/i.test(server) && "[]".includes(sign) ? sign : encode(sign),
    ),
    valueOf: ({ isSent, example }) => (isSent ? (example ?? "") : undefined),
    filesOf: () => [FILE],
    secrets: others.map((each) => [each, each.prefix ? "YOUR_TOKEN" : "YOUR_API_KEY"]),
    body: endpoint.method === "HEAD" ? undefined : body,
  });
  const json = body?.kind === "text" && isJson(body.type) ? jsonIn(body.text) : undefined;
  const sampled = { ...request, json, isBasic: others.length < credentials.length };
  return [
    { label: "curl", language: "sh", code: curl(sampled) },
    { label: "JavaScript", language: "js", code: javascript(sampled) },
    { label: "Python", language: "python", code: python(sampled) },
  ];
}
