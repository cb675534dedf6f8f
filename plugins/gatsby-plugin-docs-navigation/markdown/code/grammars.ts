import type { HighlighterCore, LanguageRegistration } from "shiki/core";

// A grammar colours an embedded language only if that is loaded, and some grammars inject rules into others.
// So each language has a highlighter of its own, and a block's colours cannot depend on the blocks before it.

const ALIASES = new Map([
  ["dts", "ts"],
  ["env", "dotenv"],
  ["svg", "xml"],
]);
/** How a sample names a language inside itself: by a fence, by `lang=`, or by having frontmatter. */
const NAMES_LANGUAGE = /(?:```|~~~|\blang=["']?)([\w+#-]+)|^---$/gm;

async function start() {
  const [core, oniguruma, { bundledLanguagesInfo }] = await Promise.all([
    import("shiki/core"),
    import("shiki/engine/oniguruma"),
    import("shiki/langs"),
  ]);
  const engine = await oniguruma.createOnigurumaEngine(import("shiki/wasm"));
  // This theme names a role for each token and leaves its colour to the style sheet, so one pass serves light and dark.
  const themes = [core.createCssVariablesTheme({ name: "roles" })];
  return {
    languages: new Map(
      bundledLanguagesInfo.flatMap((info) => [info.id, ...(info.aliases ?? [])].map((name) => [name, info])),
    ),
    create: (langs: LanguageRegistration[]) =>
      core.createHighlighterCoreSync({ themes, engine, langs, warnings: false }),
  };
}

let shiki: ReturnType<typeof start> | undefined;
const grammars = new Map<string, LanguageRegistration[]>();
const highlighters = new Map<string, HighlighterCore>();

/** The highlighter for a block, and its own name for the language. Undefined for an unknown language. */
export async function highlighterFor(name: string, code: string) {
  const { languages, create } = await (shiki ??= start());
  const idOf = (written: string) => languages.get(ALIASES.get(written) ?? written)?.id;
  async function load(id: string) {
    if (!grammars.has(id)) grammars.set(id, (await languages.get(id)!.import()).default);
    return grammars.get(id)!;
  }

  const lang = idOf(name);
  if (!lang) return undefined;
  const optional = (await load(lang)).flatMap((grammar) => grammar.embeddedLangsLazy ?? []);
  const named = optional.length > 0 ? [...code.matchAll(NAMES_LANGUAGE)].map((match) => idOf(match[1] ?? "yaml")) : [];
  const ids = [...new Set(optional.filter((id) => named.includes(id) || (lang === "mdx" && id === "tsx")))].sort();
  const key = [lang, ...ids].join();
  if (!highlighters.has(key)) highlighters.set(key, create((await Promise.all([...ids, lang].map(load))).flat()));
  return { highlighter: highlighters.get(key)!, lang };
}
