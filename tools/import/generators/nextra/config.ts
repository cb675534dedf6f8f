// next.config.js, in which Nextra's own options and those of Next.js are the arguments of two calls.
import { isFields, messageOf, type Fields } from "gatsby-plugin-docs-navigation/tools";
import { stopIfRefused } from "../../old/budget";
import { fieldsOf } from "../../old/data";
import type { Repository } from "../../old/repository";
import type { Modules } from "../../old/script/modules";
import { resultOf, Unknown } from "../../old/script/values";

const WRAPPER = /(\w+)\s*=\s*(?:require\(["']nextra["']\)(?:\.default)?|\w*nextra)\(/i;

/** Each plugin is one more call around the configuration. */
function unwrapped(value: unknown, depth = 0): Fields {
  const own = resultOf(value, "phase-production-build", {});
  return own instanceof Unknown && depth < 10 ? unwrapped(own.args[0], depth + 1) : fieldsOf(own);
}

export function readConfig(file: string, modules: Modules, repository: Repository): { options: Fields; next: Fields } {
  const text = repository.settings(file) ?? "";
  const module = { exports: {} as unknown };
  try {
    const call = modules.run(text, file, module).get(WRAPPER.exec(text)?.[1] ?? "withNextra");
    const [first, second] = call instanceof Unknown ? call.args : [];
    const { exports } = module;
    return {
      options: typeof first === "string" ? { theme: first, themeConfig: second } : fieldsOf(first),
      next: unwrapped(isFields(exports) && Object.hasOwn(exports, "default") ? exports.default : exports),
    };
  } catch (error) {
    stopIfRefused(error, repository.shown(file));
    repository.report("configuration", file, `${messageOf(error).split("\n").at(-1)}.`);
    return { options: {}, next: {} };
  }
}
