import type { GatsbySSR } from "gatsby";
import * as React from "react";
import { isRightToLeft } from "../base/languages";
import { withPathAsData } from "./page-path";
import { traceToSources } from "./stack-traces";

if (process.env.BUILD_STAGE === "build-html") traceToSources();

const CODE_LEFT_TO_RIGHT = ":where(pre,code,kbd,samp):where(:not([dir])){direction:ltr;unicode-bidi:isolate}";

let isMirrored: boolean | undefined;

export const onRenderBody: GatsbySSR["onRenderBody"] = ({ setHtmlAttributes, setHeadComponents }, { language }) => {
  isMirrored ??= isRightToLeft(String(language));
  if (isMirrored) setHtmlAttributes({ dir: "rtl" });
  // A link may lead to a right-to-left edition without a page load.
  if (isMirrored || process.env.DOCS_EDITIONS)
    setHeadComponents([<style key="code-direction">{CODE_LEFT_TO_RIGHT}</style>]);
};

export const onPreRenderHTML: GatsbySSR["onPreRenderHTML"] = ({ getPostBodyComponents, replacePostBodyComponents }) =>
  replacePostBodyComponents(getPostBodyComponents().map(withPathAsData));
