import { absolutePath, realPath } from "gatsby-plugin-docs-navigation/tools";
import { existsSync } from "node:fs";
import { change, inTemporaryFolder } from "../site/files";
import { MANIFEST } from "../site/manifest";
import { install, managerOf } from "../site/packages";
import { count, readFlags, Refusal, section } from "../terminal";
import { findBase } from "./base";
import type { Clash } from "./files";
import { planUpgrade, type Upgrade } from "./plan";
import { readSite, type Site } from "./site";
import { compareVersions, isGitUrl, Starter } from "./starter";

const USAGE = `Usage: npm run upgrade -- STARTER [--base COMMIT] [--no-install]      in the site
       npm run upgrade -- --site PATH [--base COMMIT] [--no-install]  in the newer starter

  STARTER       The path of a clone of the newer starter, or its git URL, which may end in #BRANCH or #TAG
  --site        The folder of the site to upgrade
  --base        The starter's commit that the site came from, if it is not found
  --no-install  Leave node_modules and the lock file to a later install`;

const CLASHES: Record<Clash["kind"], string> = {
  marked: "You and the starter have changed the same lines. Choose between the <<<<<<< and >>>>>>> markers in:",
  dropped:
    "You have changed these, which the starter no longer has. Move your changes to the files that took their place, and delete:",
  binary: "You and the starter have both changed these, which are no text. They are still yours:",
};

const reportOf = ({ clashes, replaced, stillDeleted }: Upgrade): string[] => [
  ...section("Your edits to these are replaced. The last commit still has them:", replaced),
  ...section("You have deleted these, and they stay deleted though the starter has changed them:", stillDeleted),
  ...Object.entries(CLASHES).flatMap(([kind, heading]) =>
    section(
      heading,
      clashes.flatMap((clash) => (clash.kind === kind ? clash.path : [])),
    ),
  ),
];

/** Undefined when there is nothing to do. */
function upgrade(site: Site, starter: Starter, named: string | undefined): Upgrade | undefined {
  const version = starter.versionIn(starter.list(starter.head))!;
  if (site.version && compareVersions(version, site.version) < 0)
    throw new Refusal(
      `The starter has version ${version}, and the site ${site.version} already. Give a newer starter.`,
    );
  if (starter.hasUncommittedChanges())
    console.log("The starter has uncommitted changes. Only its last commit is taken.");
  const base = named === undefined ? findBase(site, starter) : starter.commitOf(named);
  if (!base) throw new Refusal(`--base: The starter has no commit "${named}".`);
  if (base === starter.head && site.record && named === undefined) return undefined;

  const name = (commit: string) => `${starter.versionIn(starter.list(commit))} (${commit.slice(0, 7)})`;
  console.log(`Upgrading from ${name(base)} to ${name(starter.head)}`);
  const planned = planUpgrade(site, starter, base);
  change(site.folder, planned.changes);
  return planned;
}

function folderAt(path: string): string {
  // npm runs a script in its package's folder, wherever the command was typed.
  const folder = absolutePath(process.env.npm_lifecycle_event === "upgrade" ? (process.env.INIT_CWD ?? "") : "", path);
  if (!existsSync(folder)) throw new Refusal(`There is no folder ${folder}.\n\n${USAGE}`);
  return realPath(folder);
}

export function upgradeCommand(args: string[]): number {
  const flags = readFlags(args, { texts: ["site", "base"], switches: ["no-install"], usage: USAGE });
  if (flags.help) return (console.log(USAGE), 0);
  if (flags.positionals.length + (flags.site ? 1 : 0) !== 1) throw new Refusal(USAGE);
  const here = realPath(".");
  const [source = here] = flags.positionals;
  const folder = flags.site ? folderAt(flags.site) : here;
  if (!isGitUrl(source) && folderAt(source) === folder)
    throw new Refusal(`The site cannot be its own starter.\n\n${USAGE}`);

  const site = readSite(folder);
  const done = inTemporaryFolder((temporary) =>
    upgrade(site, isGitUrl(source) ? Starter.clone(source, temporary) : new Starter(folderAt(source)), flags.base),
  );
  if (!done) return (console.log("The site is up to date."), 0);

  const mayInstall = !flags["no-install"] && !done.clashes.some(({ path }) => path === MANIFEST);
  const isInstalled = mayInstall && install(folder);
  const hasFailed = mayInstall && !isInstalled;
  const manager = managerOf(folder);
  const next = [...(isInstalled ? [] : [`${manager} install`]), `${manager} run typecheck`, `${manager} run test:site`];
  console.log(
    [
      ...reportOf(done),
      "",
      `Changed ${count(done.changes.size, "file")}${hasFailed ? ", but the install failed" : ""}. Nothing is committed, and "git stash -u" undoes it all.`,
      `${done.clashes.length > 0 ? `Settle ${done.clashes.length === 1 ? "the clash" : "the clashes"}, and then run` : "Next"}: ${next.join(" && ")}`,
    ].join("\n"),
  );
  return done.clashes.length > 0 || hasFailed ? 1 : 0;
}
