import * as React from "react";
import { requestFor, type Credential, type Input } from "../../base/http";
import type { TryItProps, TryItWords } from "../../base/try-it";
import { Control, Field, Files, initialOf, Select, Text, valueOf, type Entered } from "./inputs";
import { Secret, secretOf } from "./secrets";
import { send, type Outcome } from "./send";

const PLACES = [
  ["path", "Path parameters"],
  ["query", "Query parameters"],
  ["header", "Headers"],
] as const;

const isAbsolute = (url: string) => /^https?:\/\//i.test(url);
const isNoCookie = (each: Input | Credential) => each.in !== "cookie";

/** The server that the reader has picked among those of a spec, for its other pages. */
const picked = new Map<string, string>();

function Group({ legend, children }: { legend: string; children: React.ReactNode }) {
  return (
    React.Children.toArray(children).length > 0 && (
      <fieldset>
        <legend>{legend}</legend>
        {children}
      </fieldset>
    )
  );
}

function Answer({ outcome, words }: { outcome?: Outcome; words: TryItWords }) {
  const answer = outcome?.kind === "answer" ? outcome : undefined;
  const messages = {
    waiting: "…",
    answer: `${answer?.status} ${answer?.statusText}`,
    invalid: outcome?.kind === "invalid" && outcome.reason,
    redirect: words["The server answered with a redirect. It was not followed, so your credentials went nowhere else."],
    blocked: words[
      "The browser got no answer that it may read. The server may be out of reach, or may not allow requests from {origin} (CORS)."
    ].replace("{origin}", location.origin),
  };
  const texts = [
    [words.Headers, answer?.headers],
    [words.Response, answer?.body],
  ];
  return (
    <div className="api-answer">
      <p role="status" data-status={answer && String(answer.status)[0]}>
        {outcome && messages[outcome.kind]}
      </p>
      {texts.map(
        ([label, text]) =>
          text && (
            <pre key={label} dir="ltr" role="group" aria-label={label} tabIndex={0}>
              {text}
            </pre>
          ),
      )}
    </div>
  );
}

export function Form({ endpoint, words, hidden }: TryItProps & { hidden: boolean }) {
  const { parameters, security, bodies } = endpoint;
  // A relative server would be this site, which must get no credentials unless the reader names it.
  const servers = endpoint.servers.filter(isAbsolute);
  const [server, setServer] = React.useState(picked.get(endpoint.servers.join()) ?? servers[0] ?? "");
  const [way, setWay] = React.useState(0);
  const [type, setType] = React.useState(0);
  const [entered, setEntered] = React.useState(new Map<object, Entered>());
  const [outcome, setOutcome] = React.useState<Outcome>();
  const sending = React.useRef<AbortController>(undefined);
  React.useEffect(() => () => sending.current?.abort(), []);

  const credentials = (security[way] ?? []).filter(isNoCookie);
  const body = bodies[type];
  const text = body?.kind === "text" ? String(entered.get(body) ?? body.text) : "";
  const enter = (key: object) => (value: Entered) => setEntered((all) => new Map(all).set(key, value));
  const enteredIn = (input: Input) => entered.get(input) ?? initialOf(input);

  function submit(event: React.SyntheticEvent) {
    event.preventDefault();
    const secrets = credentials
      .map((each): [Credential, string] => [each, secretOf(server, each)])
      .filter(([, secret]) => secret);
    const request = requestFor<File>(endpoint, {
      server: server.trim(),
      valueOf: (input) => (isNoCookie(input) ? valueOf(input, enteredIn(input)) : undefined),
      filesOf: (key) => [entered.get(key) ?? []].flat().filter((each) => each instanceof File),
      secrets,
      body: body?.kind === "text" ? (text ? { ...body, text } : undefined) : body,
    });
    // A spec may describe a key as a plain header.
    const hasSecrets = secrets.length > 0 || parameters.some((input) => input.in === "header" && enteredIn(input));
    sending.current?.abort();
    sending.current = new AbortController();
    void send(request, hasSecrets, sending.current.signal, setOutcome);
  }

  const fields = (inputs: Input[]) =>
    inputs.map((input) => (
      <Field key={`${type} ${input.name}`} label={input.name} note={input.isRequired && words.required}>
        <Control input={input} entered={enteredIn(input)} onChange={enter(input)} />
      </Field>
    ));
  const ways = security.map((all) => all.map(({ scheme }) => scheme).join(" + ") || words["No authorization"]);
  return (
    <form className="api-try" aria-label={words["Try it"]} hidden={hidden} onSubmit={submit}>
      <Field label={words.Server}>
        <Text
          type="url"
          required
          pattern="[Hh][Tt][Tt][Pp][Ss]?://[^?#]+"
          value={server}
          placeholder={`https://…${isAbsolute(endpoint.servers[0] ?? "") ? "" : (endpoint.servers[0] ?? "")}`}
          choices={servers.length > 1 ? servers : undefined}
          onChange={(url) => (picked.set(endpoint.servers.join(), url), setServer(url))}
        />
      </Field>
      <Group legend={words.Authorization}>
        {ways.length > 1 && (
          <Field label={words.Authorization}>
            <Select options={ways} value={way} onChange={setWay} />
          </Field>
        )}
        {credentials.map((credential) => (
          <Secret key={credential.scheme} server={server} credential={credential} words={words} />
        ))}
      </Group>
      {PLACES.map(([place, legend]) => (
        <Group key={place} legend={words[legend]}>
          {fields(parameters.filter((input) => input.in === place))}
        </Group>
      ))}
      <Group legend={words["Request body"]}>
        {bodies.length > 1 && (
          <Field label="Content-Type">
            <Select options={bodies.map((each) => each.type)} value={type} onChange={setType} />
          </Field>
        )}
        {body && "fields" in body && fields(body.fields)}
        {body?.kind === "file" && (
          <Field key={type} label={body.type}>
            <Files onChange={enter(body)} />
          </Field>
        )}
        {body?.kind === "text" && (
          <textarea
            dir="ltr"
            aria-label={words["Request body"]}
            spellCheck={false}
            rows={Math.min(16, text.split("\n").length + 1)}
            value={text}
            onChange={({ target }) => enter(body)(target.value)}
          />
        )}
      </Group>
      {![...parameters, ...(security[way] ?? [])].every(isNoCookie) && (
        <p>{words["A browser cannot send cookies from this form."]}</p>
      )}
      <button type="submit">{words.Send}</button>
      <Answer outcome={outcome} words={words} />
    </form>
  );
}
