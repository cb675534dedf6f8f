import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import sharp from "sharp";
import { expect, test } from "vitest";
import { formatProblem, Problems } from "../base/problems";
import { readAccent } from "../content/accent";
import { CARD_CACHE } from "../folders";
import { readIdentity } from "../formats/identity";
import { buildIdentity } from "../model/identity/build";
import { folder, front, site } from "../testing";
import { cardPublisher, cardsOf } from "./cards";

const theme = (accent) => ({ "/src/styles/theme.css": `/* --accent: blue; */\n:root {\n  --accent: ${accent};\n}` });
const logo = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0" fill="${fill}"/></svg>`;
const LOOK = { ...theme("light-dark(#c00000, #ffb0b0)"), "/static/logo.svg": logo("#00c000") };

async function draw(path, options = {}) {
  const built = await site(path, { socialCards: true, ...options });
  const problems = new Problems();
  const value = { siteMetadata: { title: "Site", logo: "/logo.svg" } };
  const identity = buildIdentity(
    readIdentity({ value, placeOf: built.setup.placeOfOption }, problems),
    built.editions,
    "",
    problems,
  );
  const cards = await cardsOf(built.editions, identity, value, built.setup, problems);
  await cardPublisher(built.setup, problems).publishAll(cards.values());
  const fileOf = (url) => cards.has(built.page(url)) && `${path}/public${cards.get(built.page(url)).url}`;
  return { fileOf, problems: problems.sorted().map(formatProblem) };
}

/** The box around the pixels of just this colour. */
async function boxOf(file, [red, green, blue]) {
  const { data, info } = await sharp(file).raw().toBuffer({ resolveWithObject: true });
  expect([info.width, info.height]).toEqual([1200, 630]);
  const box = { left: Infinity, right: 0, top: Infinity, bottom: 0 };
  for (let at = 0; at < data.length; at += 3) {
    if (data[at] !== red || data[at + 1] !== green || data[at + 2] !== blue) continue;
    const [x, y] = [(at / 3) % 1200, Math.floor(at / 3600)];
    Object.assign(box, {
      left: Math.min(box.left, x),
      right: Math.max(box.right, x),
      top: Math.min(box.top, y),
      bottom: y,
    });
  }
  return box.bottom > 0 ? box : undefined;
}
const INK = [0x14, 0x17, 0x1f];

test("a card has the accent, the logo and any title within its margins, and a page's own picture wins", async () => {
  const titles = { a: "A <b> & c", long: "Many words ".repeat(60), word: "W".repeat(90) };
  const pages = Object.entries(titles).map(([name, title]) => [`f/${name}.md`, front(`title: "${title}"`)]);
  const { fileOf, problems } = await draw(
    folder({ ...LOOK, ...Object.fromEntries(pages), "own.md": front("image: /logo.svg") }),
  );
  expect(problems).toEqual([]);
  expect(fileOf("/own/")).toBe(false);
  expect(await boxOf(fileOf("/f/"), [0xc0, 0, 0])).toMatchObject({ left: 0, right: 1199 });
  expect(await boxOf(fileOf("/f/"), [0, 0xc0, 0])).toMatchObject({ left: 88 });
  for (const name of Object.keys(titles)) {
    const { left, right, top, bottom } = await boxOf(fileOf(`/f/${name}/`), INK);
    expect([left >= 88, right <= 1112, top >= 200, bottom <= 560], name).toEqual([true, true, true, true]);
  }
});

test("from right to left it is mirrored", async () => {
  const { fileOf } = await draw(folder(LOOK), { language: "ar" });
  expect(await boxOf(fileOf("/"), [0, 0xc0, 0])).toMatchObject({ right: 1111 });
});

test("a card is drawn again only when what it shows changes, and the old one goes", async () => {
  const path = folder({ ...LOOK, "index.md": "# Home" });
  const first = (await draw(path)).fileOf("/");
  writeFileSync(`${path}/${CARD_CACHE}/${first.split("/").at(-1)}`, "kept");
  writeFileSync(`${path}/content/docs/index.md`, "# Home\n\nMore text.");
  expect(readFileSync((await draw(path)).fileOf("/"), "utf8")).toBe("kept");

  const files = [first];
  for (const [name, text] of Object.entries({
    "/content/docs/index.md": "# Start",
    "/static/logo.svg": logo("red"),
    ...theme("teal"),
  })) {
    writeFileSync(path + name, text);
    files.push((await draw(path)).fileOf("/"));
  }
  expect(new Set(files).size).toBe(4);
  expect(readdirSync(`${path}/public/docs-assets/cards`)).toHaveLength(1);
});

test("a title that no font has is left out with a warning, and that card is not cached", async () => {
  // Letters of a script that Unicode has had only since 2022, and that systems bring no font for.
  const path = folder({ ...LOOK, "index.md": "# \u{1e4d0}" });
  const { fileOf, problems } = await draw(path);
  expect(problems).toEqual([expect.stringContaining("no font on this machine")]);
  expect(await boxOf(fileOf("/"), INK)).toBeUndefined();
  expect(readdirSync(`${path}/${CARD_CACHE}`)).toEqual([]);
});

test("a sign that no font has is left out by itself", async () => {
  const { fileOf, problems } = await draw(folder({ ...LOOK, "a.md": "# Words \u{1cf50}", "b.md": "# Words" }));
  expect([readFileSync(fileOf("/a/")).equals(readFileSync(fileOf("/b/"))), problems]).toEqual([true, []]);
});

test.each([
  ["gold", "gold"],
  ["light-dark(rgb(1 2 3), #fff)", "#010203"],
  ["light-dark(\n  hsl(120deg 100% 20%),\n  white)", "#060"],
  ["oklch(0 0 0)", "#000"],
  ["var(--brand)", "#596072", 'src/styles/theme.css:3  The social cards are grey, because "var(--brand)"'],
])("the accent %j is %s", async (written, colour, warning) => {
  const problems = new Problems();
  expect(await readAccent(undefined, { site: folder(theme(written)) }, problems)).toBe(colour);
  expect(problems.all.map(formatProblem)).toEqual(warning ? [expect.stringContaining(warning)] : []);
});
