import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compareRows } from "../built/compare-rows";
import { without, wordsIn } from "../built/facts";
import { Ours } from "../built/ours";
import { imported } from "../testing";
import { SITES } from "./sites";

test.each(Object.keys(SITES))(
  "%s: the import has the URLs, anchors, words and sidebar that the generator gave",
  async (name) => {
    const record = JSON.parse(readFileSync(new URL(`./${name}.json`, import.meta.url), "utf8"));
    const result = await imported(record.html ?? SITES[name].files);
    const redirects = Object.entries(result.redirects).map(([from, to]) => [
      from.slice(1).toLowerCase(),
      { to: result.page(to) },
    ]);
    const ours = new Ours({ ...result, redirects: new Map(redirects) }, new Map());
    expect([record.pages.length > 2, record.sidebars.length]).toEqual([true, 1]);

    const lacking = record.pages.map(({ url, anchors, text }) => {
      const page = ours.pageAt(url);
      const { ids, content } = page ? ours.read(page) : {};
      return page
        ? [url, anchors.filter((id) => !ids.has(id.normalize("NFC"))), without(text.split(" "), wordsIn(content))]
        : [url];
    });
    expect(lacking).toEqual(record.pages.map(({ url }) => [url, [], []]));
    // A row names its page's file, which may have been served without the ending.
    const placeOf = (url) => (ours.pageAt(url) ?? ours.pageAt(url.replace(/\.html$/, "")))?.url ?? url;
    expect(compareRows(record.sidebars, ours.sidebars(), placeOf)).toEqual([]);
  },
);
