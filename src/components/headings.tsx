import { useWords } from "gatsby-plugin-docs-navigation";
import type { ComponentProps, CSSProperties } from "react";

/** The anchor stands beside the heading, so that it is no part of the heading's name. */
const withAnchor = (Tag: "h2" | "h3" | "h4" | "h5" | "h6") =>
  function Heading(props: ComponentProps<"h2">) {
    const t = useWords();
    if (!props.id || props.className === "sr-only" || "data-in-link" in props) return <Tag {...props} />;
    // The heading is inline here, so its box takes over what the author asked of it.
    const { align } = props as { align?: CSSProperties["textAlign"] };
    return (
      <div className={`heading ${Tag}`} dir={props.dir} style={{ textAlign: props.style?.textAlign ?? align }}>
        <Tag {...props} />
        <a href={`#${props.id}`} aria-label={t("Link to this section")} />
      </div>
    );
  };

export const h2 = withAnchor("h2");
export const h3 = withAnchor("h3");
export const h4 = withAnchor("h4");
export const h5 = withAnchor("h5");
export const h6 = withAnchor("h6");
