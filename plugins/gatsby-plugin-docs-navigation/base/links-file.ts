/** Where the links of components lead in the edition whose URLs start with `prefix`. No other site bundles this. */
export const linksFile = (prefix: string): string => `/page-data/${prefix}/docs-links.json`;
