import type { Nodes } from "mdast";

export const ADDRESS_SCHEME = /(?<![\p{L}\p{N}])(mailto|xmpp):/u;
const SCHEME_AT_END = new RegExp(`${ADDRESS_SCHEME.source}$`, "u");
/** What may follow an XMPP address. */
const RESOURCE = /^\/[a-z\d@.]*[a-z\d@]/i;

/** GitHub links `mailto:a@b.c` and `xmpp:a@b.c/d` whole. The parsers link only the address, and as mail. */
export function widenAddressLinks(parent: Nodes): void {
  if (!("children" in parent)) return;
  for (const [index, link] of parent.children.entries()) {
    widenAddressLinks(link);
    const [before, after] = [parent.children[index - 1], parent.children[index + 1]];
    const label = link.type === "link" ? link.children[0] : undefined;
    if (link.type !== "link" || label?.type !== "text" || link.url !== `mailto:${label.value}`) continue;
    const scheme = before?.type === "text" && SCHEME_AT_END.exec(before.value)?.[0];
    if (!scheme) continue;
    before.value = before.value.slice(0, -scheme.length);
    label.value = scheme + label.value;
    if (scheme === "xmpp:" && after?.type === "text") {
      label.value += RESOURCE.exec(after.value)?.[0] ?? "";
      after.value = after.value.replace(RESOURCE, "");
    }
    link.url = label.value;
  }
}
