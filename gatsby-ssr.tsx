import type { GatsbySSR } from "gatsby";
import { HEAD_SCRIPT } from "gatsby-plugin-docs-navigation";
import { isValidElement } from "react";

export { wrapPageElement } from "./src/layout/layout";

export const onRenderBody: GatsbySSR["onRenderBody"] = ({ setHeadComponents }) => {
  setHeadComponents([<script key="docs" dangerouslySetInnerHTML={{ __html: HEAD_SCRIPT }} />]);
};

/** Gatsby copies the style sheet into every page. Linked, it is downloaded once. */
export const onPreRenderHTML: GatsbySSR["onPreRenderHTML"] = ({ getHeadComponents, replaceHeadComponents }) => {
  replaceHeadComponents(
    getHeadComponents().map((node) => {
      const href = isValidElement<{ "data-href"?: string }>(node) && node.type === "style" && node.props["data-href"];
      return href ? <link key={href} rel="stylesheet" href={href} /> : node;
    }),
  );
};
