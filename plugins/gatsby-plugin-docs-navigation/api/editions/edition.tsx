import { withPrefix } from "gatsby";
import * as React from "react";
import { editionFile } from "../../base/data-files";
import { decodeText } from "../../base/urls";
import type { PageEdition } from "../../types";
import { EditionContext } from "./use-edition";

interface Props {
  /** The page's field `edition`, or for a page that is not made from content `pageContext.docsEdition`. */
  edition?: PageEdition | null;
  pathname: string;
  children?: React.ReactNode;
}

/** Gives the layout its edition. A host has one "not found" page for all, so that one learns its own from the address. */
export function EditionProvider({ edition, pathname, children }: Props) {
  const [fetched, setFetched] = React.useState<{ prefix: string; edition: PageEdition }>();
  const path = `${decodeText(pathname).slice(withPrefix("/").length).toLowerCase()}/`;
  const [prefix] = (edition?.prefixes ?? [])
    .filter((each) => path.startsWith(`${each}/`))
    .sort((a, b) => b.length - a.length);
  React.useEffect(() => {
    if (!prefix) return;
    const stop = new AbortController();
    fetch(withPrefix(editionFile(prefix)), stop)
      .then((response) => response.json())
      .then((own: PageEdition) => {
        setFetched({ prefix, edition: own });
        Object.assign(document.documentElement, { lang: own.language, dir: own.dir });
      })
      .catch(() => {}); // The page is of use in the original language too.
    return () => stop.abort();
  }, [prefix, pathname]);
  const value = prefix && fetched?.prefix === prefix ? fetched.edition : (edition ?? undefined);
  return <EditionContext.Provider value={value}>{children}</EditionContext.Provider>;
}
