// What a new site starts with, in place of the starter's manual and README.
import { PLUGIN_NAME } from "gatsby-plugin-docs-navigation/tools";
import { stringify } from "yaml";
import type { Shape } from "../site/parts";

const page = (fields: object, ...lines: string[]) =>
  `---\n${stringify(fields, { lineWidth: 0 })}---\n\n${lines.join("\n")}\n`;

export const firstPages = (title: string): Record<string, string> => ({
  "content/docs/index.md": page(
    { title, navTitle: "Welcome" },
    "This is the home page, `content/docs/index.md`. Edit it while `npm run develop` runs, and it updates here.",
    "",
    "Each Markdown file in `content/docs/` is a page, and each folder is a group in the sidebar. Start with [Write a page](./guides/1__write-a-page.md).",
  ),
  "content/docs/guides/1__write-a-page.md": page(
    { title: "Write a page", description: "Add a file, and it is in the sidebar and in search." },
    "Save this as `content/docs/guides/3__install.md`, and it is the page `/guides/install/`:",
    "",
    "```md",
    "---",
    "title: Install",
    "---",
    "",
    "Link to a page by its file: [Welcome](../index.md).",
    "```",
    "",
    "The prefix `3__` puts the page third in its folder, and is left out of the URL.",
    "",
    ":::tip",
    "`npm run check` lists broken links, each with its file and line.",
    ":::",
  ),
  "content/docs/guides/2__navigation.md": page(
    { title: "Arrange the navigation", description: "Name the folders, and fill the menus." },
    "## Folders",
    "",
    "`content/categories.ts` gives a folder its label and its place. It calls this folder “First steps”.",
    "",
    "## Menus",
    "",
    "`content/menus.ts` lists the links of the header, as `main`, and of the footer. A page can also add itself, as [About](../about.md) does in its frontmatter:",
    "",
    "```yaml",
    "menus: main",
    "```",
  ),
  "content/docs/about.md": page(
    { title: "About", menus: "main" },
    "Say here who makes this site, and where readers can get help.",
  ),
  "content/categories.ts": `import type { Categories } from "${PLUGIN_NAME}";

export default {
  guides: { name: "First steps", priority: 1, collapsed: false },
} satisfies Categories;
`,
  "content/menus.ts": `import type { Menus } from "${PLUGIN_NAME}";

export default {
  main: [{ title: "Guides", url: "/guides/write-a-page/", weight: 1 }],
} satisfies Menus;
`,
});

const asText = (words: string) => words.replace(/[\\`*_[\]<>#&~]/g, "\\$&");

export function readme(title: string, url: URL | undefined, { isPacked, without }: Shape): string {
  const hasPrefix = url && url.pathname !== "/";
  const commands = [
    ["check", "Lists broken links and other problems of the content"],
    [`build${hasPrefix ? " -- --prefix-paths" : ""}`, "Writes the site to `public/`, for any static host"],
    ["test", "Builds the site, and tests its navigation in a browser"],
    ...(without.includes("importer") ? [] : [["import -- PATH", "Replaces the content with another generator's site"]]),
    ["upgrade -- STARTER", "Takes a newer starter, by its path or git URL, and keeps your edits"],
  ];
  return `# ${asText(title)}

This is the source of ${url ? `<${url.href}>` : "the site"}, made with Gatsby from folders of Markdown. With Node.js 20.19 or later, run it at \`http://localhost:8000\`:

\`\`\`sh
npm install && npm run develop
\`\`\`

| Command | What it does |
| --- | --- |
${commands.map(([command, effect]) => `| \`npm ${command === "test" ? "" : "run "}${command}\` | ${effect} |`).join("\n")}

| To change | Edit |
| --- | --- |
| The pages | \`content/docs/\` |
| The labels of folders, and the menus | \`content/categories.ts\`, \`content/menus.ts\` |
| The title, address, logo and links | \`gatsby-config.ts\` |
| The colours and fonts | \`src/styles/theme.css\` |
| The layout | \`src/\` |

An upgrade replaces ${isPacked ? "the packages in `packed/`" : "the plugin in `plugins/` and the commands in `tools/`"}, and finds the site's version by \`.starter.json\`. Commit them too. The manual is the starter's own content: run \`npm run develop\` in a clone of the starter to read it.
`;
}
