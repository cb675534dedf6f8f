/** The offset of the `]` that closes the `[` at `start`. A label may hold brackets, as `pages/[id].ts` does. */
function closingBracket(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    depth += text[at] === "[" ? 1 : text[at] === "]" ? -1 : 0;
    if (depth === 0) return at;
  }
  return text.lastIndexOf("]");
}

const ATTRIBUTE_OR_BRACKET = /([\w-]+)=(?:"((?:\\"|[^"])*)"|'([^']*)'|([^\s{]+))|\[/g;

/** What follows a code fence: its `[label]`, its `title=`, and the rest without either. */
export function readCodeInfo(info: string): { label?: string; title?: string; rest: string } {
  const result: ReturnType<typeof readCodeInfo> = { rest: "" };
  let taken = 0;
  for (const { 0: match, 1: name, 2: quoted, 3: single, 4: bare, index } of info.matchAll(ATTRIBUTE_OR_BRACKET)) {
    if (index < taken || (name ? !/^(title|filename)$/.test(name) : result.label !== undefined)) continue;
    const end = name ? index + match.length : closingBracket(info, index) + 1;
    if (end <= index) break;
    if (name) result.title ??= quoted?.replaceAll('\\"', '"') ?? single ?? bare;
    else result.label = info.slice(index + 1, end - 1).trim();
    result.rest += info.slice(taken, index);
    taken = end;
  }
  return { ...result, rest: result.rest + info.slice(taken) };
}
