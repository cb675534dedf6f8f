import fc from "fast-check";
import MiniSearch from "minisearch";
import { expect, test } from "vitest";
import { Index } from "../../api/search/engine/index-files";
import { BOOSTS, scoresOf } from "../../api/search/engine/scores";
import { indexFiles } from "./files";

const WORDS = ["otter", "heron", "lynx", "vole", "stoat", "wren", "newt"];

test("the parts of the index score as a whole index of MiniSearch's own does", async () => {
  // MiniSearch takes a text's length to be its distinct words, so none is repeated.
  const text = fc.shuffledSubarray(WORDS, { minLength: 1 }).map((words) => words.join(" "));
  const page = fc.record({ title: text, heading: text, body: text });
  const property = fc.asyncProperty(fc.array(page, { minLength: 2 }), async (pages) => {
    const whole = new MiniSearch({ fields: ["title", "heading", "body"] });
    // Our count has a gap between two sections.
    whole.addAll(pages.map((each, id) => ({ ...each, id, body: `gap ${each.body}` })));
    const searched = pages.map(({ title, heading, body }) => {
      return { url: "", title, keywords: [], links: [], html: `<h2 id="a">${heading}</h2>${body}` };
    });
    const files = new Map(indexFiles(searched, ["xx"]));
    const index = new Index(files.get("index.json"), async (name) => files.get(name));
    for (const word of WORDS) {
      const scores = scoresOf(index, [[await index.forms(word), 1]]);
      const right = whole.search(word, { boost: BOOSTS });
      expect(scores).toEqual(new Map(right.map(({ id, score }) => [id, expect.closeTo(score)])));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});
