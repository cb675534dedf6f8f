import { withPrefix } from "gatsby";
import { useAnchor, useDropdown, useEdition, useWords, type SwitcherLink } from "gatsby-plugin-docs-navigation";
import type { ComponentProps } from "react";

/** A plain link that keeps the anchor. */
function EditionLink({ href = "", ...props }: ComponentProps<"a">) {
  return <a href={withPrefix(href) + useAnchor()} {...props} />;
}

function Switcher({ part, title, links }: { part: string; title: string; links: SwitcherLink[] }) {
  const { itemProps, toggleProps } = useDropdown();
  if (links.length === 0) return null;
  return (
    <nav data-part={part} aria-label={title}>
      <ul>
        <li {...itemProps}>
          <button type="button" {...toggleProps}>
            {links.find(({ isCurrent }) => isCurrent)?.label}
          </button>
          <ul>
            {links.map(({ label, url, language, isCurrent, plain }, index) => (
              <li key={index}>
                {plain ? (
                  <a href={url} data-plain="">
                    {label}
                  </a>
                ) : (
                  <EditionLink href={url} lang={language} hrefLang={language} aria-current={isCurrent}>
                    {label}
                  </EditionLink>
                )}
              </li>
            ))}
          </ul>
        </li>
      </ul>
    </nav>
  );
}

export function Switchers() {
  const t = useWords();
  const { versions = [], languages = [] } = useEdition() ?? {};
  return (
    <>
      <Switcher part="versions" title={t("Version")} links={versions} />
      <Switcher part="languages" title={t("Language")} links={languages} />
    </>
  );
}

/** Says that the page is not of the current version, or not in the reader's language. */
export function Notices() {
  const t = useWords();
  const { notCurrent, original } = useEdition() ?? {};
  if (!notCurrent && !original) return null;
  return (
    <div className="notice" data-part="notice" role="note">
      {notCurrent && (
        <p>
          {t(
            notCurrent.status === "old"
              ? "This page describes an earlier version, {version}."
              : "This page describes {version}, which is not released yet.",
            { version: notCurrent.version },
          )}{" "}
          <EditionLink href={notCurrent.url}>
            {t("Go to the current version, {version}.", { version: notCurrent.current })}
          </EditionLink>
        </p>
      )}
      {original && <p>{t("This page has not been translated yet.")}</p>}
    </div>
  );
}
