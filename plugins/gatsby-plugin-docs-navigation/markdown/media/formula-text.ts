// A formula on one line, for where only text can stand: the title, the outline, the description and search.
import type { Element, ElementContent, Root } from "hast";
import rehypeRaw from "rehype-raw";
import { unified } from "unified";

const parseHtml = unified().use(rehypeRaw).freeze();

const pairs = (plain: string, small: string) => new Map(Array.from(plain, (sign, index) => [sign, small[index]!]));
/** Only those that common fonts have. */
const SMALL = {
  "^": pairs("0123456789+−=()ni", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ"),
  _: pairs("0123456789+−=()", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎"),
};
/** The sign over or under a letter, as one that combines with it. */
const ACCENTS = pairs("^~ˉ‾˙¨ˊˋ˘ˇ˚⃗→", "\u0302\u0303\u0304\u0305\u0307\u0308\u0301\u0300\u0306\u030c\u030a\u20d7\u20d7");
const NUMBER_SETS = pairs("CHNPQRZ", "ℂℍℕℙℚℝℤ");
const BRACES = /^[⏞⏟]$/;
const PRIMES = /^[′″‴∗†]+$/;
const RELATION = /^[=≠<>≤≥≈≡∼∝∈∉⊂⊆⊃⊇→←↔⇒⇐⇔↦⟶⟹⟺⇌]$/;
/** A number, one letter with its accents, or what stands in one pair of brackets. */
const ONE_TERM = /^(?:[\d.]+|\P{M}\p{M}*|\([^()]*\))$/u;
/** What MathML puts between a function's name and its argument. */
const APPLICATION = "\u2061";
/** Holds terms apart, and becomes a space only where they would run together. */
const GAP = "\0";

const tidy = (text: string) =>
  text
    .replace(/(?<=[\p{L}\p{M}\p{N})])\0+(?=[\p{L}\p{N}√])/gu, " ")
    .replaceAll(GAP, "")
    .replace(/\s+/g, " ")
    .trim();

const grouped = (text: string) => (ONE_TERM.test(text) ? text : `(${text})`);

function script(sign: keyof typeof SMALL, text: string): string {
  if (text === "" || PRIMES.test(text)) return text;
  if (sign === "^" && text === "∘") return "°";
  const tight = text.replace(/ (\W) /g, "$1");
  const small = Array.from(tight, (each) => SMALL[sign].get(each));
  return small.every(Boolean) ? small.join("") : sign + grouped(tight) + GAP;
}

function marked(base: string, mark: string, sign: keyof typeof SMALL): string {
  if (BRACES.test(mark)) return base;
  const accent = mark === "‾" && sign === "_" ? "\u0332" : ACCENTS.get(mark);
  return accent ? base.replace(/\P{M}\p{M}*/gu, `$&${accent}`) : base + script(sign, mark);
}

function write(node: ElementContent): string {
  if (node.type !== "element") return node.type === "text" ? node.value.replace(/[\u200b\u2062-\u2064]/g, "") : "";
  const parts = node.children.map(write);
  const [first = "", second = "", third = ""] = parts.map(tidy);
  // A base that is more than one term, such as {a+b}^2, needs its brackets back.
  const base = /^[^([{|∣∥⟨].*[+−/]/.test(first) ? grouped(first) : (parts[0] ?? "").replace(/\0+$/, "");
  const after = parts[0]?.endsWith(GAP) ? GAP : "";
  switch (node.tagName) {
    case "annotation":
    case "mphantom":
      return "";
    case "mspace":
      return " ";
    case "mi":
      if (node.properties.mathvariant === "double-struck") return NUMBER_SETS.get(first) ?? first;
      return /^\p{L}{2,}$/u.test(first) ? GAP + first : parts.join("");
    case "mo":
      return first === APPLICATION ? GAP : RELATION.test(first) ? ` ${first} ` : parts.join("");
    case "msup":
      return base + script("^", second) + after;
    case "msub":
      return base + script("_", second) + after;
    case "msubsup":
    case "munderover":
      return base + script("_", second).replace(GAP, "") + script("^", third) + after;
    case "mover":
      return marked(first, second, "^");
    case "munder":
      return marked(first, second, "_");
    case "mfrac":
      // Without its line it is a binomial coefficient, which has brackets around it.
      if (/^0(?![.\d])/.test(String(node.properties.linethickness))) return `${first} choose ${second}`;
      return `${GAP}${grouped(first)}/${grouped(second)}${GAP}`;
    case "msqrt":
      return `√${grouped(tidy(parts.join("")))}${GAP}`;
    case "mroot":
      return `${GAP}${script("^", second)}√${grouped(first)}${GAP}`;
    case "mtable":
      return parts.map(tidy).filter(Boolean).join("; ");
    case "mtr":
      return parts.map(tidy).filter(Boolean).join(" ");
    default:
      return parts.join("");
  }
}

/** Reads the MathML in KaTeX's HTML. */
export function formulaText(html: string): string {
  const value = html.slice(html.indexOf("<math"), html.indexOf("</math>"));
  const tree = parseHtml.runSync({ type: "root", children: [{ type: "raw", value }] } as Root);
  return tidy(write(tree.children[0] as Element));
}
