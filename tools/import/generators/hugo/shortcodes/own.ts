// A shortcode of the site's own, where its template only puts arguments into text.
import type { Tag } from "../../../text/tags";
import { parameter } from "./built-in";
import type { Context } from "./context";

export function fromTemplate(tag: Tag, context: Context): string | undefined {
  const { repository } = context.conversion;
  const paths = ["shortcodes", "_shortcodes"].flatMap((folder) =>
    ["html", "md"].map((ending) => `${context.config.site}/layouts/${folder}/${tag.name}.${ending}`),
  );
  const file = repository.find(...paths);
  let isSimple = true;
  const text = (file && repository.text(file))?.replace(
    /(?:\s*\{\{-|\{\{)\s*([^]*?)\s*(?:-\}\}\s*|\}\})/g,
    (_, action: string) => {
      if (action.startsWith("/*")) return "";
      const plain = action.replace(/(\s*\|\s*(safe\w+|markdownify|relURL|absURL))+$/, "");
      const argument = /^\.Get "?([\w-]+)"?$/.exec(plain)?.[1];
      const name = /^(?:\$?\.Site|site|\.Page)\.Params\.([\w.]+)$/.exec(plain)?.[1];
      const inner = () => (tag.raw.includes("\n") || plain !== action ? `\n\n${tag.inner()}\n\n` : tag.inner());
      const value = argument
        ? (tag.args[argument] ?? "")
        : name
          ? parameter(context, name)
          : plain === ".Inner"
            ? inner()
            : undefined;
      isSimple &&= value !== undefined;
      return value ?? "";
    },
  );
  return isSimple && text !== undefined && !/<(script|style)/.test(text)
    ? context.conversion.did("shortcodes of the site", text.replace(/^[ \t]+(?=<)|[ \t]+$/gm, "").trim())
    : undefined;
}
