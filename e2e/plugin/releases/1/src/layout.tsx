import { graphql, useStaticQuery } from "gatsby";
import {
  Link,
  loadNavigation,
  loadTrees,
  MdxRoutes,
  Navigation,
  nearest,
  ServerHtml,
  useHydrated,
  useMdxRoutes,
  type PageNavigation,
} from "gatsby-plugin-docs-navigation";
import { useEffect, useState, type ReactNode } from "react";

interface Site {
  docsSite: { treeFile: string; searchIndexes: string[] };
}

async function search([first, ...others]: string[], query: string): Promise<string[]> {
  const pagefind = await import(/* webpackIgnore: true */ `${first}pagefind.js`);
  await pagefind.options({ basePath: first });
  for (const folder of others) await pagefind.mergeIndex(folder);
  const { results } = await pagefind.search(query);
  const { meta, sub_results: sections } = await results[0].data();
  return [meta.title, sections.at(-1).url];
}

export function Layout({
  path,
  navigation,
  children,
}: {
  path: string;
  navigation: PageNavigation;
  children: ReactNode;
}) {
  const { docsSite } = useStaticQuery<Site>(graphql`
    {
      docsSite {
        treeFile
        searchIndexes
      }
    }
  `);
  const { sidebar, next } = navigation;
  const isLive = useHydrated();
  const [fetched, setFetched] = useState<string[]>([]);
  useEffect(() => {
    const requests = [loadTrees(docsSite.treeFile), loadNavigation(), search(docsSite.searchIndexes, "okapi")] as const;
    void Promise.all(requests).then(([lists, items, found]) =>
      setFetched([lists[sidebar.top]!.rows[0]!.label, items[0]!.path, ...found]),
    );
  }, [docsSite, sidebar.top]);

  return (
    <>
      <Navigation root="/" target={path} loader={<p>Loading</p>} />
      <main>{children}</main>
      {next && (
        <Link rel="next" to={next.url}>
          {next.label}
        </Link>
      )}
      <ServerHtml keep id="kept">
        {isLive ? "Live" : "Built"}
      </ServerHtml>
      <p id="fetched">{fetched.join(" ")}</p>
      <p id="routes">{useMdxRoutes(["Setup"]).routes[0]!.slug}</p>
      <MdxRoutes navigationOrder={["Packages"]}>
        {(_, menus) => <p id="menus">{menus[0]!.navigationLabel}</p>}
      </MdxRoutes>
      <p id="nearest">{nearest("instal", ["usage", "install"])}</p>
    </>
  );
}
