import { absolutePath } from "../base/paths";
import { formatProblem } from "../base/problems";
import { installProblems } from "./install";

for (const problem of installProblems(absolutePath("."))) {
  console.error(formatProblem(problem));
  process.exitCode = 1;
}
