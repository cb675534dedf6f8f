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
import type { Generator } from "./generators/types";
import { Refusal } from "./old/findings";
import type { Repository } from "./old/repository";

export interface Candidate {
  generator: Generator;
  folder: string;
  config?: string;
}

/** Sites in these count only when there is no other. */
const SAMPLES =
  /\/(__)?(tests?|testsuite|testdata|fixtures?|examples?|templates?|samples?|themes|vendor|e2e|archived?)(__)?\//i;
const MOST_DEPTH = 4;

export const NAMES = GENERATORS.map(({ name }) => name.toLowerCase());

function named(name: string): Generator {
  const generator = GENERATORS[NAMES.indexOf(name.toLowerCase())];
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

export function detect(path: string, from: string | undefined, repository: Repository, site: string): Candidate {
  const wanted = from === undefined ? undefined : named(from);
  if (wanted === markdown) return { generator: markdown, folder: path };
  const at = (folder: string) =>
    (wanted ? [wanted] : GENERATORS).flatMap((generator): Candidate[] => {
      const config = generator.find(folder, repository);
      return config ? [{ generator, folder, config }] : [];
    });
  const below = (folder: string, depth: number): Candidate[] => {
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
      .filter((folder) => isInside(folder, repository.top))
      .map(at)
      .find((found) => found.length > 0);
    const beside = below(posix.dirname(path), MOST_DEPTH - 1).filter(({ config }) =>
      repository.text(config!)?.includes(`../${posix.basename(path)}`),
    );
    return above ?? beside;
  };

  const all = below(path, 0);
  const real = all.filter(({ folder }) => !SAMPLES.test(`${folder.slice(path.length)}/`));
  let found = real.length > 0 ? real : all.length > 0 ? all : around();
  // A summary alone says less than a configuration, and may belong to one.
  const isBare = ({ config }: Candidate) => config!.endsWith("SUMMARY.md");
  const owner = found.length === 1 && isBare(found[0]!) && around().find((each) => !isBare(each));
  if (owner) found = [owner];
  else if (!found.every(isBare)) found = found.filter((each) => !isBare(each));

  if (found.length <= 1) return found[0] ?? { generator: wanted ?? bySyntax(path, repository), folder: path };
  const commands = found.map(
    ({ generator, folder }) =>
      `  npm run import -- ${repository.shown(folder).replace(/.*\s.*/, '"$&"')} --from ${generator.name.toLowerCase()}`,
  );
  throw new Refusal(`${repository.shown(path)} holds several sites. Choose one:\n\n${commands.join("\n")}`);
}
