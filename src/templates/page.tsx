import { MDXProvider } from "@mdx-js/react";
import { graphql, type HeadProps, type PageProps } from "gatsby";
import { Body, useWords, type BodyNode } from "gatsby-plugin-docs-navigation";
import * as components from "../components";
import { Cards, PageCards } from "../components/cards";
import type { PageData } from "../layout/page-data";
import { Seo } from "../layout/seo";

/** What only a written page has. The page of a folder that has none of its own is a list of cards. */
interface Written {
  titleId: string | null;
  /** Null when the page is a component of its own, and so comes as `children`. */
  body: BodyNode[] | null;
  editUrl: string | null;
  lastUpdated: string | null;
}

interface Data {
  /** Null for a moment in develop, after its file is deleted. */
  page: (PageData & Partial<Written>) | null;
}

export default function Page({ data: { page }, children }: PageProps<Data>) {
  const t = useWords();
  if (!page) return null;
  const { body = [], cards, edition } = page;
  // What is not translated keeps its own language and direction, and the layout's words inside it keep theirs.
  const original = process.env.DOCS_EDITIONS ? edition?.original : undefined;
  return (
    <article className="prose" key={page.path} lang={original?.language} dir={original?.dir}>
      <h1 id={page.titleId ?? undefined} className={page.display?.hide?.includes("title") ? "sr-only" : undefined}>
        {page.display?.heading ?? page.title}
      </h1>
      <PageCards value={cards}>
        <MDXProvider components={components}>
          <Body nodes={body}>{children}</Body>
        </MDXProvider>
      </PageCards>
      {body?.length === 0 && cards.length > 0 && <Cards cards={cards} />}
      {page.body === undefined && cards.length === 0 && <p>{t("No pages are listed here yet.")}</p>}
      {!page.display?.isLanding && (page.editUrl || page.lastUpdated) && (
        <p className="page-facts" lang={original && edition?.language} dir={original && edition?.dir}>
          {page.editUrl && <a href={page.editUrl}>{t("Edit this page")}</a>}
          {page.lastUpdated && (
            <span>
              {t("Last updated")} <time dateTime={page.lastUpdated}>{page.lastUpdated}</time>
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
    page: docsView(id: $id) {
      path
      title
      description
      navigation
      cards
      edition
      head
      ... on DocsPage {
        titleId
        body
        outline
        markdownUrl
        display
        editUrl
        lastUpdated
      }
    }
  }
`;
