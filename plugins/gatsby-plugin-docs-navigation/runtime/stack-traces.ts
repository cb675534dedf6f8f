// Gatsby looks up every frame of an error in every source map, and so names wrong files. It does trust a frame that
// starts with "webpack:", so this gives those, from the maps that `gatsby/webpack/blame.ts` has webpack write.

declare const __non_webpack_require__: NodeJS.Require;

function sourceOf(frame: NodeJS.CallSite): string | undefined {
  const fs: typeof import("node:fs") = __non_webpack_require__("node:fs");
  const { SourceMap }: typeof import("node:module") = __non_webpack_require__("node:module");
  const path = `${frame.getFileName()}.lines`;
  if (!fs.existsSync(path)) return undefined;
  const line = (frame.getLineNumber() ?? 1) - 1;
  const entry = new SourceMap(JSON.parse(fs.readFileSync(path, "utf8"))).findEntry(line, frame.getColumnNumber() ?? 0);
  if (!("originalSource" in entry) || entry.generatedLine !== line || entry.originalSource.includes("node_modules/"))
    return undefined;
  // A page's generated module has other lines than its file.
  return `${entry.originalSource}:${entry.originalSource.endsWith(".mdx") ? 1 : entry.originalLine + 1}:1`;
}

/** It costs nothing until a stack is read. */
export function traceToSources(): void {
  const usual = Error.prepareStackTrace;
  Error.prepareStackTrace = (error, frames) => {
    const sources = frames.map(sourceOf);
    if (usual && !sources.some(Boolean)) return usual(error, frames);
    return [String(error), ...frames.map((frame, index) => `    at ${sources[index] ?? String(frame)}`)].join("\n");
  };
}
