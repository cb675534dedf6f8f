import type { Html, Root } from "mdast";
import { escapeHtml } from "../../base/html";
import type { Landing, Picture } from "../../formats/landing";
import { positionAt } from "./nodes";

const box = (className: string, html: string | undefined) => (html ? `<div class="${className}">${html}</div>` : "");

function pictureHtml({ src, light = src, dark, alt = "", html }: Picture = {}): string {
  const image = (file: string | undefined, theme = "") =>
    file ? `<img src="${escapeHtml(file + theme)}" alt="${escapeHtml(alt)}" loading="eager">` : "";
  return html ?? (light && dark ? image(light, "#only-light") + image(dark, "#only-dark") : image(light ?? dark));
}

function heroHtml({ text, tagline, image, actions }: Landing): string {
  const buttons = actions.map(
    ({ text: label, link, isMain }) =>
      `<a class="link-button${isMain ? "" : " secondary"}" href="${escapeHtml(link)}">${escapeHtml(label)}</a>`,
  );
  return box(
    "hero",
    box("hero-text", text) +
      box("hero-tagline", tagline) +
      box("hero-actions", buttons.join("")) +
      box("hero-image", pictureHtml(image)),
  );
}

function featureHtml({ title, details, link, linkText, icon }: Landing["features"][number]): string {
  const name = link ? `<a href="${escapeHtml(link)}">${title}</a>` : title;
  const more = box("feature-link", link && linkText && escapeHtml(linkText));
  return box(
    "card",
    box("feature-icon", pictureHtml(icon)) + box("card-title", name) + box("feature-details", details) + more,
  );
}

/** Puts a landing page's frontmatter above its body as HTML, so that it is linked, checked and searched like the rest. */
export function addLanding(tree: Root, landing: Landing, lineOf: (key: string) => number): void {
  const parts = {
    hero: heroHtml(landing),
    features: box("cards features", landing.features.map(featureHtml).join("")),
  };
  const nodes = Object.entries(parts).map(([key, value]): Html => {
    return { type: "html", value, position: positionAt(lineOf(key)) };
  });
  tree.children.unshift(...nodes.filter(({ value }) => value));
}
