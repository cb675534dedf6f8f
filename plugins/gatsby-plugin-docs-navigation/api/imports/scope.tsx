import * as React from "react";
import type { ScopeData } from "../../base/components";
import { Nodes, NO_PROPS } from "../body/mdx-content";
import { loadModules, moduleOf } from "./load";

const pathAtLoad = /* @__PURE__ */ (() => globalThis.location?.pathname)();

/** A body with imports or code. Links and the start of the site fetch its modules beforehand, so it seldom waits. */
export function Scope({ docs: { body, modules } }: { docs: ScopeData }) {
  const [tries, setTries] = React.useState(0);
  const isReady = modules.every(moduleOf);
  React.useEffect(() => {
    if (isReady) return;
    const again = () => setTries(tries + 1);
    loadModules(modules).then(again, (error: unknown) => {
      // In develop, webpack has yet to hear of a new module. Elsewhere a deploy may have replaced it.
      if (process.env.NODE_ENV === "development") setTimeout(again, 500);
      else if (location.pathname !== pathAtLoad) location.reload();
      else
        setTries(() => {
          throw error;
        });
    });
  }, [isReady, modules, tries]);
  return isReady ? <Nodes body={body} code={moduleOf(modules[0]!)} props={NO_PROPS} isPage /> : null;
}
