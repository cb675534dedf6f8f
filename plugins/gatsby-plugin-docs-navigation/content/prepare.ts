// What a file takes from outside itself, and so is part of the key of its document.
import { Problems } from "../base/problems";
import { decode } from "../formats/decode";
import { splitFrontmatter } from "../formats/frontmatter";
import { overridden, readPageVariables, type Values } from "../formats/variables";
import { expandBody, mayInclude } from "../markdown/includes/includes";
import type { DocumentFile } from "../markdown/types";
import { mayHaveConditions } from "../markdown/variables/conditions";
import { namesIn } from "../markdown/variables/marks";
import type { Includes } from "./includes";
import type { Source } from "./types";
import type { Scope } from "./variables/scope";

export interface Prepared extends Pick<DocumentFile, "expansion" | "variables"> {
  /** Whether another edition may make something else of it. */
  mayDiffer?: boolean;
  /** The variables of its frontmatter, or of the page that imports it. */
  own?: Values;
}

/** A directive, the key of a page's variables, or a zero byte, which may be a wide encoding. */
const NEEDS_PREPARING = /@include:|<<<|<!--\s*@(if|else|end)|variables["']?\s*[:=.\]]|\0/i;

/** `given` are the variables of the page that imports the file. */
export function prepare(bytes: Buffer, source: Source, includes: Includes, scope: Scope, given?: Values): Prepared {
  const { path, file, root } = source;
  const hasBraces = (!scope.isEmpty || Boolean(given?.size)) && bytes.includes("{{");
  if (!hasBraces && !NEEDS_PREPARING.test(bytes.toString("latin1"))) return { own: given };

  const text = decode(bytes, file, new Problems()) ?? "";
  const split = splitFrontmatter(text, file, new Problems());
  const own = overridden(readPageVariables(split, text), given);
  const expansion =
    mayInclude(split.body) || mayHaveConditions(split.body)
      ? expandBody(split.body, { path, file }, includes.loader(root), scope.factsFor(own))
      : undefined;
  const all = expansion ? `${text}\n${expansion.text}` : text;
  const variables = scope.meaningsIn(all, own, /\.mdx$/i.test(file));
  return { expansion, variables, own, mayDiffer: Boolean(expansion) || namesIn(text).size > 0 };
}
