import { MDXProvider } from "@mdx-js/react";
import { graphql, type HeadProps, type PageProps } from "gatsby";
import { Body, type BodyNode } from "gatsby-plugin-docs-navigation";
import * as components from "../components";
import { Cards, PageCards } from "../components/cards";
import type { PageData } from "../layout/page-data";
import { Seo } from "../layout/seo";

interface Data {
  /** Null for a moment in develop, after its file is deleted. */
  page: (PageData & { titleId: string | null; body: BodyNode[] | null; editUrl: string | null; lastUpdated: string | null }) | null;
}

export default function Page({ data: { page }, children }: PageProps<Data>) {
  if (!page) return null;
  return (
    <article className="prose" key={page.path}>
      <h1 id={page.titleId ?? undefined}>{page.title}</h1>
      <PageCards value={page.cards}>
        <MDXProvider components={components}>
          <Body nodes={page.body}>{children}</Body>
        </MDXProvider>
      </PageCards>
      {page.body?.length === 0 && <Cards cards={page.cards} />}
      {(page.editUrl || page.lastUpdated) && (
        <p className="page-facts">
          {page.editUrl && <a href={page.editUrl}>Edit this page</a>}
          {page.lastUpdated && (
            <span>
              Last updated <time dateTime={page.lastUpdated}>{page.lastUpdated}</time>
            </span>
          )}
        </p>
      )}
    </article>
  );
}

export const Head = ({ data }: HeadProps<Data>) => <Seo page={data.page} />;

export const query = graphql`
  query Page($id: String!) {
    page: docsPage(id: { eq: $id }) { path title titleId description body outline cards navigation editUrl lastUpdated }
  }
`;
