import { useCopyPage } from "gatsby-plugin-docs-navigation";
import { Icon } from "./icon";

const MESSAGES = { copied: "Copied", failed: "Not copied" };

export function CopyPage({ markdownUrl }: { markdownUrl: string }) {
  const { outcome, copy } = useCopyPage(markdownUrl);
  return (
    <button type="button" className="copy-page" aria-live="polite" onClick={copy}>
      <Icon name="copy" />
      {outcome ? MESSAGES[outcome] : "Copy page"}
    </button>
  );
}
