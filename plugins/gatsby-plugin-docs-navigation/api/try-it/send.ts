// Sends a request from the browser, straight to its server.
import type { HttpRequest } from "../../base/http";

export type Outcome =
  | { kind: "waiting" | "blocked" | "redirect" }
  | { kind: "invalid"; reason: string }
  | { kind: "answer"; status: number; statusText: string; headers: string; body: string };

/** In characters. A browser would take seconds to lay out more. */
const LONGEST_BODY = 200_000;

function bodyOf({ body }: HttpRequest<File>): BodyInit | undefined {
  if (!body || "text" in body) return body?.text;
  if ("file" in body) return body.file;
  if ("form" in body) return new URLSearchParams(body.form);
  const form = new FormData();
  for (const [name, value] of body.parts) form.append(name, typeof value === "string" ? value : value.file);
  return form;
}

/** With line breaks, if it is JSON and no digit would change. */
function readable(text: string): string {
  try {
    const value: unknown = JSON.parse(text);
    return JSON.stringify(value) === text.trim() ? JSON.stringify(value, null, 2) : text;
  } catch {
    return text;
  }
}

/** `show` is called again for each part of an answer, so that a stream shows as it comes. */
export async function send(
  given: HttpRequest<File>,
  hasSecrets: boolean,
  signal: AbortSignal,
  show: (outcome: Outcome) => void,
) {
  let request: Request;
  try {
    request = new Request(given.url, {
      method: given.method,
      headers: given.headers,
      body: bodyOf(given),
      // A browser hands most headers on to wherever a redirect leads.
      redirect: hasSecrets ? "manual" : "follow",
      credentials: "omit",
      cache: "no-store",
      referrerPolicy: "no-referrer",
      signal,
    });
  } catch (error) {
    return show({ kind: "invalid", reason: (error as Error).message });
  }
  show({ kind: "waiting" });
  const response = await fetch(request).catch(() => undefined);
  if (signal.aborted) return;
  if (!response || response.type === "opaqueredirect") return show({ kind: response ? "redirect" : "blocked" });

  const { status, statusText } = response;
  const headers = [...response.headers].map((pair) => pair.join(": ")).join("\n");
  const showBody = (body: string) => signal.aborted || show({ kind: "answer", status, statusText, headers, body });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  while (reader && text.length <= LONGEST_BODY) {
    showBody(text);
    // An answer that breaks off shows as far as it came.
    const part = await reader.read().catch(() => ({ done: true, value: "\n…" }));
    text += part.value ?? "";
    if (part.done) break;
  }
  if (text.length <= LONGEST_BODY) return void showBody(readable(text));
  showBody(`${text.slice(0, LONGEST_BODY)}\n…`);
  await reader!.cancel();
}
