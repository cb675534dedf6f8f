import type { Fields } from "gatsby-plugin-docs-navigation/tools";
import { isDeepStrictEqual } from "node:util";
import { isMap, isScalar, parseDocument, stringify } from "yaml";
import type { OldPage } from "../old/types";
import { applyEdits } from "../text/edits";
import { release } from "../text/held";

const toYaml = (fields: Fields) =>
  Object.values(fields).some((value) => value !== undefined) ? stringify(fields, { lineWidth: 0 }) : "";

/** The frontmatter with its changes. In YAML, the lines of other keys stay as they are. */
function headOf({ head, fields, changes }: OldPage): string {
  const changed = Object.fromEntries(
    Object.entries(changes).filter(([key, value]) =>
      value === undefined ? key in fields : !isDeepStrictEqual(value, fields[key]),
    ),
  );
  if (Object.keys(changed).length === 0 && !head.startsWith("{")) return head;
  const source = /^\s*---[ \t]*\n([^]*?)(?:---|\.\.\.)[ \t]*\n?$/.exec(head)?.[1];
  const { contents, errors } = parseDocument(source ?? "", { logLevel: "silent" });
  let yaml = toYaml({ ...fields, ...changed });
  if (
    source &&
    errors.length === 0 &&
    isMap(contents) &&
    !contents.flow &&
    !/^\s*[ \t]\S|[\s[,]&\w/.test(source.replace(/^(#.*)?\n/gm, ""))
  ) {
    const edits = contents.items.flatMap(({ key, value }) => {
      if (!isScalar(key) || !Object.hasOwn(changed, String(key.value))) return [];
      const end = source.indexOf("\n", (value ?? key).range[1] - 1) + 1;
      return { start: key.range[0], end, text: toYaml({ [String(key.value)]: changed[String(key.value)] }) };
    });
    yaml =
      applyEdits(source, edits) +
      toYaml(Object.fromEntries(Object.entries(changed).filter(([key]) => !contents.has(key))));
  }
  return yaml.trim() ? `---\n${yaml}---\n` : "";
}

/** A page's file, with the line ends that it had. */
export function fileOf(page: OldPage, body: string): string {
  const head = headOf(page);
  const withEnds = (text: string) => (page.written?.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
  // Without frontmatter, a rule at the top could be taken for its start.
  const start = head === "" && page.head !== "" && /^\s*(---|\+\+\+)/.test(body) ? "---\n---\n" : head;
  return withEnds(start) + (body === page.body ? (page.written ?? body) : withEnds(release(body)));
}

/** The key of the frontmatter that starts on a line of a file. */
export const keyAt = (file: string, line: number): string | undefined =>
  /^\w+(?=\s*[:=])/.exec(/^(---|\+\+\+)[^]*?\n\1/.exec(file)?.[0].split("\n")[line - 1] ?? "")?.[0];
