import type { GatsbySSR } from "gatsby";
import { HEAD_SCRIPT, siteAttributes, siteHead } from "gatsby-plugin-docs-navigation";
import { isValidElement, type ReactNode } from "react";

export { wrapPageElement } from "./src/layout/layout";

export const onRenderBody: GatsbySSR["onRenderBody"] = ({ setHeadComponents, setHtmlAttributes }) => {
  setHtmlAttributes(siteAttributes());
  setHeadComponents([<script key="docs" dangerouslySetInnerHTML={{ __html: HEAD_SCRIPT }} />]);
};

/** Gatsby copies the style sheet into every page. Linked, it is downloaded once. */
function linked(node: ReactNode) {
  const href = isValidElement<{ "data-href"?: string }>(node) && node.type === "style" && node.props["data-href"];
  return href ? <link key={href} rel="stylesheet" href={href} /> : node;
}

export const onPreRenderHTML: GatsbySSR["onPreRenderHTML"] = ({ getHeadComponents, replaceHeadComponents }) => {
  const head = getHeadComponents();
  replaceHeadComponents([...head.map(linked), ...siteHead(head)]);
};
