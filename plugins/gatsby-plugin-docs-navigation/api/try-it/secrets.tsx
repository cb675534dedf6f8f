// What the reader has typed as credentials. It lasts from page to page, but only in memory and for one server.
import * as React from "react";
import type { Credential } from "../../base/http";
import type { TryItWords } from "../../base/try-it";
import { Field, Text } from "./inputs";

const typed = new Map<string, string>();

type Part = "user" | "secret";

const keyOf = (server: string, { scheme, name }: Credential, part: Part) =>
  JSON.stringify([URL.canParse(server) ? new URL(server).origin : server, scheme, name, part]);

const isBasic = ({ prefix }: Credential) => prefix === "Basic ";

/** Empty if nothing is typed for this server. */
export function secretOf(server: string, credential: Credential): string {
  const [user = "", secret = ""] = (["user", "secret"] as const).map((part) =>
    typed.get(keyOf(server, credential, part)),
  );
  if (!isBasic(credential)) return secret.trim();
  return user || secret ? btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${secret}`))) : "";
}

export function Secret({ server, credential, words }: { server: string; credential: Credential; words: TryItWords }) {
  const [, redraw] = React.useReducer((count: number) => count + 1, 0);
  const field = (part: Part, label: string, note?: string) => {
    const key = keyOf(server, credential, part);
    const onChange = (text: string) => (typed.set(key, text), redraw());
    return (
      <Field label={label} note={note}>
        <Text type={part === "secret" ? "password" : "text"} value={typed.get(key) ?? ""} onChange={onChange} />
      </Field>
    );
  };
  return isBasic(credential) ? (
    <>
      {field("user", words.Username)}
      {field("secret", words.Password)}
    </>
  ) : (
    field("secret", credential.scheme, credential.prefix.trim() || credential.name)
  );
}
