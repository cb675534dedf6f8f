// What components most often take from Docusaurus, as one module of this site.
import { PLUGIN_NAME, toCode } from "gatsby-plugin-docs-navigation/tools";
import type { OldSite } from "../old/types";

/** By the module of Docusaurus. Its default export goes by the module's last name. */
export const ANSWERED: Record<string, string[]> = {
  "@theme/Heading": ["Heading"],
  "@docusaurus/theme-common": ["useColorMode"],
  "@docusaurus/router": ["useLocation", "useHistory", "Redirect"],
  "@docusaurus/useBaseUrl": ["useBaseUrl", "useBaseUrlUtils"],
  "@docusaurus/useIsBrowser": ["useIsBrowser"],
  "@docusaurus/useDocusaurusContext": ["useDocusaurusContext"],
  "@docusaurus/ExecutionEnvironment": ["ExecutionEnvironment"],
  "@docusaurus/Translate": ["Translate", "translate"],
};

export const answers = ({
  title,
  description,
  siteUrl,
  prefix = "/",
  language = "en",
  customFields = {},
}: OldSite): string =>
  `// Stands in for the parts of Docusaurus that the imported components use.
import { useLocation } from "@reach/router";
import { navigate, withPrefix } from "gatsby";
import { useHydrated } from "${PLUGIN_NAME}";
import { Fragment, useEffect, useSyncExternalStore } from "react";

export { useHydrated as useIsBrowser, useLocation };

export const Heading = ({ as: Tag = "h2", ...props }) => <Tag {...props} />;

const system = () => matchMedia("(prefers-color-scheme: dark)");
const theme = () => document.documentElement.dataset.theme ?? (system().matches ? "dark" : "light");
const setColorMode = (mode) => void (document.documentElement.dataset.theme = mode);

function watchTheme(onChange) {
  const [observer, query] = [new MutationObserver(onChange), system()];
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  query.addEventListener("change", onChange);
  return () => (observer.disconnect(), query.removeEventListener("change", onChange));
}

export function useColorMode() {
  const colorMode = useSyncExternalStore(watchTheme, theme, () => "light");
  return { colorMode, isDarkTheme: colorMode === "dark", setColorMode };
}

// Gatsby adds the path prefix, which the old paths had.
function go(to, replace) {
  const path = typeof to === "string" ? to : \`\${to.pathname ?? location.pathname}\${to.search?.replace(/^(?=[^?])/, "?") ?? ""}\${to.hash ?? ""}\`;
  const { pathname, search, hash } = new URL(path, location.href);
  const top = withPrefix("/");
  navigate((pathname.startsWith(top) ? pathname.slice(top.length - 1) : pathname) + search + hash, { replace });
}

export const useHistory = () => ({
  location: useLocation(),
  push: (to) => go(to, false),
  replace: (to) => go(to, true),
  goBack: () => navigate(-1),
});

export function Redirect({ to }) {
  useEffect(() => go(to, true), [to]);
  return null;
}

export const useBaseUrl = (path) => (/^(\\w+:|\\/\\/|#)/.test(path) ? path : withPrefix(path.replace(/^\\/?/, "/")));
export const useBaseUrlUtils = () => ({ withBaseUrl: useBaseUrl });

const context = ${toCode({
    siteConfig: { title, tagline: description, url: siteUrl, baseUrl: prefix, customFields },
    i18n: { currentLocale: language, defaultLocale: language },
  })};
export const useDocusaurusContext = () => context;

export const ExecutionEnvironment = { canUseDOM: typeof document !== "undefined" };

const fill = (text = "", values = {}) => text.split(/\\{(\\w+)\\}/).map((part, at) => (at % 2 ? values[part] : part));
export const translate = ({ message }, values) => fill(message, values).join("");
export const Translate = ({ children, values }) =>
  fill(children, values).map((part, at) => <Fragment key={at}>{part}</Fragment>);
`;
