import { posix } from "node:path";
import { isInside, PAGE_EXTENSION } from "../../base/paths";
import type { Draft } from "../build";
import type { AnyResolver, Resolver } from "../links/resolve";
import type { Origin, Target } from "../links/types";
import type { Pairs } from "./pairs";
import type { Prefixes } from "./prefixes";
import type { Edition } from "./types";

type Some = Edition<Draft>;

export interface Neighbours {
  pairs: Pairs;
  prefixes: Prefixes;
  /** For each edition, one that knows only that. */
  resolvers: Map<Some, Resolver>;
}

const leadsSomewhere = (target: Target | undefined) => target && target.type !== "draft" && target.type !== "private";

/** Looks in the reader's edition, and then in the current version. A link keeps the language or version that it names. */
export class EditionResolver implements AnyResolver {
  readonly index;
  readonly content;

  constructor(
    private readonly edition: Some,
    private readonly neighbours: Neighbours,
  ) {
    this.index = edition.model.index;
    this.content = edition.model.content;
  }

  private inEdition(edition: Some, path: string, from: Origin): Target | undefined {
    const { pairs, resolvers, prefixes } = this.neighbours;
    let own: Target | undefined;
    // The original knows a page by its URL there, which a translation may have changed.
    const current = pairs.currentOf(edition);
    const steps: [Some, Some][] = [edition, current].flatMap((each): [Some, Some][] => [
      [each, each],
      [pairs.originalOf(each), each],
    ]);
    for (const [source, shown] of steps.filter(
      (step, index) => steps.findIndex(([other]) => other === step[0]) === index,
    )) {
      const found = resolvers.get(source)!.resolve(path, from);
      if (source === edition) own = found;
      // The current version would take a link out of a commit for one of its own files.
      if (found?.type === "private" && found.objection.kind === "outside") return found;
      if (!leadsSomewhere(found)) continue;
      if (found!.type !== "page") return found;
      const page = pairs.twin(found!.page, shown) ?? found!.page;
      // Above its mount an earlier version has only empty folders.
      if (!page.source && shown !== current && prefixes.mount && !isInside(page.key, prefixes.mount)) continue;
      return { type: "page", page, isForeign: this.edition.model.pages.byKey.get(page.key) !== page };
    }
    return own;
  }

  /** The page of another edition whose file the path names. */
  private byFile(path: string, from: Origin): Target | undefined {
    const file = posix.join(from.disk, path);
    for (const { model } of PAGE_EXTENSION.test(path) ? this.neighbours.pairs.editions : []) {
      const page = model.index.onDisk(file);
      if (page?.source?.path === file) return { type: "page", page, isForeign: true };
    }
    return undefined;
  }

  resolve(path: string, from: Origin): Target | undefined {
    const { pairs, prefixes } = this.neighbours;
    const named = path.startsWith("/") ? prefixes.read(path.slice(1)) : undefined;
    const wanted =
      named &&
      (named.language ?? named.version) &&
      pairs.nearest(named.language ?? this.edition.language, named.version ?? this.edition.version);
    // A language that has no edition in the reader's version may have one in the current.
    const edition =
      wanted && named.language && !named.version && wanted.language !== named.language
        ? pairs.currentOf({ ...wanted, language: named.language })
        : wanted;
    const there = edition && this.inEdition(edition, `/${named!.key}`, from);
    if (leadsSomewhere(there)) return there;
    const here = this.inEdition(this.edition, path, from);
    return leadsSomewhere(here) ? here : (this.byFile(path, from) ?? there ?? here);
  }
}
