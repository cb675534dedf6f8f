import { withPrefix } from "gatsby";
import * as React from "react";
import type { Branch } from "../../types";
import { ServerHtml } from "../server-html";
import { useWords } from "../editions/use-edition";
import { restoreScript } from "./restore";

/** Stands after the sidebar that `selector` finds, and gives it its groups and scroll back before the first paint. */
export function SidebarScript({ selector, branch, treeFile }: { selector: string; branch: Branch; treeFile: string }) {
  const t = useWords();
  return (
    <ServerHtml keep hidden>
      {process.env.BUILD_STAGE === "build-html" && (
        <script
          data-selector={selector}
          data-top={branch.top}
          data-trees={treeFile}
          data-prefix={withPrefix("/").slice(0, -1)}
          data-more={t("Show {count} more")}
          dangerouslySetInnerHTML={{ __html: restoreScript() }}
        />
      )}
    </ServerHtml>
  );
}
