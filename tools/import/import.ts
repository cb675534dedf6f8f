import {
  componentNames,
  formatted,
  isInside,
  isUntouched,
  messageOf,
  ownContent,
  PAGE_EXTENSION,
  Problems,
  readRecord,
  realPath,
} from "gatsby-plugin-docs-navigation/tools";
import { existsSync, readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import { HTML, isBuilt, noteUnused, siteOf } from "./built/alone";
import { buildOf } from "./built/commands";
import { compare } from "./built/compare";
import { complete } from "./built/complete";
import { Copies } from "./built/copies";
import { BuiltFolder } from "./built/folder";
import { Ours } from "./built/ours";
import { readBuilt, type BuiltSite } from "./built/read";
import { takeUrls } from "./built/urls";
import { detect, type Candidate } from "./detect";
import { noteDoubts } from "./doubts";
import type { ReadSite } from "./generators/types";
import { optionsOf, writeConfig } from "./new/config";
import { gatherEditions } from "./new/gather";
import { buildSite, type Job } from "./new/site";
import { Stage } from "./new/stage";
import { prefixOf } from "./new/targets";
import { checkRows, renewBudget, stopIfRefused } from "./old/budget";
import { Findings, Refusal } from "./old/findings";
import { everyItem } from "./old/listing";
import { Repository } from "./old/repository";
import { count, REPORT, reportOf, type Outcome } from "./report";

export interface Request {
  /** The old site, and the new one. */
  path: string;
  site: string;
  /** The folder that the old site's build wrote. */
  built?: string;
  from?: string;
  isDry?: boolean;
  isForced?: boolean;
  keepsScripts?: boolean;
  /** Files and folders to take although they look private. */
  allowed?: string[];
  onProgress?: Job["onProgress"];
  /** Told of the folder that must go if the process is ended. */
  onStage?(stage: Stage): void;
  /** Told just before the site is changed. */
  onMoveIn?(): void;
}

const CONFIG = "gatsby-config.ts";
const COMPONENTS = "src/components/index.ts";

function refuseToReplace(files: string[], { isForced, isDry }: Request): void {
  if (files.length === 0 || isForced || isDry) return;
  const others = files.length > 1 ? ` and ${count(files.length - 1, "other file")}` : "";
  throw new Refusal(
    `The import would replace ${files[0]}${others} of your own. Commit or move what you want to keep, and add --force.`,
  );
}

/** A setting of a shape that nobody foresaw, such as a broken pattern, costs the configuration and not the pages. */
function readSite({ generator, folder, config }: Candidate, repository: Repository): ReadSite {
  try {
    const old = generator.read(folder, config, repository);
    for (const { sidebars = [], header = [] } of [old, ...(old.editions ?? [])])
      checkRows(everyItem([...header, ...(old.footer ?? []), ...sidebars.flatMap(({ items }) => items)]).length);
    return old;
  } catch (error) {
    stopIfRefused(error, repository.shown(config ?? folder));
    if (!config) throw error;
    repository.report("configuration", config, `It is left out: ${messageOf(error).split("\n")[0]}.`);
    return generator.read(folder, undefined, repository);
  }
}

function readSources(source: Candidate, repository: Repository): ReadSite {
  renewBudget();
  const old = readSite(source, repository);
  gatherEditions(old, source.config ?? source.folder, repository);
  if (old.pages.some(({ file }) => repository.isFile(file))) return old;
  const faults = repository.findings.of("configuration").map(({ file, line, what }) => `\n${file}:${line}  ${what}`);
  const isRefused = repository.refusal(old.folder);
  const reason = isRefused ? `is not read: ${isRefused}` : "holds no Markdown";
  throw new Refusal(
    `${repository.shown(old.folder)} ${reason}. Give the old site's folder, or the top of its repository.${isRefused ? " To read that folder all the same, name it with --take." : " For built HTML, give the folder of its home page."}${faults.join("")}`,
  );
}

function allowedPath(path: string): string {
  if (!existsSync(path)) throw new Refusal(`There is no ${path} to take. Correct the path after --take.`);
  return realPath(path);
}

function readBuild(path: string, site: string, findings: Findings, { allowed = [], onProgress }: Request): BuiltSite {
  if (!existsSync(path) || !statSync(path).isDirectory())
    throw new Refusal(`There is no folder ${path}. After --built, give the folder that the old site's build wrote.`);
  const top = realPath(path);
  if (top === site || isInside(top, `${site}/public`))
    throw new Refusal("That is this site's own build. Give the folder that the old site's build wrote.");
  const folder = new BuiltFolder(top, site, findings, allowed.map(allowedPath));
  return readBuilt(folder, (done, total) => onProgress?.("Reading the built pages", done, total));
}

export async function importSite(request: Request): Promise<Outcome> {
  const { from, isDry = false, keepsScripts = true, onProgress = () => {} } = request;
  const site = realPath(request.site);
  if (!existsSync(`${site}/${CONFIG}`))
    throw new Refusal(`There is no ${CONFIG} here. Run the command in the new site's folder.`);
  if (!existsSync(request.path))
    throw new Refusal(`There is no folder ${request.path}. Give the old site's folder, or the top of its repository.`);
  const given = realPath(request.path);
  const path = statSync(given).isDirectory() ? given : posix.dirname(given);
  if (path === site || isInside(path, `${site}/content`))
    throw new Refusal(
      "That is this site's own content, which the import replaces. Give the old site's folder, outside content/.",
    );

  const findings = new Findings();
  const open = (own: Findings) => new Repository(path, site, own, (request.allowed ?? []).map(allowedPath));
  const repository = open(findings);
  const isAlone =
    from === undefined
      ? request.built === undefined && isBuilt(path, open(new Findings()))
      : from.toLowerCase() === "html";
  renewBudget();
  const source = isAlone ? undefined : detect(path, from, repository, site);
  const { folder = path, config = folder } = source ?? {};
  const name = source?.generator.name ?? HTML;
  onProgress(`Reading the ${name} site in ${repository.shown(folder)}`);
  const sources = source && readSources(source, repository);
  const record = readRecord(site);
  refuseToReplace(ownContent(site, record), request);
  const builtIn = isAlone ? path : request.built;
  const build = builtIn === undefined ? undefined : readBuild(builtIn, site, findings, request);
  const copies = build && new Copies(build);

  const stage = new Stage(site, isDry);
  request.onStage?.(stage);
  try {
    const module = existsSync(`${site}/${COMPONENTS}`) ? `${site}/${COMPONENTS}` : undefined;
    const components = module ? await componentNames(module, site, new Problems()) : [];
    const convert = (old: ReadSite, own: Repository) => {
      const options = { ...optionsOf(old), components: module };
      return buildSite({
        site: old,
        config,
        repository: own,
        stage,
        options,
        target: site,
        components,
        keepsScripts,
        onProgress,
      });
    };
    /** What the sources give alone. An import changes what it reads, so this one reads for itself. */
    async function trial(): Promise<Ours> {
      const own = open(new Findings());
      const old = readSources(source!, own);
      takeUrls(old, build!);
      const { built, files } = await convert(old, own);
      onProgress("Completing from the old build");
      return new Ours(built, files);
    }
    const old = !sources ? siteOf(build!, copies!) : build ? complete(sources, build, await trial(), copies!) : sources;
    stage.always = copies?.statics ?? new Map();
    const { built, pages, editions, errors, ...result } = await convert(old, repository);
    const files = new Map([...stage.always, ...result.files]);
    if (isAlone) noteUnused(build!, files, findings);

    const settings = writeConfig(readFileSync(`${site}/${CONFIG}`, "utf8"), old);
    for (const code of settings.unset) findings.add("setting", { file: CONFIG, line: 1 }, code);
    if (build) onProgress("Comparing with the old build");
    const ours = new Ours(built, files);
    if (!build) noteDoubts(old, ours, config, repository);
    const [command, output] = buildOf(name) ?? [];
    // One spec makes many pages, and is no page itself.
    const pageFiles = new Set(
      [...built.byPath.values()].map(({ source }) => source?.file).filter((file) => PAGE_EXTENSION.test(file ?? "")),
    );
    const outcome: Outcome = {
      generator: name,
      folder: repository.shown(folder),
      pages,
      editions,
      files: [...files.keys()].filter((file) => !pageFiles.has(file)).length,
      prefix: prefixOf(old),
      findings,
      errors,
      comparison: build && compare(build, ours),
      copies: sources && copies?.list(files),
      toBuild: command ? { command, output: repository.shown(`${folder}/${output}`) } : undefined,
    };
    const isChanged = (file: string) =>
      existsSync(`${site}/${file}`) && !readFileSync(`${site}/${file}`).equals(readFileSync(`${stage.folder}/${file}`));
    refuseToReplace(
      [...files.keys()].filter(
        (file) => isInside(file, "static") && isChanged(file) && !isUntouched(site, file, record),
      ),
      request,
    );
    stage.write(
      new Map([
        ...files,
        [CONFIG, { text: await formatted(settings.text, `${site}/${CONFIG}`) }],
        [REPORT, { text: reportOf(outcome) }],
      ]),
    );
    if (!isDry) request.onMoveIn?.();
    const others = [...files.keys()].filter((file) => !isInside(file, "content"));
    if (!isDry) stage.moveIn(["content", ...others, CONFIG, REPORT]);
    return outcome;
  } finally {
    stage.remove();
  }
}
