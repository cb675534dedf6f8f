import { graphql, type HeadProps, type PageProps } from "gatsby";
import { Cards } from "../components/cards";
import type { PageData } from "../layout/page-data";
import { Seo } from "../layout/seo";

type Data = { page: PageData | null };

/** The page of a folder that has none of its own. */
export default function Folder({ data: { page } }: PageProps<Data>) {
  if (!page) return null;
  return (
    <article className="prose">
      <h1>{page.title}</h1>
      {page.description && <p>{page.description}</p>}
      {page.cards.length > 0 ? <Cards cards={page.cards} /> : <p>No pages are listed here yet.</p>}
    </article>
  );
}

export const Head = ({ data }: HeadProps<Data>) => <Seo page={data.page} />;

export const query = graphql`
  query Folder($id: String!) {
    page: docsFolderPage(id: { eq: $id }) { path title description cards navigation }
  }
`;
