/** Edits from `a` to `b`, where swapping two neighbours is one edit. Stops counting past `limit`. */
export function distance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Infinity;
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      let cost = Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) cost = Math.min(cost, before[j - 2]! + 1);
      row.push(cost);
      least = Math.min(least, cost);
    }
    if (least > limit) return Infinity;
    [before, above] = [above, row];
  }
  return above[b.length]! > limit ? Infinity : above[b.length]!;
}

/** The first of the candidates closest to `wanted`, if it is close enough to be what was meant. */
export function nearest(
  wanted: string,
  candidates: Iterable<string>,
  limit = Math.max(1, Math.floor(wanted.length / 3)),
): string | undefined {
  let best: string | undefined;
  const folded = wanted.toLowerCase().slice(0, 300);
  for (const candidate of candidates) {
    const edits = distance(folded, candidate.toLowerCase(), limit);
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
    if (limit < 0) break;
  }
  return best;
}

export const didYouMean = (match: string | undefined, otherwise: string): string =>
  match === undefined ? otherwise : `Did you mean "${match}"?`;
