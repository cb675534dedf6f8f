import { MDXProvider } from "@mdx-js/react";
import { graphql, type PageProps } from "gatsby";
import { Body } from "gatsby-plugin-docs-navigation";
import * as components from "./components";
import type { PageData } from "./site";

export default function Page({ data: { page }, children }: PageProps<{ page: PageData }>) {
  return (
    <>
      <h1>{page.display?.heading ?? page.title}</h1>
      <article key={page.path}>
        <MDXProvider components={components}>
          <Body nodes={page.body}>{children}</Body>
        </MDXProvider>
      </article>
    </>
  );
}

export const query = graphql`
  query ($id: String!) {
    page: docsView(id: $id) {
      path
      title
      description
      navigation
      cards
      edition
      ... on DocsPage {
        body
        outline
        titleId
        markdownUrl
        head
        display
        file
      }
    }
  }
`;
