import type { Blockquote, Nodes, RootContent } from "mdast";

/** A block between two `:::` lines. */
export interface Container {
  name: string;
  title?: string;
  attributes: string;
  children: RootContent[];
  /** Its first line, for the position. */
  opening: Nodes;
}

/** Gives the block that a container stands for, or undefined for a container of another syntax. */
export type ContainerSyntax = (container: Container) => RootContent | undefined;

/** A node that becomes the element `hName`. One named `docs-x` becomes the component X. */
export function element(
  hName: string,
  hProperties: Record<string, string | undefined>,
  children: RootContent[],
  from: Nodes,
) {
  return { type: "blockquote", data: { hName, hProperties }, children, position: from.position } as Blockquote;
}

/** For a node that the parser did not make. Without an offset, the parser of raw HTML would drop the position or fail. */
export function positionAt(line: number) {
  const point = { line, column: 1, offset: 0 };
  return { start: point, end: point };
}

/** Whether a container's braces hold a word, as in `{open}`, `{.open}` or `{open=true}`. */
export const hasFlag = (attributes: string, flag: string): boolean =>
  new RegExp(String.raw`[{\s.]${flag}(="?true"?)?(?=[\s}])`).test(attributes.replace(/="(?!true")[^"]*"/g, '=""'));

export const paragraph = (value: string, hName?: string): RootContent => ({
  type: "paragraph",
  children: [{ type: "text", value }],
  data: { hName },
});
