// What `siteMetadata` says of the site's look. A site may have had any of these keys for its own ends, so nothing here is an error.
import { z } from "zod";
import type { LocatedValue, Problems } from "../base/problems";
import { isScriptUrl } from "../base/urls";
import { valueAt } from "../base/values";
import { readSiteTag, type SiteTag } from "./site-head";

const text = z.string().trim();
const address = text.refine((url) => !isScriptUrl(url));
const FILE = 'the path of a file in static/, such as "/logo.svg"';

/** The shape of each key, and how a repair names it. */
const SHAPES = {
  logo: [address, FILE],
  logoDark: [address, FILE],
  favicon: [address, FILE],
  image: [address, FILE],
  logoReplacesTitle: [z.boolean(), "true or false"],
  defaultTheme: [z.enum(["light", "dark"]), '"light" or "dark"'],
  announcement: [text, "a text"],
  copyright: [text, "a text"],
  links: [z.array(z.unknown()), "a list"],
  head: [z.array(z.unknown()), "a list of tags"],
} as const;

const link = z.object({ title: text.min(1), url: address });

type Values = { -readonly [Key in keyof typeof SHAPES]?: z.output<(typeof SHAPES)[Key][0]> };

export interface WrittenIdentity extends Omit<Values, "links" | "head"> {
  links: z.output<typeof link>[];
  head: SiteTag[];
  placeOf: LocatedValue["placeOf"];
}

/** `config` is the site's whole configuration. */
export function readIdentity(config: LocatedValue, problems: Problems): WrittenIdentity {
  const placeOf: LocatedValue["placeOf"] = (keys) => config.placeOf(["siteMetadata", ...keys]);
  const entries = Object.entries(SHAPES).flatMap(([key, [schema, shape]]) => {
    const given = valueAt(config.value, `siteMetadata.${key}`);
    const { success, data } = schema.safeParse(given);
    if (given != null && !success)
      problems.advise(
        placeOf([key]),
        `The layout does not use "${key}" of siteMetadata.`,
        `Make it ${shape}, or rename it if it is for your own code.`,
      );
    return data ? [[key, data]] : [];
  });
  const values: Values = Object.fromEntries(entries);
  const links = (values.links ?? []).flatMap((item, index) => {
    const { data } = link.safeParse(item);
    if (!data)
      problems.advise(
        placeOf(["links"]),
        `Item ${index + 1} of "links" is left out.`,
        'Write it as { title: "GitHub", url: "https://github.com/OWNER" }.',
      );
    return data ?? [];
  });
  for (const key of ["logoDark", "logoReplacesTitle"] as const)
    if (values[key] && !values.logo)
      problems.advise(placeOf([key]), `"${key}" has no effect without a logo.`, 'Set "logo" too.');
  const head = (values.head ?? []).flatMap((item, index) => readSiteTag(item, index, placeOf(["head"]), problems));
  return { ...values, links, head, placeOf };
}
