// The browser builds of KaTeX and Mermaid are published as they are. Through webpack they would add a minute to a build.
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { globSync } from "tinyglobby";
import type { InstalledLibrary } from "../content/libraries";
import type { Library } from "../markdown/elements";

const FILES: Record<Library, string[]> = {
  katex: ["katex.min.css", "fonts/*.woff2"],
  mermaid: ["mermaid.esm.min.mjs", "chunks/mermaid.esm.min/*.mjs"],
};

export function publishLibrary(library: Library, { path, name }: InstalledLibrary, assetsFolder: string): void {
  if (existsSync(`${assetsFolder}/${name}`)) return;
  // Renamed at the end, so that an interrupted copy is not taken for a whole one.
  const draft = `${assetsFolder}/new-${name}`;
  for (const file of globSync(FILES[library], { cwd: path })) {
    mkdirSync(dirname(`${draft}/${file}`), { recursive: true });
    if (!file.endsWith(".mjs")) copyFileSync(`${path}/${file}`, `${draft}/${file}`);
    // Not every host knows that .mjs is JavaScript, and a browser refuses a module of another type.
    else
      writeFileSync(
        `${draft}/${file.replace(/\.mjs$/, ".js")}`,
        readFileSync(`${path}/${file}`, "utf8").replace(/("\.\/[\w./-]+)\.mjs"/g, '$1.js"'),
      );
  }
  renameSync(draft, `${assetsFolder}/${name}`);
}
