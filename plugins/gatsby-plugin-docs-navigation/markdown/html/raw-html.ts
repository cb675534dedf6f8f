import type { Root as HtmlRoot } from "hast";
import { htmlTagNames } from "html-tag-names";
import { mathmlTagNames } from "mathml-tag-names";
import type { Html, Nodes, Root } from "mdast";
import { svgTagNames } from "svg-tag-names";
import { escapeHtml } from "../../base/html";
import { LIMITS, tooDeepFault } from "../../base/limits";
import { eachElement } from "../elements";
import { wrapStrayTags } from "../headings/heading-marks";
import type { Context } from "../types";

const HTML = new Set(htmlTagNames);
const WITH_DRAWINGS = new Set([...htmlTagNames, ...svgTagNames, ...mathmlTagNames].map((name) => name.toLowerCase()));
/** Tags that belong to a whole document, or that would swallow what follows them. */
const SHOWN_AS_TEXT =
  /^(html|head|body|base|meta|link|script|template|slot|xmp|plaintext|listing|noembed|noframes|frame|frameset|content|element|command|shadow|isindex|keygen|nextid)$/;
/** Tags that are real only if they are closed. Otherwise they are placeholders, as in `run <command> <your-name>`. */
const NEEDS_END =
  /-|^(title|textarea|style|iframe|noscript|object|select|option|label|data|time|output|address|dir|map|menu|var|canvas|video|audio|dialog|button|form|table|section|header)$/;
/** Tags that need no end, and so do not deepen the page when they have none. */
const ENDS_ITSELF =
  /^(a|area|br|col|colgroup|dd|dt|embed|hr|img|input|li|option|p|param|rp|rt|source|t[dhr]|tbody|tfoot|thead|track|wbr)$/;
const TAG = /<!--[\s\S]*?(?:-->|$)|<(\/?)([a-z][\w.:-]*)(?![\w.:-])((?:[^<>"']|"[^"]*"|'[^']*')*|[^<>]*)>/gi;

/** HTML's parser would turn `groupId` into `groupid`, so until it has run, a capital is written as "^" and the letter. */
const keepCase = (attributes: string) =>
  attributes.replace(/=\s*(?:"[^"]*"|'[^']*'|\S+)|(?<=[a-z][A-Z]*)[A-Z]/g, (match) =>
    match[0] === "=" ? match : `^${match}`,
  );

function htmlNodes(tree: Root, context: Context): Html[] {
  const nodes: Html[] = [];
  const visit = (node: Nodes): void => {
    if (node.type === "heading") wrapStrayTags(node, context.components);
    if (node.type === "html") nodes.push(node);
    else if ("children" in node) node.children.forEach(visit);
  };
  visit(tree);
  return nodes;
}

/** Makes raw HTML safe to parse: components get their own tags, and what is not HTML, as in `List<String>`, becomes text. */
export function guardRawHtml(tree: Root, context: Context): "none" | "present" | "too deep" {
  const nodes = htmlNodes(tree, context);
  const ends = nodes.flatMap(({ value }) => [...value.matchAll(/<\/([\w.:-]+)|<([\w.:-]+)[^<>]*\/>/g)]);
  const closed = new Set(ends.map((match) => (match[1] ?? match[2])!.toLowerCase()));
  // Without a drawing or a formula in the file, `<path>` is a placeholder.
  const known = closed.has("svg") || closed.has("math") ? WITH_DRAWINGS : HTML;
  let depth = 0;
  for (const node of nodes) {
    if (/<script[\s>]/i.test(node.value.replace(/<!--[\s\S]*?(-->|$)/g, ""))) {
      context.problems.warn(
        context.at(node),
        "A <script> in Markdown is shown and not run.",
        "Move it into a component of an .mdx page.",
      );
    }
    if (/^\s*<script[\s>][^]*\n/i.test(node.value)) {
      node.value = `<pre><code class="language-html">${escapeHtml(node.value)}</code></pre>`;
      continue;
    }
    node.value = node.value.replace(TAG, (tag, end: string, name: string | undefined, rest: string) => {
      // A comment shows nothing, but an include that was not expanded stands for text that would otherwise be missed.
      if (!name) return /^<!--\s*@include:/.test(tag) ? escapeHtml(tag) : tag;
      const lower = name.toLowerCase();
      const selfClosing = rest.endsWith("/");
      if (/^[A-Z]/.test(name) && context.components.includes(name) && closed.has(lower) && !rest.includes("={")) {
        const props = keepCase(rest);
        return selfClosing ? `<docs-${lower}${props.slice(0, -1)}></docs-${lower}>` : `<${end}docs-${lower}${props}>`;
      }
      const isHtml =
        (known.has(lower) && !/^[A-Z][a-z]/.test(name)) ||
        /^[a-z][a-z\d]*-[a-z\d-]*$/.test(name) ||
        /^[A-Z]r$/.test(name);
      if (!isHtml || SHOWN_AS_TEXT.test(lower) || (NEEDS_END.test(lower) && !closed.has(lower))) return escapeHtml(tag);
      if (!ENDS_ITSELF.test(lower) && !selfClosing && depth <= LIMITS.depth)
        depth = Math.max(0, depth + (end ? -1 : 1));
      // HTML ignores the slash of `<a id="x" />`, and the element would hold the rest of the page.
      return selfClosing && /^(a|div|span|iframe|video|audio|textarea|style|title)$|-/.test(lower)
        ? `<${name}${rest.slice(0, -1)}></${name}>`
        : tag;
    });
    if (depth > LIMITS.depth) {
      context.problems.error(context.at(node), tooDeepFault("The HTML"), "Close its tags.");
      return "too deep";
    }
  }
  if (!context.mdx) warnOfImports(tree, context);
  return nodes.length > 0 ? "present" : "none";
}

function warnOfImports(tree: Root, context: Context): void {
  const line = tree.children.find((node) => {
    const first = node.type === "paragraph" ? node.children[0] : undefined;
    return first?.type === "text" && /^import\s+(?:[\w$*{][^"']*\sfrom\s+)?["'][^"']+["']/.test(first.value);
  });
  if (line)
    context.problems.warn(
      context.at(line),
      "An import works only in an .mdx file, and here it shows as text.",
      "Rename the file to .mdx, or remove the line.",
    );
}

/** Gives components their names back, and removes the attributes that React cannot render. */
export function tidyRawElements(tree: HtmlRoot, context: Context): void {
  eachElement(tree, (element) => {
    if (element.tagName.startsWith("docs-")) {
      const named = [...context.components, "Callout", "Tabs", "TabItem"].find(
        (name) => `docs-${name.toLowerCase()}` === element.tagName,
      );
      element.tagName = named ?? element.tagName;
      const withCase = (name: string) => name.replace(/\^(.)/g, (_, letter: string) => letter.toUpperCase());
      element.properties = Object.fromEntries(
        Object.entries(element.properties).map(([name, value]) => [withCase(name), value]),
      );
    }
    for (const name of Object.keys(element.properties)) {
      if (/^on[a-z]{3}/i.test(name)) {
        const fault = `The attribute "${name.toLowerCase()}" is a script, and is left out.`;
        context.problems.warn(context.at(element), fault, "Move the element into a component of an .mdx page.");
      } else if (/^[a-z_][\w:.-]*$/i.test(name) && !/^(ref|key|children|is|dangerouslySetInnerHTML)$/i.test(name))
        continue;
      delete element.properties[name];
    }
  });
}
