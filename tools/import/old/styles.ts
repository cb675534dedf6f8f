// Finds the brand's colour in the old site's style sheets.
import { isGrey, readColour } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import type { Repository } from "./repository";
import type { OldIdentity } from "./types";

type Theme = "light" | "dark";

const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?<=^|\s)\/\/.*/g;
const STATEMENT = /(?<text>[^{};]*)(?<end>[{};]|$)/g;
const DECLARATION = /^(?<name>(?:--|\$)[\w-]+)\s*:(?<value>[^!]*)/;
const IMPORT = /^@(?:import|use)\s+(?:url\()?["'](?<path>[^"':]+)["']/;
const REFERENCE = /var\(\s*(?<name>--[\w-]+)\s*(?:,(?<fallback>[^()]*(?:\([^()]*\))?)\s*)?\)|(?<sass>\$[\w-]+)/g;
const NEGATION = /:not\([^)]*\)/g;
/** A selector that holds for the whole page, and not for a part of it. */
const WHOLE_PAGE = /^(@|(:root|html|body|\*|\.dark|\.light|\[[^\]]*\]|::backdrop|&|[\s>])+(,|$))/;
const MOST_DEPTH = 10;

/** A middle shade of the hues that Tailwind and the themes name, whose own style sheets are not in the repository. */
const HUES = Object.entries({
  red: "#dc2626",
  orange: "#ea580c",
  amber: "#d97706",
  yellow: "#ca8a04",
  lime: "#65a30d",
  green: "#16a34a",
  emerald: "#059669",
  teal: "#0d9488",
  cyan: "#0891b2",
  sky: "#0284c7",
  blue: "#2563eb",
  indigo: "#4f46e5",
  violet: "#7c3aed",
  purple: "#9333ea",
  fuchsia: "#c026d3",
  pink: "#db2777",
  rose: "#e11d48",
});
const hueIn = (name: string) => HUES.find(([hue]) => name.split(/[-$]/).includes(hue))?.[1] ?? "";

/** The custom properties of CSS and the variables of Sass, whose syntax no parser of CSS takes. */
export class Styles {
  private readonly values = { any: new Map<string, string>(), light: new Map(), dark: new Map() };
  private readonly seen = new Set<string>();

  constructor(
    files: string[],
    private readonly repository: Repository,
  ) {
    for (const file of files) this.read(file);
  }

  private read(file: string): void {
    if (this.seen.has(file) || !/\.(s?css|less|pcss)$/.test(file)) return;
    this.seen.add(file);
    const selectors: string[] = [];
    for (const { groups } of (this.repository.text(file) ?? "").replace(COMMENT, "").matchAll(STATEMENT)) {
      const text = groups!.text!.trim();
      const { name, value } = DECLARATION.exec(text)?.groups ?? {};
      const imported = IMPORT.exec(text)?.groups!.path;
      if (imported) this.read(posix.join(posix.dirname(file), imported));
      if (name && selectors.every((selector) => WHOLE_PAGE.test(selector))) {
        const [isDark, isLight] = [/dark|slate/, /light|scheme=.?default/].map((each) => each.test(selectors.join()));
        this.values[isDark === isLight ? "any" : isDark ? "dark" : "light"].set(name, value!.trim());
      }
      if (groups!.end === "{") selectors.push(text.replace(NEGATION, ""));
      if (groups!.end === "}") selectors.pop();
    }
  }

  /** A value of CSS, with what its references stand for. */
  private resolve(value: string, theme: Theme, depth = 0): string {
    if (depth > MOST_DEPTH || value.length > 200) return "";
    let count = 0;
    return value.replace(REFERENCE, (_, name?: string, fallback?: string, sass?: string) => {
      const own =
        this.values[theme].get(name ?? sass) ??
        this.values.any.get((name ?? sass)!) ??
        fallback ??
        hueIn((name ?? sass)!);
      // Several references in one value are the channels of a colour, and lead less far.
      return this.resolve(own, theme, depth + (count++ === 0 ? 1 : 4));
    });
  }

  /** The first of these values that is a colour with a hue, in each theme. */
  brand(...values: (string | undefined)[]): Pick<OldIdentity, "accent" | "accentDark"> {
    const [light, dark] = (["light", "dark"] as const).map((theme) =>
      values
        .map((value) => this.resolve(value ?? "", theme))
        .find((value) => readColour(value) && !isGrey(readColour(value)!)),
    );
    return { accent: light ?? dark, accentDark: dark };
  }
}
