import * as React from "react";
import { inlineScript } from "../api/inline-script";

type Script = React.ReactElement<{ dangerouslySetInnerHTML?: { __html: string } }>;

const GATSBYS_SCRIPT = /^\/\*<!\[CDATA\[\*\/window\.pagePath="(?<path>[^"]*)";\/\*\]\]>\*\/$/;

function setPagePath(): void {
  Object.assign(window, { pagePath: document.currentScript!.dataset.path });
}

/** Gatsby writes each page's path into a script, which would need a hash of its own in a Content-Security-Policy. */
export function withPathAsData(node: React.ReactNode): React.ReactNode {
  const source = React.isValidElement(node) && (node as Script).props.dangerouslySetInnerHTML?.__html;
  const path = source && GATSBYS_SCRIPT.exec(source)?.groups!.path;
  if (!path) return node;
  const props = { "data-path": path, dangerouslySetInnerHTML: { __html: inlineScript(setPagePath) } };
  return React.cloneElement(node as Script, props);
}
