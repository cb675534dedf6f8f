// What Hugo's build leaves out, and the cascade, which may say so for many pages.
import { asText, valueAt, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { fieldsOf, merge, recordsOf, stringOf, stringsOf } from "../../old/data";
import { globs } from "../../old/patterns";
import { isToCome, isYes, timeOf } from "../../old/withheld";
import { toGlob, type Config } from "./config";

export interface Located {
  /** Its frontmatter with what cascades to it, by keys in lower case. */
  params: Fields;
  /** From the top of the content: the file, and the same without the ending and the name of an index. */
  path: string;
  key: string;
  isSection: boolean;
}

const kindOf = ({ key, isSection }: Located) => (!isSection ? "page" : key === "" ? "home" : "section");

function targetOf(values: Fields, { language }: Config): (page: Located) => boolean {
  const { path, kind, lang, environment } = fieldsOf(values.target ?? values["_target"]);
  const matcher = (pattern: unknown) =>
    stringOf(pattern) ? globs([toGlob(String(pattern))], { nocase: true }) : () => true;
  const [isPath, isKind] = [matcher(path), matcher(kind)];
  const isBuilt = matcher(lang)(language) && matcher(environment)("production");
  // Older versions of Hugo match a page by its file.
  return (page) => isBuilt && isKind(kindOf(page)) && (isPath(page.path) || isPath(page.key));
}

/** Gives each page what cascades to it. The nearest section wins, and of its entries the first. */
export function applyCascades(all: Located[], config: Config): void {
  const cascades = [
    { key: "", params: config.fields },
    ...all.filter(({ isSection }) => isSection).sort((a, b) => a.key.length - b.key.length),
  ].flatMap(({ key, params }) =>
    recordsOf(params.cascade)
      .toReversed()
      .map((values) => ({ key, values: merge(values.params, values), isTarget: targetOf(values, config) })),
  );
  for (const page of all) {
    const above = cascades.filter(({ key, isTarget }) => `${page.key}/`.startsWith(key && `${key}/`) && isTarget(page));
    page.params = merge(...above.map(({ values }) => values), page.params);
  }
}

const DATE_KEYS = {
  publishdate: ["publishdate", "pubdate", "published", "date"],
  expirydate: ["expirydate", "unpublishdate"],
};

/** The first of the keys that the setting `frontmatter` lists for a date. */
function dateOf(name: keyof typeof DATE_KEYS, { params, key }: Located, { fields }: Config) {
  const listed = stringsOf(valueAt(fields, `frontmatter.${name}`)).map((each) => each.toLowerCase());
  const keys = (listed.length > 0 ? listed : [":default"]).flatMap((each) =>
    each === ":default" ? DATE_KEYS[name] : each === name ? DATE_KEYS[name].filter((alias) => alias !== "date") : each,
  );
  return keys
    .map((each) => (each === ":filename" ? /^\d{4}-\d\d-\d\d/.exec(posix.basename(key))?.[0] : params[each]))
    .map((value) => ({ text: asText(value), time: timeOf(value, stringOf(fields.timezone)) }))
    .find(({ time }) => time !== undefined);
}

/** As Go reads a flag. */
const isSet = (value: unknown) =>
  isYes(value) || /^(1|t|true)$/i.test(String(value)) || (typeof value === "number" && value !== 0);

/** Why a build without options leaves a page out, with all that is below it. */
export function whyUnbuilt(page: Located, config: Config): string | undefined {
  const [{ params }, { fields }] = [page, config];
  const isDraft = params.draft === undefined ? params.published === false : isSet(params.draft);
  if (isDraft && !isSet(fields.builddrafts)) return "it is a draft";
  const [start, end] = [dateOf("publishdate", page, config), dateOf("expirydate", page, config)];
  if (isToCome(start?.time) && !isSet(fields.buildfuture)) return `it is not due until ${start!.text}`;
  return end && !isToCome(end.time) && !isSet(fields.buildexpired) ? `it expired on ${end.text}` : undefined;
}

/** Why a page that is built has no URL. */
export function whyUnrendered(page: Located, { fields }: Config): string | undefined {
  const { params } = page;
  if (isSet(params.headless)) return "it is headless";
  if (stringsOf(fields.disablekinds).some((kind) => kind.toLowerCase() === kindOf(page)))
    return '"disableKinds" names its kind';
  return /^(never|link|false)$/i.test(String(valueAt(params.build ?? params["_build"], "render")))
    ? "its build options say not to render it"
    : undefined;
}
