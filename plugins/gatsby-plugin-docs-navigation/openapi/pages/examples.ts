// What stands beside an operation's text: code that sends its request, and examples of what is sent and answered.
import { MARKDOWN } from "../../base/components";
import type { Endpoint } from "../../base/http";
import { asText } from "../../base/values";
import { fenced } from "../../markdown/nodes";
import type { BodyElement, BodyNode } from "../../types";
import type { Api, Payload } from "../described";
import { byUse } from "../requests/endpoint";
import { samplesOf } from "../requests/samples";
import type { Operation } from "../spec/types";
import { codeBlock, tabs } from "./markup";

type Panel = [label: string, nodes: BodyNode[]];

/** The text of a page's examples, in characters. Past it, each shows only its start. */
const ROOM = 24_000;
const START = 400;

const LANGUAGES = new Map(
  Object.entries({ "c#": "csharp", "c++": "cpp", curl: "sh", node: "js", "node.js": "js", nodejs: "js" }),
);

/** Gives the code blocks of one page's examples. */
export function exampleBlocks(): (payload: Payload, title?: string) => BodyElement {
  let left = ROOM;
  return ({ text, language }, title) => {
    const room = Math.max(START, Math.min(left, ROOM / 2));
    const shown = text.length > room ? `${text.slice(0, room).replace(/\n.*$|[\ud800-\udbff]$/, "")}\n…` : text;
    left -= shown.length;
    return codeBlock(shown, language, title);
  };
}

/** The spec's own samples. One for a language that we have too replaces ours. */
function codeOf({ fields }: Operation, endpoint: Endpoint | undefined, { spec }: Api): Panel[] {
  const own = spec.list(fields["x-codeSamples"] ?? fields["x-code-samples"]).flatMap((given): Panel[] => {
    const sample = spec.fields(given);
    const [lang = "text", source] = [asText(sample.lang), spec.text(sample, "source")?.text];
    const language = LANGUAGES.get(lang.toLowerCase()) ?? lang.toLowerCase().replace(/[^\w+#-].*/, "");
    return source ? [[asText(sample.label) ?? lang, [[MARKDOWN, null, fenced(source, language)]]]] : [];
  });
  const ours = (endpoint ? samplesOf(endpoint) : []).map(({ label, language, code }): Panel => {
    const at = own.findIndex(([other]) => other.toLowerCase() === label.toLowerCase());
    return [label, at < 0 ? [codeBlock(code, language)] : own.splice(at, 1)[0]![1]];
  });
  return [...ours, ...own];
}

/** A webhook has no `endpoint`. */
export function asideOf(operation: Operation, endpoint: Endpoint | undefined, api: Api): BodyNode[] {
  const block = exampleBlocks();
  const section = (label: string, nodes: BodyNode[]): BodyNode[] =>
    nodes.length > 0 ? [["p", { className: "api-label" }, label], ...nodes] : [];
  const answers = operation.responses.flatMap(({ status, media }): Panel[] => {
    const blocks = byUse(media).flatMap((each, at) =>
      // One example that is made up says all.
      at > 0 && each.examples.length === 0
        ? []
        : api
            .payloadsOf(each, "response")
            .map((payload) => block(payload, [status, payload.name ?? each.type].join(" · "))),
    );
    return blocks.length > 0 ? [[status, blocks]] : [];
  });
  // The samples hold the first example of the body.
  const bodies = byUse(operation.body?.media ?? []).flatMap((each, at) =>
    endpoint || at > 0
      ? each.examples.length > 0
        ? api.payloadsOf(each, "request")
        : []
      : api.payloadsOf(each, "request"),
  );
  const shown = endpoint && bodies.length === 1 ? [] : bodies;
  const named = shown.map((payload, at): Panel => [
    payload.name ?? `${api.say("Example")} ${at + 1}`,
    [block(payload)],
  ]);
  return [
    ...section(api.say("Request"), tabs(codeOf(operation, endpoint, api), "api-language")),
    ...section(api.say("Request body"), tabs(named)),
    ...section(api.say("Response"), tabs(answers)),
  ];
}
