import { Problems, type Problem } from "../../base/problems";
import { sharedMount } from "../../content/editions/mount";
import type { Content, SiteContent } from "../../content/types";
import type { Plan } from "../../formats/editions";
import type { Options } from "../../options";
import { draftModel, finishModel, type Draft, type Run } from "../build";
import { Resolver } from "../links/resolve";
import { keyOf, toName } from "../pages/locate";
import { noticeOtherGenerators } from "../pages/other-generators";
import { codePageKey } from "../pages/reserved";
import { overlay } from "./overlay";
import { Pairs } from "./pairs";
import { Prefixes } from "./prefixes";
import { mergeProblems } from "./problems";
import { EditionResolver } from "./resolver";
import { isCurrent, type Edition } from "./types";
import { claimPrefixes, type Urls } from "./urls";
import { EditionViews } from "./views";
import { layoutWords, withBodyWords, wordingFor, wordsFor } from "./wording";

export interface Site extends Urls {
  /** The main edition is the first. */
  editions: [Edition, ...Edition[]];
  /** Both are unset without `editions.ts`. */
  plan?: Plan;
  views?: EditionViews;
  prefixes: Prefixes;
}

/** The React pages under an edition's prefix, as if they were at the top. */
function codePagesUnder(prefix: string, files: string[], prefixes: Prefixes): string[] {
  return files.flatMap((file) => {
    const path = codePageKey(file);
    const { key, language, version } = prefixes.read(path);
    // The original and the current version have no prefix, so their names are part of a page's path.
    if (key === path || prefixes.pathOf(key, language, version) !== path) return prefix === "" ? file : [];
    return prefixes.of(language, version) === prefix ? `src/pages/${key || "index"}.tsx` : [];
  });
}

/** Builds the model of each edition, and pairs their pages. */
export function buildSite(
  { plan, editions: contents }: SiteContent,
  options: Options,
  run: Run,
  problems: Problems,
): Site {
  const { languages = [], versions = [] } = plan ?? {};
  const delimiters = options.orderPrefixes;
  const mount = keyOf(sharedMount(options, versions).map((name) => toName(name, delimiters)));
  const prefixes = new Prefixes({ languages, versions }, mount);
  const allWords = new Map(languages.map((language) => [language, wordsFor(language, problems)]));

  const drafts = new Map<Edition<Draft>, Problems>();
  for (const each of contents) {
    const { language, version, checkout } = each;
    const words = (language && allWords.get(language)) ?? {};
    const original = [...drafts.keys()].find((other) => other.version === version)?.model;
    const prefix = prefixes.of(language, version);
    let content: Content = { ...each.content, codePages: codePagesUnder(prefix, each.content.codePages, prefixes) };
    if (original) content = overlay(content, language!, original, options.sourceDataPath.split(".")[1] ?? "menus");
    if (Object.keys(words).length > 0)
      content.pages = content.pages.map((page) =>
        original && !page.isTranslation ? page : withBodyWords(page, words),
      );
    const own = new Problems();
    own.add(each.problems);
    const pathOf = (key: string) => prefixes.pathOf(key, language, version);
    const reword = language ? wordingFor(language, words, content) : (text: string) => text;
    const speech = {
      language: language?.tag ?? options.language,
      dir: language?.dir,
      words,
      original: original && languages[0],
    };
    const model = draftModel(content, { ...run, delimiters, pathOf, reword }, speech, own);
    if (!original && isCurrent(each)) noticeOtherGenerators(content, own);
    drafts.set({ language, version, checkout, prefix, words: layoutWords(words, language), model }, own);
  }

  const pairs = new Pairs([...drafts.keys()]);
  const resolvers = new Map(
    pairs.editions.map((edition) => {
      const { index, content, redirects } = edition.model;
      return [edition, new Resolver(index, content, redirects, options.otherUrls)];
    }),
  );
  const found = new Map<Edition, Problem[]>();
  for (const [edition, own] of drafts) {
    const resolver = plan ? new EditionResolver(edition, { pairs, prefixes, resolvers }) : resolvers.get(edition)!;
    found.set({ ...edition, model: finishModel(edition.model, resolver, options, run, own) }, own.all);
  }
  mergeProblems(found, problems);
  return {
    editions: [...found.keys()] as Site["editions"],
    ...claimPrefixes(pairs.editions, prefixes, problems),
    plan,
    views: plan && new EditionViews(plan, pairs, mount),
    prefixes,
  };
}
