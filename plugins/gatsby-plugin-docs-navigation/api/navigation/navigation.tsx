import { withPrefix } from "gatsby";
import * as React from "react";
import { decodeText } from "../../base/urls";
import type { NavigationItem } from "../../types";
import { Link } from "../link";
import { itemsOnServer, loadNavigation } from "./load-navigation";
import { ServerHtml, useHydrated } from "../server-html";

type Loader = React.ComponentType | React.ReactNode;

export interface NavigationProps {
  root?: string;
  target?: string;
  /** Shown while the data is on its way, unless the server has rendered the links already. */
  loader?: Loader;
  Loader?: Loader;
}

const normal = (path: string) => `/${decodeText(path.split(/[?#]/)[0]!).toLowerCase()}/`.replace(/\/+/g, "/");

let loaded: NavigationItem[] | undefined;

function Branches({ items, root, target }: { items: NavigationItem[]; root: string; target: string }) {
  const byPath = new Map(items.map((item) => [normal(item.path), item]));
  const all = [...items, ...items.flatMap((item) => item.childrenSiteNavigation)];
  const find = (path: string) => all.find((item) => normal(item.path) === path);
  // `location.pathname` is a natural target, and it has the path prefix.
  const prefix = normal(withPrefix("/"));
  const wanted = !find(target) && target.startsWith(prefix) ? target.slice(prefix.length - 1) : target;

  const list = (links: { title: string; path: string }[]): React.ReactNode => (
    <ul>
      {links.map(({ title, path }) => {
        const here = normal(path);
        const children =
          here === root || wanted.startsWith(here) ? byPath.get(here)?.childrenSiteNavigation : undefined;
        return (
          <li key={path}>
            <Link href={path} aria-current={here === wanted ? "page" : undefined}>
              {title}
            </Link>
            {children && list(children)}
          </li>
        );
      })}
    </ul>
  );
  return list([find(root) ?? { title: root, path: root }]);
}

/** A link to `root` and its children, with the branch down to `target` open. */
export function Navigation({ root = "/", target = root, Loader, loader = Loader }: NavigationProps) {
  const [hasServerHtml] = React.useState(!useHydrated());
  const [fetched, setFetched] = React.useState(hasServerHtml ? undefined : loaded);
  const [failed, setFailed] = React.useState(false);
  React.useEffect(() => {
    loadNavigation().then(
      (items) => setFetched((loaded = items)),
      () => setFailed(true),
    );
  }, [root, target]);

  const items = fetched ?? itemsOnServer() ?? (failed ? [] : undefined);
  const isComponent =
    typeof loader === "function" ||
    (typeof loader === "object" && loader && "$$typeof" in loader && !React.isValidElement(loader));
  const waiting = isComponent ? React.createElement(loader as React.ComponentType) : (loader as React.ReactNode);
  return (
    <ServerHtml keep={hasServerHtml && !fetched} data-navigation="">
      {items ? <Branches items={items} root={normal(root)} target={normal(target)} /> : waiting}
    </ServerHtml>
  );
}
