// A link that a component makes is known only when it renders. Inside a body it leads to the reader's edition, by a
// table that the build makes for each. The server reads the table, and a browser fetches it when HTML cannot tell.
import { withPrefix } from "gatsby";
import * as React from "react";
import { linksFile, urlIn } from "../../base/links-file";
import { decodePath, splitUrl } from "../../base/urls";
import type { LinkTable } from "../../types";
import { useHydrated } from "../server-html";
import { useEdition } from "./use-edition";

/** Inside a body of an edition: its prefix, and the URLs that the build has resolved and that must stay. */
export interface LinkScope {
  prefix: string;
  resolved: string[];
}

export const LinkScopeContext = /* @__PURE__ */ React.createContext<LinkScope | undefined>(undefined);

const tables = new Map<string, LinkTable>();
const requests = new Map<string, Promise<void>>();

function loadTable(prefix: string): Promise<void> {
  if (!requests.has(prefix))
    requests.set(
      prefix,
      fetch(withPrefix(linksFile(prefix)), { cache: "no-cache" })
        .then((response) => response.json())
        .then((table: LinkTable) => void tables.set(prefix, table))
        // Until another try succeeds, links lead where they were written to.
        .catch(() => void requests.delete(prefix)),
    );
  return requests.get(prefix)!;
}

/** Undefined while the table is not at hand. */
function lookUp(href: string, prefix: string): string | undefined {
  const table: LinkTable | undefined =
    process.env.DOCS_EDITIONS && process.env.BUILD_STAGE === "build-html"
      ? require("docs-navigation-data/links.json")[prefix]
      : tables.get(prefix);
  const { path } = splitUrl(href);
  const key = decodePath(path).replace(/^\/|\/$/g, "");
  const url = table && urlIn(table, key);
  return table && (url === undefined ? href : url + href.slice(path.length));
}

const needsTable = (href: string, { prefix, resolved }: LinkScope) =>
  !resolved.includes(href) && !`${splitUrl(href).path}/`.startsWith(`/${prefix}/`);

/** Where a path leads in the scope's edition. */
export async function inEdition(href: string, scope: LinkScope): Promise<string> {
  if (!needsTable(href, scope)) return href;
  await loadTable(scope.prefix);
  return lookUp(href, scope.prefix) ?? href;
}

const fromServer = (written: string) =>
  document
    .querySelector(`a[data-written="${CSS.escape(written)}"]`)
    ?.getAttribute("href")
    ?.slice(withPrefix("/").length - 1);

export interface EditionLink {
  href: string;
  /** As the component gave it, if the table was asked. */
  written?: string;
  /** Set while `href` is still that. */
  resolve?(): Promise<string>;
}

/** The same for a link that is being rendered. One that `staysAsWritten` is left alone. */
export function useEditionLink(written: string, staysAsWritten: boolean): EditionLink {
  const scope = React.useContext(LinkScopeContext);
  const isAsked = scope !== undefined && !staysAsWritten && needsTable(written, scope);
  const isHydrated = useHydrated();
  const [known, setKnown] = React.useState(() => ({
    written,
    prefix: scope?.prefix,
    href: isAsked && !isHydrated && typeof document !== "undefined" ? fromServer(written) : undefined,
  }));
  const isKnown = known.written === written && known.prefix === scope?.prefix;
  const href = isAsked ? ((isKnown ? known.href : undefined) ?? lookUp(written, scope.prefix)) : written;
  React.useEffect(() => {
    if (href !== undefined) return;
    const { prefix } = scope!;
    void loadTable(prefix).then(() => setKnown({ written, prefix, href: lookUp(written, prefix) }));
  }, [href, written, scope]);
  if (!isAsked) return { href: written };
  return { href: href ?? written, written, resolve: href ? undefined : () => inEdition(written, scope) };
}

/** A Markdown link must stay, while a component's link to the same URL must not, so the two have a scope each. */
export function useLinkScope(kinds: "all" | "props"): LinkScope | undefined {
  const links = useEdition()?.bodyLinks;
  return React.useMemo(
    () => links && { prefix: links.prefix, resolved: [...links.props, ...(kinds === "all" ? links.anchors : [])] },
    [links, kinds],
  );
}
