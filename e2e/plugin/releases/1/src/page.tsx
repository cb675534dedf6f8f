import { MDXProvider } from "@mdx-js/react";
import { graphql, type PageProps } from "gatsby";
import { Body, type BodyNode, type PageNavigation } from "gatsby-plugin-docs-navigation";
import * as components from "./components";
import { Layout } from "./layout";

interface Data {
  page: { path: string; title: string; navigation: PageNavigation; titleId?: string; body?: BodyNode[] | null };
}

export default function Page({ data: { page }, children }: PageProps<Data>) {
  const { body = [] } = page;
  return (
    <Layout path={page.path} navigation={page.navigation}>
      <h1 id={page.titleId}>{page.title}</h1>
      <MDXProvider components={components}>
        <Body nodes={body}>{children}</Body>
      </MDXProvider>
    </Layout>
  );
}

export const query = graphql`
  query ($id: String!) {
    page: docsView(id: $id) {
      path
      title
      label
      description
      navigation
      cards
      ... on DocsPage {
        titleId
        body
        outline
      }
    }
  }
`;
