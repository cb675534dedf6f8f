// A code block marked `npm2yarn`, as Docusaurus writes it, becomes tabs for npm, Yarn and pnpm.
import type { Code, Nodes, Parents } from "mdast";
import { optional } from "../media/optional";
import type { Context } from "../types";
import { element } from "./nodes";

type Manager = "yarn" | "pnpm";
type Convert = (command: string, to: Manager) => string;

const MARK = /("[^"]*"|'[^']*')|(?<!\S)npm2yarn(?!\S)/g;
const QUOTED = String.raw`"[^"\n]*"|'[^'\n]*'`;
const COMMAND_START = String.raw`(?<=(?:^[ \t]*(?:[$>%] )?|[;&|(][ \t]*)(?:(?:sudo|\w+=\S*) +)*)`;
const ARGUMENT = String.raw`[ \t]+(?!#|\d>)(?:${QUOTED}|\\\n[ \t]*|[^\s;&|<>()])+`;
/** The library takes any "npm" for a command, even in a comment, and only the first "npx". So it gets one at a time. */
const COMMAND = new RegExp(
  String.raw`${QUOTED}|(?<!\S)#.*|${COMMAND_START}(np[mx](?![^\s;&|)])(?:${ARGUMENT})*)`,
  "gm",
);

function convertCommand(command: string, to: Manager, convert: Convert): string {
  if (command === "npm ci") return `${to} install --frozen-lockfile`;
  // Only npx asks before it installs.
  const converted = convert(command.replace(/^npx +(-y|--yes) /, "npx "), to);
  // What has no counterpart still works with npm.
  return converted.includes("couldn't auto-convert") ? command : converted;
}

const infoOf = ({ lang, meta }: Code) => `${lang ?? ""} ${meta ?? ""}`;
const withoutMark = (info: string) => info.replace(MARK, "$1");

function markedBlocks(node: Nodes): [Code, Parents][] {
  if (!("children" in node)) return [];
  return node.children.flatMap((child) =>
    child.type === "code" && withoutMark(infoOf(child)) !== infoOf(child) ? [[child, node]] : markedBlocks(child),
  );
}

export async function addManagerTabs(tree: Nodes, context: Context): Promise<void> {
  const blocks = markedBlocks(tree);
  const library =
    blocks[0] && (await optional("npm-to-yarn", import("npm-to-yarn"), context.at(blocks[0][0]), context));
  for (const [block, { children }] of library ? blocks : []) {
    const [lang, ...meta] = withoutMark(infoOf(block)).split(" ");
    const codeFor = (to: Manager) =>
      block.value.replace(COMMAND, (match, command?: string) =>
        command ? convertCommand(command, to, library!.default) : match,
      );
    const codes = Object.entries({ npm: block.value, Yarn: codeFor("yarn"), pnpm: codeFor("pnpm") });
    if (codes.every(([, value]) => value === block.value)) continue;
    const tabs = codes.map(([label, value]) =>
      element("docs-tabitem", { label }, [{ ...block, lang: lang || "sh", meta: meta.join(" "), value }], block),
    );
    // See `keepCase` in raw-html.ts.
    (children as Nodes[]).splice(
      (children as Nodes[]).indexOf(block),
      1,
      element("docs-tabs", { "group^id": "npm" }, tabs, block),
    );
  }
}
