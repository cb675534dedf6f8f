// The variables that the converted pages use, and content/variables.ts.
import { isExternal, literally, PLUGIN_NAME, toCode } from "gatsby-plugin-docs-navigation/tools";
import { merge } from "../old/data";
import type { OldSite } from "../old/types";
import { filled, replaceHeld } from "../text/held";
import { surroundingsIn } from "../text/surroundings";
import { nested } from "../text/variables";
import type { Files } from "./site-files";

const OPEN_TARGET = /(?:\]\(<?|^ *\[[^\]^]+\]: *|\b(?:src|href)=["'])(?<start>[^\s)>"']*)$/;
/** There braces are the text's own. */
const HAS_BRACES = /^(mermaid|math)$|\{#[^\s}]*$|[{\\]$/;

/** Puts the value where a variable would not act, or would hide a link that must be mended. Other braces stay text. */
export function settleVariables(body: string, { variables }: OldSite): string {
  if (!variables?.size) return body;
  const names = [...variables.keys()].map(literally).join("|");
  const text = body.replace(new RegExp(String.raw`(?<!\{)\{\{\s*(${names})\s*\}\}`, "g"), "\\$&");
  const around = surroundingsIn(text);
  return replaceHeld(text, ({ value }, at) => {
    if (!value) return undefined;
    const { language, before } = around(at, at);
    const start = language === undefined ? OPEN_TARGET.exec(before)?.groups!.start : undefined;
    const isOwnLink = start !== undefined && !isExternal(filled(start) + value);
    return isOwnLink || HAS_BRACES.test(language ?? "") || HAS_BRACES.test(before) ? value : undefined;
  });
}

const CODE = /"\ufde0(\d+)"/g;

export function variablesFile({ variables = new Map() }: OldSite): Files {
  if (variables.size === 0) return new Map();
  const all = [...variables];
  const values = merge(...all.map(([name], index) => nested(name, `\ufde0${index}`)));
  const code = toCode(values).replace(CODE, (_, index: string) => {
    const { value, environment = [] } = all[Number(index)]![1];
    const read = environment.map(
      (name: string) => `process.env${/^[a-z_]\w*$/i.test(name) ? `.${name}` : `[${toCode(name)}]`}`,
    );
    return [...read, toCode(value ?? "")].join(" ?? ");
  });
  const text = `import type { Variables } from "${PLUGIN_NAME}";\n\nexport default ${code} satisfies Variables;\n`;
  return new Map([["content/variables.ts", { text }]]);
}
