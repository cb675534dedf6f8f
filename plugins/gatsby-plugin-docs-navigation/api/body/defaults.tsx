import * as React from "react";
import { CONTENTS, DIAGRAM, TRY_IT } from "../../base/components";
import { Anchor } from "../editions/body-links";
import { Link } from "../link";
import { TryIt } from "../try-it/try-it";
import { Contents } from "./contents";
import { Diagram } from "./diagram";

export type Components = Record<string, React.ElementType>;

const plain = (tag: string) => (props: { title?: string; label?: string; children?: React.ReactNode }) =>
  React.createElement(
    tag,
    null,
    (props.title ?? props.label) && <strong>{props.title ?? props.label}</strong>,
    props.children,
  );

/** What Markdown itself can make, for a site that has no components of its own. */
const DEFAULTS: Components = {
  [DIAGRAM]: Diagram,
  [CONTENTS]: Contents,
  ...(process.env.DOCS_API && { [TRY_IT]: TryIt }),
  a: process.env.DOCS_EDITIONS ? Anchor : Link,
  Callout: plain("blockquote"),
  Tabs: plain("div"),
  TabItem: plain("div"),
};

export const withDefaults = (given: object): Components => ({ ...DEFAULTS, ...given });

/** The components around `<Body>`, before a page or a partial adds any. */
export const SiteComponents = /* @__PURE__ */ React.createContext(DEFAULTS);
