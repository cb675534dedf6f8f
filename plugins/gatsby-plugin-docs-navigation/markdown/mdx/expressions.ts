import type { Expression } from "estree-jsx";
import { EXPRESSION } from "../../base/components";
import type { Place } from "../../base/problems";
import type { Context } from "../types";
import { namePath } from "./literals";
import type { Script } from "./script";

/** The first name of code that may be a placeholder in prose, such as `{id}`, `{user.id}` or `{user-id}`. */
function placeholderIn(expression: Expression): string | undefined {
  const isHyphenated = expression.type === "BinaryExpression" && expression.operator === "-";
  return isHyphenated ? placeholderIn(expression.left as Expression) : namePath(expression)?.[0];
}

/** Leaves an expression to be compiled, and gives what stands for it in a body. `code` is as it was written. */
export function addExpression(
  expression: Expression,
  code: string,
  place: Place,
  script: Script,
  context: Context,
  prop?: string,
) {
  const name = placeholderIn(expression);
  if (name && !script.isDeclared(name) && !(name in globalThis))
    context.problems.error(
      place,
      `"{${code}}" is JavaScript in MDX, and "${name}" is not defined.`,
      'Import or export it, or write "\\{" to show the brace.',
    );
  return { [EXPRESSION]: script.addExpression(expression, place.line, prop) };
}
