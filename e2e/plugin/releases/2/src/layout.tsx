import type { WrapPageElementBrowserArgs } from "gatsby";
import {
  EditionProvider,
  Link,
  useAnchor,
  useCopyPage,
  useDrawer,
  useDropdown,
  useEdition,
  useOutline,
  useSearch,
  useSearchButton,
  useTheme,
  useWords,
  type Heading,
  type PageEdition,
} from "gatsby-plugin-docs-navigation";
import type { ReactNode } from "react";
import { Sidebar } from "./sidebar";
import { useSite, type PageData } from "./site";

function Finder({ onClose }: { onClose(): void }) {
  const { answer, hasFailed, dialogProps, inputProps, moreProps } = useSearch(useSite(), onClose);
  return (
    <dialog {...dialogProps}>
      <input type="search" {...inputProps} />
      {hasFailed && "Failed"}
      {answer?.results.map(({ url, title }) => (
        <Link key={url} href={url}>
          {title}
        </Link>
      ))}
      {answer?.hasSimilar && <button {...moreProps}>More</button>}
    </dialog>
  );
}

function Editions() {
  const { languages = [], versions = [], notCurrent, original } = useEdition() ?? {};
  const { isOpen, itemProps, toggleProps } = useDropdown();
  const anchor = useAnchor();
  return (
    <ul id="editions">
      <li {...itemProps}>
        <button {...toggleProps}>Editions</button>
        {isOpen &&
          [...languages, ...versions].map(({ label, url }) => (
            <a key={label} href={url + anchor}>
              {label}
            </a>
          ))}
      </li>
      <li id="notice">{[notCurrent?.status, original?.language].filter(Boolean).join()}</li>
    </ul>
  );
}

function Outline({ all }: { all: Heading[] }) {
  const { headings, current, navProps } = useOutline(all, 2);
  return (
    <nav id="outline" {...navProps}>
      {headings.map(({ id, text }) => (
        <a key={id} href={`#${id}`} aria-current={id === current}>
          {text}
        </a>
      ))}
    </nav>
  );
}

function CopyPage({ url }: { url: string }) {
  const { outcome, copy } = useCopyPage(url);
  return (
    <button id="copy-page" onClick={copy}>
      {outcome ?? "Copy"}
    </button>
  );
}

function Layout({ page, children }: { page?: PageData; children: ReactNode }) {
  const [words, site, search, drawer] = [useWords(), useSite(), useSearchButton(), useDrawer("(min-width: 40rem)")];
  const [theme, setTheme] = useTheme();
  return (
    <>
      <button id="search" {...search.buttonProps}>
        {words("Search")}
      </button>
      {search.isOpen && <Finder onClose={search.close} />}
      <button id="theme" onClick={() => setTheme("dark")}>
        {theme}
      </button>
      <button id="drawer" {...drawer.openerProps}>
        {drawer.isOpen ? "Open" : "Shut"}
      </button>
      {process.env.DOCS_EDITIONS && <Editions />}
      {page?.markdownUrl && <CopyPage url={page.markdownUrl} />}
      <div {...drawer.panelProps}>
        <Sidebar branch={page?.navigation.sidebar ?? site.sidebar} />
      </div>
      {page?.outline && <Outline key={page.path} all={page.outline} />}
      <main>{children}</main>
    </>
  );
}

type Args = WrapPageElementBrowserArgs<{ page?: PageData }, { docsEdition?: PageEdition }>;

export const wrapPageElement = ({ element, props: { data, pageContext, location } }: Args) => (
  <EditionProvider edition={data?.page?.edition ?? pageContext?.docsEdition} pathname={location.pathname}>
    <Layout page={data?.page}>{element}</Layout>
  </EditionProvider>
);
