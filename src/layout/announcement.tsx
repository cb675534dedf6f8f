import { useWords } from "gatsby-plugin-docs-navigation";
import { Icon } from "./icon";
import { Inline } from "./inline";
import { useSite } from "./use-site";

/** The script in `siteHead` answers the button, and sets `data-dismissed` for the styles. */
export function Announcement({ inert }: { inert: boolean }) {
  const t = useWords();
  const { announcement } = useSite();
  if (!announcement) return null;
  return (
    <aside className="announcement" data-part="announcement" inert={inert}>
      <p dir="auto">
        <Inline nodes={announcement} />
      </p>
      <button type="button" aria-label={t("Dismiss")}>
        <Icon name="close" />
      </button>
    </aside>
  );
}
