// Turns what a maker gives as a body into plain nodes.
import { slug } from "github-slugger";
import { FROM, MARKDOWN } from "../../base/components";
import { absolutePath } from "../../base/paths";
import type { Place, Problems } from "../../base/problems";
import { renderFragment, type Fragment } from "../../markdown/fragment";
import { readNodes, type Part } from "../../markdown/from-nodes";
import { childrenOf, textOfNode } from "../../markdown/nodes";
import { shortened } from "../../markdown/text";
import type { BodyElement, BodyNode, MadeBody } from "../../types";

/** The props of a `Markdown` node. */
interface Asked extends Partial<Place> {
  level?: number;
}

const HEADING = /^h[1-6]$/;

function eachNode(nodes: BodyNode[], visit: (element: BodyElement) => void): void {
  for (const node of nodes) {
    if (typeof node === "string") continue;
    visit(node);
    eachNode(childrenOf(node), visit);
  }
}

/** The ids of one page. */
class Ids extends Set<string> {
  free(wanted: string): string {
    let id = wanted;
    for (let count = 1; this.has(id); count++) id = `${wanted}-${count}`;
    this.add(id);
    return id;
  }
}

/** A fragment's nodes for one place in a page. Its first headings get `level`; without one, they are only bold. */
function placed(nodes: BodyNode[], level: number | undefined, from: object, ids: Ids): BodyNode[] {
  const above: number[] = [];
  function place(node: BodyNode): BodyNode {
    if (typeof node === "string") return node;
    const [tag, props] = node;
    const children = childrenOf(node).map(place);
    if (HEADING.test(tag)) {
      if (!level) return ["p", null, ["strong", null, ...children]];
      while (above.length > 0 && above.at(-1)! >= Number(tag[1])) above.pop();
      const depth = Math.min(6, level + above.push(Number(tag[1])) - 1);
      return [`h${depth}`, { id: ids.free(String(props?.id ?? slug(textOfNode(node))) || "section") }, ...children];
    }
    const id = typeof props?.id === "string" ? { id: ids.free(props.id) } : undefined;
    const isLink = (tag === "a" && props?.href !== undefined) || (tag === "img" && props?.src !== undefined);
    return [tag, id || isLink ? { ...props, ...id, ...(isLink && { [FROM]: from }) } : props, ...children];
  }
  return nodes.map(place);
}

/** Renders each text once, however many pages show it. */
export class MadeBodies {
  private readonly fragments = new Map<string, Fragment>();

  /** `place` is that of the key that asked for the pages. */
  constructor(
    private readonly site: string,
    private readonly place: Place,
    private readonly highlight: boolean,
    private readonly problems: Problems,
  ) {}

  private async render(node: BodyElement): Promise<void> {
    const text = textOfNode(node);
    if (this.fragments.has(text)) return;
    const fragment = await renderFragment(text, this.highlight);
    this.fragments.set(text, fragment);
    const place = { ...this.place, ...(node[1] as Asked | null) };
    for (const { fault, repair } of fragment.problems) this.problems.advise(place, fault, repair);
  }

  /** `summary` is the first paragraph of its prose. */
  async read(body: MadeBody): Promise<{ part: Part; summary?: string }> {
    const nodes: BodyNode[] = typeof body === "string" ? [[MARKDOWN, { level: 2 }, body]] : body;
    const [ids, texts] = [new Ids(), [] as BodyElement[]];
    eachNode(nodes, (node) => {
      if (node[0] === MARKDOWN) texts.push(node);
      else if (typeof node[1]?.id === "string") ids.add(node[1].id);
    });
    for (const node of texts) await this.render(node);

    let summary: string | undefined;
    const expand = (node: BodyNode): BodyNode[] => {
      if (typeof node === "string") return [node];
      const [tag, props] = node;
      if (tag !== MARKDOWN) return [[tag, props, ...childrenOf(node).flatMap(expand)]];
      const { level, file = this.place.file, line = this.place.line } = (props ?? {}) as Asked;
      const own = this.fragments.get(textOfNode(node))!.nodes;
      const paragraph = level === 2 && own.find((each) => typeof each !== "string" && each[0] === "p");
      if (paragraph) summary ??= shortened(textOfNode(paragraph).replace(/\s+/g, " ").trim()) || undefined;
      return placed(own, level, { path: this.pathOf(file), file, line }, ids);
    };
    return { part: readNodes(nodes.flatMap(expand)), summary };
  }

  private readonly paths = new Map<string, string>();
  private pathOf = (file: string) =>
    this.paths.get(file) ?? this.paths.set(file, absolutePath(this.site, file)).get(file)!;
}
