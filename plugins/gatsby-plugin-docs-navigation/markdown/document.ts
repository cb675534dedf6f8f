import { messageOf, Problems, type Problem } from "../base/problems";
import { decode } from "../formats/decode";
import { splitFrontmatter } from "../formats/frontmatter";
import { readPageSettings } from "../formats/page-settings";
import { findDialects } from "./parsing/dialects";
import { NOTHING, render, type Front, type Rendered } from "./render";
import { fillFrontmatter } from "./variables/frontmatter";
import { replaceMarks } from "./variables/marks";
import type { Context, Document, DocumentFile, Expansion, Rendering } from "./types";

/** Renders a body, and gives each problem, link and import the file and line where it is written. */
async function renderBody(
  body: string,
  expansion: Expansion | undefined,
  front: Front,
  source: DocumentFile,
  rendering: Rendering,
) {
  const problems = new Problems();
  const { file } = source;
  const at: Context["at"] = (node) => ({ file, line: node?.position?.start.line ?? 1 });
  const writtenAt = (line: number) => expansion?.lines[line - 1] ?? { line, origin: undefined };
  const isIncluded: Context["isIncluded"] = (node) => writtenAt(at(node).line).origin !== undefined;
  let rendered: Rendered = NOTHING;
  try {
    rendered = await render(expansion?.text ?? body, front, rendering, {
      ...source,
      expansion,
      mdx: /\.mdx$/i.test(file),
      problems,
      at,
      isIncluded,
    });
  } catch (error) {
    const repair = "Check the file, and any remark or rehype plugin that the site adds.";
    problems.error(at(), `The file cannot be rendered: ${messageOf(error)}.`, repair);
  }

  // No release read links and HTML in these places, so what is wrong there must not fail a strict build.
  const inFrontmatter = new Set(
    ["hero", "features", "banner"].filter((key) => key in front.frontmatter).map(front.lineOf),
  );
  const isLenient = (line: number) => inFrontmatter.has(line) || writtenAt(line).origin !== undefined;
  return {
    ...rendered,
    references: rendered.references.map((each) =>
      expansion || isLenient(each.line) ? { ...each, ...writtenAt(each.line), isLenient: isLenient(each.line) } : each,
    ),
    imports: rendered.imports.map((each) => (expansion ? { ...each, ...writtenAt(each.line) } : each)),
    problems: problems.all.map((problem): Problem => {
      const { line, origin } = writtenAt(problem.line);
      const lenient = problem.severity === "warning" && isLenient(problem.line) ? true : problem.lenient;
      return { ...problem, file: origin?.file ?? file, line, lenient };
    }),
  };
}

/** Any bytes give a document. One that cannot be read is empty, and says why in its problems. */
export async function readDocument(bytes: Buffer, source: DocumentFile, rendering: Rendering): Promise<Document> {
  const problems = new Problems();
  const { file, expansion, variables } = source;
  const written = splitFrontmatter(decode(bytes, file, problems) ?? "", file, problems);
  const split = variables ? fillFrontmatter(written, variables, file, problems) : written;
  const { settings, frontmatter } = readPageSettings(split, file, problems);
  const front = { settings, frontmatter, lineOf: (key: string) => split.lines.get(key) ?? 1 };

  let rendered = await renderBody(split.body, expansion, front, source, rendering);
  problems.add(expansion?.problems ?? []);
  const spoiler = rendered.problems.find((problem) => problem.severity === "error" && problem.file !== file);
  if (spoiler) {
    // Such as Markdown that is no MDX. The page is of more use without it than not at all.
    problems.advise(spoiler, `${file} is shown without its includes. ${spoiler.fault}`, spoiler.repair);
    rendered = await renderBody(split.body, expansion?.withoutIncludes, front, source, rendering);
  }
  // Jekyll's `{{ site.baseurl }}` may be a variable here.
  const rest = variables
    ? replaceMarks(split.body, variables, (mark) => (mark.text === undefined ? mark.source : ""))
    : split.body;
  const dialects = findDialects(rest, frontmatter, /\.mdx$/i.test(file));
  return { ...rendered, frontmatter, settings, dialects, problems: [...problems.all, ...rendered.problems] };
}
