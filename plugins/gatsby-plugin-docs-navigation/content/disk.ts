import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { posix } from "node:path";
import { absolutePath } from "../base/paths";
import { describeImage, type ImageFacts } from "../formats/images";
import type { Library } from "../markdown/elements";
import { findLibrary, type InstalledLibrary } from "./libraries";

export interface FileFacts extends ImageFacts {
  hash: string;
}

/** All that the model may ask about files that are not pages. */
export interface Disk {
  /** The file at a path, as it is really spelt. Letter case and normalisation are ignored on every system. */
  find(path: string): string | undefined;
  describe(path: string): FileFacts;
  exists(path: string): boolean;
  bytes(path: string): Buffer;
  /** The text of a file of code or JSON. */
  text(path: string): string;
  library(name: Library): InstalledLibrary;
  list(folder: string): Iterable<string>;
  /** The path that a file and its translation have in common. */
  plain(path: string): string;
}

export const IMAGE_EXTENSION = /\.(png|jpe?g|gif|svg|webp|avif|bmp|ico)$/i;

/** After following links. */
export const realPath = (path: string): string => absolutePath(realpathSync.native(path));

const fold = (name: string) => name.normalize("NFC").toLowerCase();

/** `known` keeps the facts about unchanged files from one run to the next. */
export function openDisk(known = new Map<string, FileFacts>()): Disk {
  const libraries = new Map<Library, InstalledLibrary>();
  const texts = new Map<string, string>();
  const listings = new Map<string, Map<string, string>>();

  function listing(folder: string): Map<string, string> {
    let names = listings.get(folder);
    if (!names) {
      names = new Map();
      try {
        for (const name of readdirSync(folder).sort()) names.set(`=${name}`, name).set(fold(name), name);
      } catch {
        // Not a folder that can be listed, so nothing is in it.
      }
      listings.set(folder, names);
    }
    return names;
  }

  function spelling(path: string): string | undefined {
    const [folder, name] = [posix.dirname(path), posix.basename(path)];
    if (!name || folder === ".") return path.replace(/\/?$/, "/");
    const parent = listing(folder).size > 0 ? folder : spelling(folder);
    const found = parent && (listing(parent).get(`=${name}`) ?? listing(parent).get(fold(name)));
    return parent && found && posix.join(parent, found);
  }

  return {
    exists: existsSync,
    bytes: (path) => readFileSync(path),
    text: (path) => texts.get(path) ?? texts.set(path, readFileSync(path, "utf8")).get(path)!,
    plain: (path) => path,
    library: (name) => libraries.get(name) ?? libraries.set(name, findLibrary(name)).get(name)!,
    list: (folder) => listing(folder).values(),
    find(path) {
      const found = spelling(path);
      return found && existsSync(found) && statSync(found).isFile() ? found : undefined;
    },
    describe(path) {
      const { size, mtimeMs, ctimeMs } = statSync(path);
      const key = `${path} ${size} ${mtimeMs} ${ctimeMs}`;
      let facts = known.get(key);
      if (!facts) {
        const bytes = readFileSync(path);
        const hash = createHash("sha1").update(bytes).digest("hex").slice(0, 10);
        known.set(key, (facts = { hash, ...(IMAGE_EXTENSION.test(path) ? describeImage(bytes, path) : {}) }));
      }
      return facts;
    },
  };
}
