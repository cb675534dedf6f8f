import { useCopyPage, useWords } from "gatsby-plugin-docs-navigation";
import { Icon } from "./icon";

const MESSAGES = { copied: "Copied", failed: "Not copied" };

export function CopyPage({ markdownUrl }: { markdownUrl: string }) {
  const t = useWords();
  const { outcome, copy } = useCopyPage(markdownUrl);
  return (
    <button type="button" className="copy-page" aria-live="polite" onClick={copy}>
      <Icon name="copy" />
      {t(outcome ? MESSAGES[outcome] : "Copy page")}
    </button>
  );
}
