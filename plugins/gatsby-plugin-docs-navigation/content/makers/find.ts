// Finds the pages whose frontmatter names a maker, and gives each what that makes.
import { isIndexName, isReadmeName, splitPrefix, toSegment } from "../../base/names";
import { PAGE_EXTENSION } from "../../base/paths";
import { Problems } from "../../base/problems";
import { decode } from "../../formats/decode";
import type { Language } from "../../formats/editions";
import { splitFrontmatter } from "../../formats/frontmatter";
import type { Options } from "../../options";
import type { PageMaker } from "../../types";
import { wordsOf } from "../../words";
import type { DocumentStore } from "../document-store";
import type { Content, PageSource } from "../types";
import { stampOf } from "./files";
import { runMaker } from "./run";
import type { Product } from "./types";

/** Mintlify writes one operation under this key, as in "GET /pets.json". */
const SPEC = /^(?!(.*\s)?(GET|PUT|POST|PATCH|DELETE|HEAD|OPTIONS|TRACE)\s+\/).*\.(json|ya?ml)$/i;

/** Its code is run only for a site that has a spec. */
const openapi =
  ({ tryIt }: Options): PageMaker =>
  async (input) =>
    (await import("../../openapi/reference")).makeReference(input, { tryIt });

function keyIn({ document: { frontmatter } }: PageSource, { pageMakers }: Options): string | undefined {
  const own = Object.keys(pageMakers).find((key) => Object.hasOwn(frontmatter, key) && frontmatter[key] != null);
  const { openapi: spec } = frontmatter;
  return own ?? (typeof spec === "string" && SPEC.test(spec.trim()) ? "openapi" : undefined);
}

/** The same for a page and its translation. */
function identityOf({ root, folders, name }: PageSource, { orderPrefixes }: Options): string {
  const names = [...folders, name.replace(PAGE_EXTENSION, "")].map((each) => splitPrefix(each, orderPrefixes).rest);
  if (isIndexName(names.at(-1)!) || isReadmeName(names.at(-1)!)) names.pop();
  return [root.path, ...names.map(toSegment)].join("/");
}

interface Surroundings {
  options: Options;
  store: DocumentStore;
  language?: Language;
  /** What the original language of this version got, by the path of each page. It is filled as that is read. */
  originals: Map<string, Product>;
}

export async function withProducts(content: Content, around: Surroundings, problems: Problems): Promise<Content> {
  const { options, store, language, originals } = around;
  const asking = content.pages.filter((page) => keyIn(page, options));
  if (asking.length === 0) return content;
  const translations = new Map(
    content.pages.flatMap((page) => (page.isTranslation ? [[identityOf(page, options), page]] : [])),
  );

  async function make(page: PageSource): Promise<Product> {
    const key = keyIn(page, options)!;
    const { path, file, document } = page;
    const { lines } = splitFrontmatter(
      decode(content.disk.bytes(path), file, new Problems()) ?? "",
      file,
      new Problems(),
    );
    const tag = language?.tag ?? options.language;
    const asked = {
      key,
      value: document.frontmatter[key],
      place: { file, line: lines.get(key.toLowerCase()) ?? 1 },
      language: tag,
      words: language ? { ...wordsOf(tag), ...language.words } : {},
      highlight: store.rendering.highlight,
    };
    // An owner's maker may read anything, so it runs each time.
    if (Object.hasOwn(options.pageMakers, key))
      return runMaker({ ...asked, page, maker: options.pageMakers[key]! }, content);
    const product = await store.product(
      JSON.stringify([path, asked, options.tryIt]),
      ({ inputs }) => [...inputs].every(([input, stamp]) => stampOf(input, content) === stamp),
      () => runMaker({ ...asked, page, maker: openapi(options) }, content),
    );
    // Releases left this key alone, so nothing about it may stop a build.
    return { ...product, problems: product.problems.map((each) => ({ ...each, severity: "warning", lenient: true })) };
  }

  const products = new Map<PageSource, Product>();
  for (const page of asking) {
    const translation = page.isTranslation ? undefined : translations.get(identityOf(page, options));
    if (translation && asking.includes(translation)) continue;
    // Without a translation of the page, its made pages are the original's too.
    const original = page.isTranslation || translation ? undefined : originals.get(page.path);
    const product = original ?? (await make(page));
    if (!originals.has(page.path)) originals.set(page.path, product);
    products.set(translation ?? page, product);
    problems.add(product.problems);
  }
  const inputs = [...products.values()].flatMap((product) => [...product.inputs.keys()]);
  return {
    ...content,
    pages: content.pages.map((page) => (products.has(page) ? { ...page, product: products.get(page) } : page)),
    inputs: [...content.inputs, ...inputs],
  };
}
