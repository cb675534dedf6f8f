// Runs one maker for one page.
import { toSegment } from "../../base/names";
import { messageOf, Problems, Refusal, type Place } from "../../base/problems";
import { asList } from "../../base/values";
import { readMadePages } from "../../formats/made-pages";
import type { MakerInput, PageMaker } from "../../types";
import type { Content, PageSource } from "../types";
import { MadeBodies } from "./bodies";
import { MakerFiles } from "./files";
import type { Product } from "./types";

export interface Job extends Pick<MakerInput, "value" | "language" | "words"> {
  key: string;
  maker: PageMaker;
  page: PageSource;
  /** Where the page's frontmatter names the maker. */
  place: Place;
  highlight: boolean;
}

/** A path as the URL will have it. */
const toPath = (written: string) => written.split("/").map(toSegment).filter(Boolean).join("/");

export async function runMaker(job: Job, content: Content): Promise<Product> {
  const { key, maker, page, place, value, language, words, highlight } = job;
  const problems = new Problems();
  const files = new MakerFiles(page, content, problems);
  const product: Product = { key, pages: [], paths: new Map(), inputs: files.inputs, problems: problems.all };
  const warn: MakerInput["warn"] = (fault, repair, at = place) => problems.warn(at, fault, repair);
  let given: unknown;
  try {
    given = await maker({ value, file: page.file, language, words, read: files.read, warn });
  } catch (error) {
    if (error instanceof Refusal) problems.error(place, error.message, error.repair);
    else
      problems.error(
        place,
        `No pages could be made for this key: ${messageOf(error)}.`,
        "Correct the data or its maker.",
      );
    return product;
  }
  const made = given == null ? undefined : readMadePages(given, place, problems);
  if (!made) return product;

  const bodies = new MadeBodies(content.site, place, highlight, problems);
  const taken = new Set([""]);
  for (const { path: written, id, frontmatter, body } of made.pages) {
    const path = toPath(written);
    if (taken.has(path)) {
      problems.error(
        place,
        `The path "${written}" gives a made page no URL of its own.`,
        "Give each page another path.",
      );
      continue;
    }
    taken.add(path);
    for (const each of asList(id) as string[]) if (!product.paths.has(each)) product.paths.set(each, path);
    const { part, summary } = await bodies.read(body);
    product.pages.push({ path, frontmatter: { description: summary, ...frontmatter }, part });
  }
  const rowsOf = (rows: Product["sidebar"]): Product["sidebar"] =>
    rows?.map((row) => ({ ...row, path: row.path && toPath(row.path), rows: rowsOf(row.rows) }));
  const part = made.body === undefined ? undefined : (await bodies.read(made.body)).part;
  return { ...product, sidebar: rowsOf(made.sidebar), part };
}
