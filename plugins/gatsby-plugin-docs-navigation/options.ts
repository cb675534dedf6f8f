import type { PluggableList } from "unified";
import { z } from "zod";
import type { Place, Problems } from "./base/problems";
import { validate } from "./formats/validate";
import type { MenuLoader, Menus, PageMaker } from "./types";

const callable = <T>() => z.custom<T>((value) => typeof value === "function", "expected a function");
const listOf = <T>() => z.custom<T>(Array.isArray, "expected a list");
const text = z.string().min(1);

const schema = z
  .strictObject({
    /** Folders of content. Each `*` in `mount` takes what the same wildcard in `path` matched. */
    roots: z
      .array(
        z.preprocess(
          (root: string | { path: string; mount?: string }) => (typeof root === "string" ? { path: root } : root),
          z.strictObject({ path: text, mount: z.string().default("/") }),
        ),
      )
      .default([{ path: "content/docs", mount: "/" }]),
    /** The folder that holds `categories.ts` and `menus.ts`. */
    settingsFolder: text.default("content"),
    /** What may follow the number of an order prefix, or `false` for no prefixes. */
    orderPrefixes: z.union([z.literal(false), z.array(z.enum(["__", "-", ".", "_", " "]))]).default(["__", "-", "."]),
    /** The module whose named exports pages may use without an import. */
    components: text.optional(),
    remarkPlugins: listOf<PluggableList>().default([]),
    rehypePlugins: listOf<PluggableList>().default([]),
    /** Whether `$…$` is a formula. */
    dollarMath: z.boolean().default(false),
    /** Whether large images get smaller copies. */
    resizeImages: z.boolean().default(true),
    /** Whether each page without a picture gets one for previews of links. Its colour is the theme's, unless it is named. */
    socialCards: z.union([z.boolean(), z.strictObject({ accent: text })]).default(false),
    /** Whether each page is also published as Markdown. */
    publishMarkdown: z.boolean().default(true),
    /** URLs that something else serves. Links to them, and below them, are not checked. */
    otherUrls: z.array(z.string().startsWith("/")).default([]),
    /** Files and folders that links and includes may publish, wherever they lie and whatever git says of them. */
    allowedFiles: z.array(text).default([]),
    /** Whether warnings stop the build. */
    strict: z.boolean().default(false),
    /** The address that a page's path in the repository is appended to. */
    editUrl: z.url({ protocol: /^https?$/ }).optional(),
    lastUpdated: z.boolean().default(false),
    search: z.boolean().default(true),
    /** The language of the content, as in `<html lang>`. Search stems words by it. */
    language: z
      .string()
      .regex(/^[a-z]{2,3}(-\w+)*$/i, 'expected a tag such as "en" or "pt-BR"')
      .default("en"),
    /** Whether to change Gatsby's and webpack's settings for a faster build. */
    tuneBuild: z.boolean().default(false),
    /** Whether an operation of an API has a form that sends its request. */
    tryIt: z.boolean().default(true),
    /** Functions that make pages from data, each by the key of frontmatter that calls it. */
    pageMakers: z.record(z.string(), callable<PageMaker>()).default({}),
    menus: z.custom<Menus>().optional(),
    menuTies: z.enum(["path", "birthTime"]).default("path"),
    sourceNodeType: text.optional(),
    sourceDataPath: z.string().default("frontmatter"),
    sourceUrlPath: text.optional(),
    menuLoader: callable<MenuLoader>().optional(),
    menusLoader: callable<MenuLoader>().optional(),
    pageContextProperty: text.optional(),
  })
  .transform(({ menusLoader, menuLoader = menusLoader, sourceNodeType, ...options }) => ({
    ...options,
    menuLoader,
    // These two names mean "the Markdown pages", which are ours.
    sourceNodeType: ["MarkdownRemark", "Mdx", "DocsPage"].includes(sourceNodeType ?? "") ? undefined : sourceNodeType,
  }))
  .refine((options) => !options.sourceNodeType || options.sourceUrlPath || options.menuLoader, {
    path: ["sourceNodeType"],
    message: 'this node type needs "sourceUrlPath", the path to its URL, such as "fields.slug"',
  });

export type DocsOptions = z.input<typeof schema>;
export type Options = z.output<typeof schema>;

export const OPTION_NAMES = Object.keys(schema.in.shape);

export function readOptions(
  given: object,
  placeOf: (path: readonly PropertyKey[]) => Place,
  problems: Problems,
): Options | undefined {
  // Gatsby adds `plugins` to every plugin's options.
  const own = Object.fromEntries(Object.entries(given).filter(([key]) => key !== "plugins"));
  return validate(schema, own, { what: "option", keys: [...OPTION_NAMES, "path", "mount"], placeOf }, problems);
}
