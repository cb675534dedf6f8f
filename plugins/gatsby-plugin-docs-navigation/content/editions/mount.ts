import type { Version } from "../../formats/editions";
import type { Options } from "../../options";

/** The first names of the mount that all roots have in common. A version's root without a mount has just that one. */
export function sharedMount({ roots }: Options, versions: Version[]): string[] {
  const [first = [], ...others] = [...roots, ...versions.flatMap((version) => version.roots ?? [])].flatMap(
    ({ mount }) => (mount === undefined ? [] : [mount.normalize("NFC").split("/").filter(Boolean)]),
  );
  const end = first.findIndex((name, index) => name.includes("*") || others.some((names) => names[index] !== name));
  return end < 0 ? first : first.slice(0, end);
}
