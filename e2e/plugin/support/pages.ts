import { posix } from "node:path";

export interface Shape {
  count: number;
  extension: "md" | "mdx";
  layout: "nested" | "flat";
}

export const pagePath = (page: number, { extension, layout }: Shape): string =>
  layout === "flat"
    ? `reference/page-${page}.${extension}`
    : `part-${Math.floor(page / 200)}/topic-${Math.floor(page / 20) % 10}/page-${page}.${extension}`;

/** Gives whole numbers below a limit, the same ones for each seed. */
export const seeded = (seed: number) => (limit: number) =>
  Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);

/** Made-up prose from a seeded generator. Early words are the commoner, as in a real language. */
function writer(seed: number) {
  const below = seeded(seed);
  const syllables = "ba ce di fo gu ha je ki lo mu na pe qui ro su ta ve wi xo yu".split(" ");
  const several = (length: number, make: () => string) => Array.from({ length }, make);
  const vocabulary = several(3000, () => several(2 + below(3), () => syllables[below(syllables.length)]!).join(""));
  const words = (length = 1) => several(length, () => vocabulary[below(below(vocabulary.length) + 1)]!).join(" ");
  const title = (length: number) => words(length).replace(/^./, (letter) => letter.toUpperCase());
  const paragraph = () => `${title(22)} \`${words()}\` ${words(18)} **${words(2)}** ${words(20)}.`;
  return { below, words, title, paragraph };
}

/** The same pages for each seed: about 3.5 kB each, with four headings, two code blocks, a list, a table and two links. */
export function makePages(shape: Shape, seed = 1): Record<string, string> {
  const { below, words, title, paragraph } = writer(seed);
  const files = { [`index.${shape.extension}`]: `---\ntitle: Home\n---\n\n${paragraph()}\n` };
  for (let page = 0; page < shape.count; page++) {
    const path = pagePath(page, shape);
    const linked = () =>
      `${paragraph()} See [${words(2)}](./${posix.relative(posix.dirname(path), pagePath(below(shape.count), shape))}).`;
    const row = () => `| \`${words()}\` | ${words(8)} |`;
    const blocks = [
      `---\ntitle: ${title(2)} ${page}\n---`,
      linked(),
      `## ${title(3)}`,
      paragraph(),
      [
        "```ts",
        `export async function ${words()}(${words()}: string): Promise<number> {`,
        `  const ${words()} = await fetch("/${words()}/${words()}");`,
        `  // ${words(6)}`,
        `  return ${below(1000)} + ${words()}.length;`,
        "}\n```",
      ].join("\n"),
      `### ${title(2)}`,
      `- ${words(9)}\n- ${words(9)}\n- ${words(9)}`,
      paragraph(),
      `## ${title(3)}`,
      `| Option | Meaning |\n| --- | --- |\n${row()}\n${row()}`,
      linked(),
      `\`\`\`bash\nnpm run ${words()} -- --${words()} "${words()}"\n\`\`\``,
      `## ${title(2)}`,
      paragraph(),
      paragraph(),
    ];
    files[path] = `${blocks.join("\n\n")}\n`;
  }
  return files;
}
