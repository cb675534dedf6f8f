import { existsSync, readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { digest } from "../base/digest";
import { absolutePath, foldersUp } from "../base/paths";
import { PLUGIN_NAME } from "../content/config";

/** The copy of the plugin that Gatsby runs: a folder of source, or an installed package. */
export interface Installation {
  folder: string;
  /** The folder of the code that webpack takes: `index` and `api/`. */
  browserCode: string;
  /** Changes with the plugin's code, and with any package that the site installs. */
  version: string;
}

const LOCK_FILES = ["package-lock.json", "npm-shrinkwrap.json", "yarn.lock", "pnpm-lock.yaml", "bun.lock"];

export function findInstallation(plugins: { name: string; resolve: string }[], site: string): Installation {
  const folder = absolutePath(plugins.find(({ name }) => name === PLUGIN_NAME)!.resolve);
  const isSource = existsSync(`${folder}/index.ts`);
  const code = globSync(["package.json", isSource ? "**/*.ts" : "dist/node/**/*.js"], {
    cwd: folder,
    ignore: ["node_modules", "api", "runtime", "**/*.test.ts"],
  });
  // In a workspace the lock file lies above the site.
  const locks = foldersUp(site).flatMap((above) => LOCK_FILES.map((name) => `${above}/${name}`).filter(existsSync));
  // Without a lock file, the manifests still tell when one of the plugin's own libraries changes.
  const { dependencies } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const libraries = Object.keys(dependencies).flatMap(
    (name) =>
      foldersUp(folder)
        .map((above) => `${above}/node_modules/${name}/package.json`)
        .find(existsSync) ?? [],
  );
  const files = [...code.sort().map((file) => `${folder}/${file}`), ...locks, ...libraries];
  return {
    folder,
    browserCode: isSource ? folder : `${folder}/dist/browser`,
    version: digest(...files.map((path) => readFileSync(path, "utf8"))),
  };
}
