// A post's tags and authors.
import { posix } from "node:path";
import { toSegment } from "../../base/names";
import { relativePath } from "../../base/paths";
import type { Problems } from "../../base/problems";
import type { Content, PageSource } from "../../content/types";
import { AUTHORS_FILES, readAuthors, type Author } from "../../formats/authors";
import { decode } from "../../formats/decode";
import type { Term } from "./types";

/** Names that Gatsby gives to a file, or that a host or this site's Markdown would take for one. */
const LIKE_A_FILE = /\.(html?|json|md)$/;
/** Even in a script of four bytes a letter, this fits in a file's name. */
const MOST_LETTERS = 58;

/** A name as a part of a URL. `C++`, `C#`, `CI/CD`, `.NET` and `中文` each get one that no plainer name has. */
export function slugOf(name: string): string {
  const words = name
    .replace(/^[#/]+(?=\p{L})/u, "")
    .replace(/[/\\:|,]/g, " ")
    .replace(/^\.(?=\p{L})/u, "dot ");
  const segment = Array.from(toSegment(words))
    .slice(0, MOST_LETTERS)
    .join("")
    .replace(/^\.+|\.+$/g, "");
  const codes = () => Array.from(name, (sign) => sign.codePointAt(0)!.toString(16)).slice(0, 20);
  return segment.replace(LIKE_A_FILE, "-$1") || codes().join("-");
}

const distinct = (terms: Term[]) =>
  terms.filter(({ slug }, at) => terms.findIndex((each) => each.slug === slug) === at);

export const tagsOf = ({ document }: PageSource): Term[] =>
  distinct((document.settings.post?.tags ?? []).map((name) => ({ name, slug: slugOf(name) })));

const toTerm = (author: Author, from: Term["from"]): Term => ({
  ...author,
  slug: slugOf(author.slug ?? author.key ?? author.name),
  from,
});

/** The authors that the files of a blog's folders name. */
export class Authors {
  /** The paths of those files. */
  readonly inputs: string[] = [];
  /** By key, and else by name, in lower case. */
  private readonly known = new Map<string, Term>();

  constructor(
    folders: Iterable<string>,
    { site, disk, publishing }: Content,
    private readonly problems: Problems,
  ) {
    const paths = [...folders].flatMap((folder) => AUTHORS_FILES.map((name) => posix.join(folder, name)));
    // Also those that are not there, so that develop sees them come.
    this.inputs.push(...paths);
    const terms = paths.flatMap((wanted) => {
      const path = disk.find(wanted);
      if (!path) return [];
      const file = relativePath(site, path);
      const objection = publishing.refusal(path, "placed");
      if (objection) problems.advise({ file, line: 1 }, `This is not read: ${objection.fault}.`, objection.repair);
      const read = () => readAuthors(decode(disk.bytes(path), file, problems) ?? "", file, problems);
      return objection ? [] : problems.leniently(read).map(({ line, ...each }) => toTerm(each, { path, file, line }));
    });
    for (const term of terms) this.known.set(term.name.toLowerCase(), term);
    for (const term of terms) this.known.set(term.key!.toLowerCase(), term);
  }

  of(source: PageSource): Term[] {
    const { value: written = [], line = 1 } = source.document.settings.post?.authors ?? {};
    const from = { path: source.path, file: source.file, line };
    const find = (name: string) => this.known.get(name.toLowerCase());
    // A comma may also be part of one name, as in "Name, Jr.".
    const isList = (text: string) => !find(text) && text.split(",").every((part) => find(part.trim()));
    const given = written.flatMap((each): Partial<Author>[] =>
      typeof each === "string" ? (isList(each) ? each.split(",") : [each]).map((key) => ({ key: key.trim() })) : [each],
    );
    return distinct(
      given.flatMap(({ key, ...own }) => {
        const name = key ?? own.name;
        if (!name) return [];
        const entry = find(name);
        if (entry) return { ...entry, ...own, slug: entry.slug, from: own.image ? from : entry.from };
        const meant = key && this.problems.nearest(name, this.known.keys());
        const near = meant && this.known.get(meant)!;
        if (near)
          this.problems.advise(
            from,
            `${near.from!.file} has no author "${name}", so that is shown as a name.`,
            `Did you mean "${near.key}"?`,
          );
        return toTerm({ name, ...own }, from);
      }),
    );
  }
}
