import type { LoaderContext } from "webpack";
import { DATA_FOLDER } from "../../folders";
import { writeIfChanged } from "../../publish/files";

/** Gives the new code, or that and its source map. */
export type Transform = (loader: LoaderContext<unknown>, source: string) => Promise<[code: string, map?: object]>;

/** A loader must be a file. This one only calls what it is given, so it needs no package. */
const LOADER = `module.exports = function (source) {
  const done = this.async();
  this.getOptions().run(this, source).then((result) => done(null, ...result), done);
};
`;

/** Webpack's cache knows the function by `ident`. */
export function asLoader(site: string, ident: string, run: Transform) {
  const loader = `${site}/${DATA_FOLDER}/loader.js`;
  writeIfChanged(loader, LOADER);
  return { loader, options: { run }, ident };
}
