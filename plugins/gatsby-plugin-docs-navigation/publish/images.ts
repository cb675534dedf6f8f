import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { posix } from "node:path";
import type { Problems } from "../base/problems";
import type { Variant } from "../model/bodies/images";
import { prune, writeWhole } from "./files";

/** Makes the smaller copies of images. Their names hold the hash of the original, so a copy that exists is right. */
export class ImagePublisher {
  constructor(
    private readonly publicFolder: string,
    private readonly cacheFolder: string,
  ) {}

  private cached = (url: string) => `${this.cacheFolder}/${posix.basename(url)}`;

  /** The URLs that have no copy yet, in `public` or in the cache. */
  missing(variants: Map<string, Variant>): string[] {
    return [...variants.keys()].filter((url) => !existsSync(this.cached(url)) && !existsSync(this.publicFolder + url));
  }

  async publish(url: string, { path, width, place }: Variant, problems: Problems): Promise<void> {
    if (existsSync(this.publicFolder + url)) return;
    const cached = this.cached(url);
    if (!existsSync(cached)) {
      const original = readFileSync(path);
      const sharp = await import("sharp").then(
        (module) => module.default,
        () => undefined,
      );
      const bytes = await sharp?.(original)
        .rotate()
        .resize({ width })
        .webp({ quality: 82, effort: 3 })
        .toBuffer()
        .catch(() => undefined);
      if (!bytes) {
        const [fault, repair] = sharp
          ? ["it is damaged or too large", "Save it again."]
          : ['the package "sharp" cannot be loaded', 'Install it, or set "resizeImages: false".'];
        problems.advise(place, `The image "${posix.basename(path)}" cannot be made smaller: ${fault}.`, repair);
        // The pages name this file already, and a browser goes by a file's bytes.
        return writeFileSync(this.publicFolder + url, original);
      }
      writeWhole(cached, bytes);
    }
    copyFileSync(cached, this.publicFolder + url);
  }

  /** Publishes all, and forgets the copies that no page uses. `onMade` is called for each that was missing. */
  async publishAll(variants: Map<string, Variant>, problems: Problems, onMade: () => void): Promise<void> {
    if (variants.size === 0) return;
    const missing = new Set(this.missing(variants));
    const queue = variants.entries();
    // The encoder has one thread for each image.
    const work = async () => {
      for (const [url, variant] of queue) {
        await this.publish(url, variant, problems);
        if (missing.has(url)) onMade();
      }
    };
    await Promise.all(Array.from({ length: Math.min(3, availableParallelism()) }, work));
    const names = new Set([...variants.keys()].map((url) => posix.basename(url)));
    prune(this.cacheFolder, (name) => names.has(name));
  }
}
