/** Where the plugin writes the MDX for gatsby-plugin-mdx. Give it to gatsby-source-filesystem. */
export const MDX_FOLDER = ".cache/docs-navigation/mdx";
/** Gatsby looks for queries in this folder, but not in MDX. */
export const QUERY_FOLDER = ".cache/fragments/docs-navigation";
/** JSON that the browser APIs import. */
export const DATA_FOLDER = ".cache/docs-navigation/data";
/** A module for each export that pages import, and the list by which they load those. */
export const IMPORTS_FOLDER = ".cache/docs-navigation/imports";

/** What develop serves in place of a part of `public`. */
export const DEVELOP_FOLDER = ".cache/docs-navigation/develop";
export const IMAGE_CACHE = ".cache/docs-navigation/images";
export const CARD_CACHE = ".cache/docs-navigation/cards";
export const DOCUMENT_CACHE = ".cache/docs-navigation/documents.bin";

/** The files of the versions that come from git, by commit. */
export const CHECKOUT_FOLDER = ".cache/docs-navigation/versions";
