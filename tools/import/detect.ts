// Finds the old site at, below or above a path.
import {
  didYouMean,
  findDialects,
  foldersUp,
  isInside,
  nearest,
  PAGE_EXTENSION,
} from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { GENERATORS } from "./generators";
import { markdown } from "./generators/markdown";
import { OTHERS, type OtherGenerator } from "./generators/others";
import type { Generator } from "./generators/types";
import { Refusal } from "./old/findings";
import type { Repository } from "./old/repository";

export interface Candidate {
  generator: Generator;
  folder: string;
  config?: string;
}

interface Found {
  generator: Generator | OtherGenerator;
  folder: string;
  config?: string;
}

/** Sites in these count only when there is no other. */
const SAMPLES =
  /\/(__)?(tests?|testsuite|testdata|fixtures?|examples?|templates?|samples?|themes|vendor|e2e|archived?)(__)?\//i;
const MOST_DEPTH = 4;

export const NAMES = GENERATORS.map(({ name }) => name.toLowerCase());

const isRead = (found: Found): found is Candidate => "read" in found.generator;

function named(name: string): Found["generator"] {
  const generator = [...GENERATORS, ...OTHERS].find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (generator) return generator;
  throw new Refusal(
    `There is no generator "${name}". ${didYouMean(nearest(name, NAMES), `Use one of: ${NAMES.join(", ")}.`)}`,
  );
}

/** For pages without their configuration. A generator needs marks in a tenth of the pages that are looked at. */
function bySyntax(folder: string, repository: Repository): Generator {
  const pages = repository
    .list(folder)
    .filter((path) => PAGE_EXTENSION.test(path))
    .slice(0, 200);
  const marks = pages.map(
    (path) => findDialects(repository.text(`${folder}/${path}`) ?? "", {}, path.endsWith(".mdx")) ?? [],
  );
  const shareOf = ({ name }: Generator) =>
    marks.filter((all) =>
      all.filter(({ generator }) => generator === name).some(({ isSure }, index) => isSure || index > 0),
    ).length / pages.length;
  const [best] = GENERATORS.toSorted((a, b) => shareOf(b) - shareOf(a));
  return shareOf(best!) >= 0.1 ? best! : markdown;
}

/** The sites at a path or below it, or else around it. `at` gives those of one folder. */
function search(path: string, at: (folder: string) => Found[], repository: Repository, site: string): Found[] {
  const below = (folder: string, depth: number): Found[] => {
    const own = folder === site ? [] : at(folder);
    if (own.length > 0 || depth === MOST_DEPTH || folder === site) return own;
    const inner = repository
      .names(folder)
      .filter((name) => !/^(\.|node_modules$|target$|dist$)/.test(name) && repository.isFolder(`${folder}/${name}`));
    return inner.flatMap((name) => below(`${folder}/${name}`, depth + 1));
  };
  // The path may be that of the pages, with the configuration above it or, in Docusaurus, beside it.
  const around = () => {
    const above = foldersUp(posix.dirname(path))
      .filter((folder) => isInside(folder, repository.top) && folder !== site)
      .map(at)
      .find((found) => found.length > 0);
    const beside = below(posix.dirname(path), MOST_DEPTH - 1).filter(({ config }) =>
      repository.text(config!)?.includes(`../${posix.basename(path)}`),
    );
    return above ?? beside;
  };

  const all = below(path, 0);
  const real = all.filter(({ folder }) => !SAMPLES.test(`${folder.slice(path.length)}/`));
  // A library of plain Markdown may well have an example that is a site, but not one to build in its place.
  const found = real.length > 0 ? real : all.some(isRead) ? all.filter(isRead) : around();
  // A summary alone says less than a configuration, and may belong to one.
  const isBare = ({ config }: Found) => config!.endsWith("SUMMARY.md");
  const owner = found.length === 1 && isBare(found[0]!) && around().find((each) => !isBare(each));
  return owner ? [owner] : found.every(isBare) ? found : found.filter((each) => !isBare(each));
}

const typed = (path: string, repository: Repository) => repository.shown(path).replace(/.*\s.*/, '"$&"');

function sendToBuild(other: OtherGenerator, folder: string, config: string | undefined, repository: Repository): never {
  const sign = config ? `, as ${posix.relative(folder, config)} shows` : "";
  throw new Refusal(
    [
      `${repository.shown(folder)} is a site of ${other.name}${sign}. Such a site is imported from its built HTML.`,
      `In that folder, run:\n\n  ${other.build}`,
      `Then, here:\n\n  npm run import -- ${typed(`${folder}/${other.output}`, repository)}`,
      other.advice,
      "To take only the Markdown files, as they are, add --from markdown.",
    ]
      .filter(Boolean)
      .join("\n\n"),
  );
}

export function detect(path: string, from: string | undefined, repository: Repository, site: string): Candidate {
  const wanted = from === undefined ? undefined : named(from);
  if (wanted === markdown) return { generator: markdown, folder: path };
  const among = (generators: Found["generator"][]) => (folder: string) =>
    generators.flatMap((generator): Found[] => {
      const config = generator.find(folder, repository);
      return config ? [{ generator, folder, config }] : [];
    });
  const particular = OTHERS.filter(({ isGeneral }) => !isGeneral);
  // Hexo, Jupyter Book and many a Docsify site have a file of Jekyll's name, and Zola has one of Hugo's.
  const anyAt = (folder: string) => {
    const [own, [other]] = [among(GENERATORS)(folder), among(particular)(folder)];
    const sure = own.filter(({ config }) => !/\/(_config\.yml|config\.toml|SUMMARY\.md)$/.test(config!));
    return sure.length > 0 ? sure : other ? [other] : own;
  };
  const ofName = [...GENERATORS, ...OTHERS].filter(({ name }) => name === wanted?.name);
  let found = search(path, wanted ? (folder) => among(ofName)(folder).slice(0, 1) : anyAt, repository, site);
  if (found.length === 0) {
    const generator = wanted ?? bySyntax(path, repository);
    const general = generator === markdown && search(path, among(OTHERS), repository, site)[0];
    found = [general || { generator, folder: path }];
  }

  if (found.length > 1) {
    const commands = found.map(
      ({ generator, folder }) =>
        `  npm run import -- ${typed(folder, repository)} --from ${generator.name.toLowerCase().replace(/.* .*/, '"$&"')}`,
    );
    throw new Refusal(`${repository.shown(path)} holds several sites. Choose one:\n\n${commands.join("\n")}`);
  }
  const only = found[0]!;
  return isRead(only) ? only : sendToBuild(only.generator as OtherGenerator, only.folder, only.config, repository);
}
