import { useMDXComponents } from "@mdx-js/react";
import * as React from "react";
import { EXPRESSION, type ScopeData } from "../../base/components";
import type { BodyNode } from "../../types";
import { renderBlocks, typeOf, type Components } from "../body/blocks";
import { loadModules, moduleOf } from "./load";

type Props = { docs: ScopeData } & Record<string, unknown>;
type Values = (props: object) => (() => unknown)[];

const pathAtLoad = /* @__PURE__ */ (() => globalThis.location?.pathname)();

function Loaded({ docs, ...props }: Props) {
  const components = useMDXComponents() as Components;
  // It may call hooks, and so may its functions.
  const values = docs.code ? (moduleOf(docs.code)!.DocsValues as Values)(props) : [];

  function valueOf(reference: string): unknown {
    const [name = "", ...members] = reference.slice(1).split(".");
    if (/^\d+$/.test(name)) return values[Number(name)]!();
    return members.reduce((owner, member) => (owner as Record<string, unknown>)[member], moduleOf(name)!.value);
  }

  function render(node: BodyNode): React.ReactNode {
    if (typeof node === "string") return node;
    const [tag, written, ...children] = node;
    if (tag === EXPRESSION) return valueOf(String(written![EXPRESSION])) as React.ReactNode;
    const own: Record<string, unknown> = {};
    for (const [name, given] of Object.entries(written ?? {})) {
      const reference = (given as Record<string, string> | null)?.[EXPRESSION];
      const value = reference ? valueOf(reference) : given;
      Object.assign(own, name.startsWith("...") ? value : { [name]: value });
    }
    const type = tag.startsWith("@") ? (valueOf(tag) as React.ElementType) : typeOf(tag, components);
    return React.createElement(type, own, ...children.map(render));
  }
  return renderBlocks(docs.body, render);
}

/** A body with imports or code. Links and the start of the site fetch its modules beforehand, so it seldom waits. */
export function Scope(props: Props) {
  const { modules, code } = props.docs;
  const [tries, setTries] = React.useState(0);
  const isReady = (modules ?? []).every(moduleOf);
  React.useEffect(() => {
    if (isReady) return;
    const again = () => setTries(tries + 1);
    loadModules(modules!).then(again, (error: unknown) => {
      // In develop, webpack has yet to hear of a new module. Elsewhere a deploy may have replaced it.
      if (process.env.NODE_ENV === "development") setTimeout(again, 500);
      else if (location.pathname !== pathAtLoad) location.reload();
      else
        setTries(() => {
          throw error;
        });
    });
  }, [isReady, modules, tries]);
  return isReady ? <Loaded key={code} {...props} /> : null;
}
