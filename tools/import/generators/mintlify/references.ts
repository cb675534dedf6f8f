// Each spec becomes a reference. An operation's page adds to the one that the spec makes, and redirects its old URL.
import { asList, asText, isExternal, isFields, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, stringOf } from "../../old/data";
import { dropKeys, joinUrl, madePage } from "../../old/pages";
import type { Repository } from "../../old/repository";
import type { NavItem, OldPage } from "../../old/types";
import { OPERATION, savingAdvice, type Listed, type Spec, type Specs } from "../../old/specs";
import { fieldsIn, type Barrier } from "./access";

const USUAL_FOLDER = "api-reference";

/** The specs that a part of the navigation, or the key `api`, names. */
const sourcesOf = ({ openapi }: Fields): string[] =>
  asList(openapi).flatMap((each) => stringOf(isFields(each) ? each.source : each) ?? []);

const folderOf = ({ openapi }: Fields) => asText(fieldsOf(openapi).directory) ?? USUAL_FOLDER;

const segmentOf = (text: string) =>
  text
    .replace(/ |\{.*?\}/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/[{}(),.'\n/]/g, "")
    .replaceAll("--", "-")
    .toLowerCase();

/** Where Mintlify put the page that it made for an operation. */
function oldUrlOf({ operation: { fields, method, path, tags } }: Listed, folder: string): string {
  const own = stringOf(valueAt(fields, "x-mint.href"));
  const name = asText(fields.summary)
    ? segmentOf(String(fields.summary))
    : `${method.toLowerCase()}-${segmentOf(path)}`;
  return own ? joinUrl(own) : joinUrl(folder, segmentOf(tags[0] ?? ""), name);
}

/** The references of one edition. */
export class References {
  /** Each spec's own page. */
  readonly indexes = new Map<Spec, OldPage>();
  private readonly byOperation = new Map<Listed, OldPage>();
  private readonly oldUrls = new Set<string>();

  /** `pages` are the edition's, to which it adds. They lie in `top`, below the site's `folder`. */
  constructor(
    private readonly pages: OldPage[],
    private readonly place: { folder: string; top: string; config: string; api: Fields; barrier: Barrier },
    private readonly specs: Specs,
    private readonly repository: Repository,
  ) {}

  private add(path: string, url: string, title: string): OldPage {
    this.pages.push(madePage(`${this.place.folder}${path}`, path.slice(1), { url, title }));
    return this.pages.at(-1)!;
  }

  private indexOf(spec: Spec, folder: string): OldPage {
    if (!this.indexes.has(spec)) {
      const { top } = this.place;
      const wanted = joinUrl(top, joinUrl(folder, "/").replace(joinUrl(top, "/"), "/")).replace(/\/$/, "");
      const named = joinUrl(
        wanted,
        posix
          .basename(spec.file)
          .replace(/\.\w+$/, "")
          .replace(/^index$|[\W_]*openapi$/, "-api")
          .replace(/^-/, ""),
      );
      const isFree = (url: string) => url && !this.pages.some((page) => page.url === url);
      let url = isFree(wanted) ? wanted : named;
      for (let count = 2; !isFree(url); count++) url = `${named}-${count}`;
      this.indexes.set(spec, this.add(`${url}/index.md`, url, spec.title));
    }
    return this.indexes.get(spec)!;
  }

  private pageOf(spec: Spec, listed: Listed, folder: string): OldPage {
    if (!this.byOperation.has(listed)) {
      const url = joinUrl(this.indexOf(spec, folder).url!, listed.path);
      const page = this.add(`${url}.md`, url, listed.title);
      const usual = oldUrlOf(listed, folder);
      let old = usual;
      for (let count = 1; this.oldUrls.has(old); count++) old = `${usual}-${count}`;
      this.oldUrls.add(old);
      page.aliases.push(old);
      page.body = stringOf(valueAt(listed.operation.fields, "x-mint.content")) ?? "";
      this.byOperation.set(listed, page);
      spec.shown.add(listed);
    }
    return this.byOperation.get(listed)!;
  }

  private reportLost(file: string, name: string, sources: string[]): undefined {
    const away = sources.find((each) => isExternal(each) && !this.specs.named(each));
    const reason = away ? savingAdvice(away) : "No spec in the repository has it.";
    return void this.repository.report("code", file, `"${name}" came from a spec. ${reason}`, name);
  }

  private find(name: string, above: Fields[], file: string) {
    const usual = [...above.toReversed(), this.place.api].flatMap(sourcesOf);
    return this.specs.find(name, usual) ?? this.reportLost(file, name, [name.split(" ")[0]!, ...usual]);
  }

  /** Moves a page whose frontmatter names an operation to that one's URL. `above` are the parts that list it. */
  adopt(page: OldPage, above: Fields[]): void {
    const name = stringOf(page.fields.openapi);
    if (!name || "openapi" in page.changes) return;
    dropKeys(page, "openapi");
    const found = page.isDraft ? undefined : this.find(name, above, page.file);
    // Of two pages for one operation, the later keeps its own text and the address.
    if (!found || this.byOperation.has(found.listed)) {
      if (found) this.repository.report("code", page.file, `Another page shows "${name}".`, name);
      page.changes.api = name.replace(OPERATION, "$<method> $<path>");
      return;
    }
    const { spec, listed } = found;
    page.aliases.push(page.url!);
    Object.assign(page, { url: joinUrl(this.indexOf(spec, USUAL_FOLDER).url!, listed.path), title: listed.title });
    this.byOperation.set(listed, page);
    spec.shown.add(listed);
  }

  private isClosed(spec: Spec, listed: Listed, above: Fields[]): boolean {
    const { method, path } = listed.operation;
    const reason = this.place.barrier(fieldsIn(listed), above);
    if (reason) this.repository.report("private", spec.file, `${method} ${path} has no page: ${reason}.`, path);
    return reason !== undefined;
  }

  /** For an entry such as "GET /pets". */
  rowOf(entry: string, above: Fields[]): NavItem | undefined {
    const found = this.find(entry, above, this.place.config);
    const folder = folderOf(above.findLast(({ openapi }) => openapi) ?? {});
    if (!found || this.isClosed(found.spec, found.listed, above)) return undefined;
    return { page: this.pageOf(found.spec, found.listed, folder), label: found.listed.title };
  }

  /** For a part that names a spec, and none of its operations. */
  rowsOf(part: Fields, above: Fields[]): NavItem[] {
    return sourcesOf(part).flatMap((source): NavItem | [] => {
      const spec = this.specs.named(source);
      if (!spec) return this.reportLost(this.place.config, source, [source]) ?? [];
      const open = spec.operations.filter((listed) => !this.isClosed(spec, listed, above));
      if (open.length === 0) return [];
      const items = open.map((listed) => ({ page: this.pageOf(spec, listed, folderOf(part)), label: listed.title }));
      return { page: this.indexOf(spec, folderOf(part)), label: spec.title, items, isOpen: true, isReference: true };
    });
  }
}
