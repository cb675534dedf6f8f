import type { Repository } from "../old/repository";
import type { OldSite } from "../old/types";
import type { Conversion } from "../text/conversion";

export interface ReadSite extends OldSite {
  /** Rewrites a body in our syntax. Links may stay as the old site read them, since a later step mends them. */
  convert(body: string, conversion: Conversion): string;
}

export interface Generator {
  name: string;
  /** The file by which a folder is known for a site of this generator. */
  find(folder: string, repository: Repository): string | undefined;
  /** `config` is what `find` gave, and is unset when the owner named the generator for a folder without it. */
  read(folder: string, config: string | undefined, repository: Repository): ReadSite;
}
