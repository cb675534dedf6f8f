// Has each converted text filled from the built pages that show it.
import type { Page } from "gatsby-plugin-docs-navigation/tools";
import { inDocs } from "../new/site-files";
import { stopIfRefused } from "../old/budget";
import { stemOf } from "../old/pages";
import type { Conversion } from "../text/conversion";
import type { Block } from "./blocks";
import type { Copies } from "./copies";
import { fill } from "./fill";
import type { Ours } from "./ours";
import type { BuiltPage } from "./types";

export class Filler {
  private readonly builtOf: Map<Page | undefined, BuiltPage>;
  /** The blocks that partials have copied. */
  private readonly taken = new Set<Block>();

  /** `ours` is what the sources gave alone, and `pages` are the built ones that have a source. */
  constructor(
    pages: BuiltPage[],
    private readonly ours: Ours,
    private readonly copies: Copies,
  ) {
    this.builtOf = new Map(pages.map((built) => [ours.pageAt(built.url), built]));
  }

  /** What `make` gives, or else the text as its source gave it. The comparison then names what that lacks. */
  private orElse(text: string, conversion: Conversion, make: (undo: () => void) => string | undefined): string {
    const comments = structuredClone(conversion.comments.all);
    const undo = () => {
      conversion.comments.all.splice(0, Infinity, ...structuredClone(comments));
      this.copies.forget(conversion.page);
    };
    try {
      const made = make(undo);
      if (made !== undefined) return made;
    } catch (error) {
      stopIfRefused(error);
    }
    undo();
    return text;
  }

  page(text: string, conversion: Conversion, built: BuiltPage, isOpen: boolean): string {
    const { ours, copies, taken } = this;
    const own = ours.pageAt(built.url);
    if (!own?.source || conversion.page.blog) return text;
    return this.orElse(text, conversion, () =>
      fill(text, { built, ours: ours.read(own), copies, conversion, isOpen, taken }),
    );
  }

  /** All its pages share the copy, so all must have shown the same. */
  partial(text: string, conversion: Conversion): string {
    const { ours, copies } = this;
    if (conversion.page.url !== undefined || !conversion.comments.all.some(({ kind }) => kind)) return text;
    const stem = stemOf(inDocs(conversion.page.path));
    const users = [inDocs(conversion.page.path), `${stem}.md`, `${stem}.mdx`]
      .flatMap((file) => ours.includersOf(file))
      .filter((page, index, all) => this.builtOf.has(page) && all.indexOf(page) === index);
    return this.orElse(text, conversion, (undo) => {
      const taken = new Set<Block>();
      const texts = users.map((page) => {
        undo();
        const built = this.builtOf.get(page)!;
        return fill(text, { built, ours: ours.read(page), copies, conversion, isOpen: false, isPartial: true, taken });
      });
      if (new Set(texts).size !== 1) return undefined;
      for (const block of taken) this.taken.add(block);
      return texts[0];
    });
  }
}
