import { readAttributes } from "./attribute-lists";
import type { Conversion } from "./conversion";
import { replaceInProse } from "./edits";
import { isHtmlName } from "./html-tags";
import { tag } from "./write";

/** `:name[words]{attributes}`, for which the old site had a plugin. The usual one makes the element of that name. */
export const textDirectives = (text: string, conversion: Conversion): string =>
  replaceInProse(
    text,
    /(?<![^\s(]):([a-z][\w-]*)\[([^[\]\n]+)\](\{[^{}\n]*\})?/g,
    ([source, name = "", words = "", list = ""]) => {
      if (!isHtmlName(name) || /^(script|style|iframe)$/.test(name))
        return words + conversion.leave("component", source);
      const { id, values } = readAttributes(list);
      return conversion.did(
        "marks in text",
        `${tag(name, { id, href: values.href, title: values.title })}${words}</${name}>`,
      );
    },
  );
