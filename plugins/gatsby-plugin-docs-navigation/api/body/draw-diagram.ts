import type { Mermaid } from "mermaid";
import { accentColours } from "./diagram-colours";
import { connectLinks, giveOwnIds, keepReadable } from "./diagram-svg";

interface Diagram {
  source: string;
  script: string;
  label: string;
  inEdition(href: string): Promise<string>;
}

const drawn = new Map<string, string>();
/** Mermaid has one configuration, so diagrams take turns. */
let queue: Promise<unknown> = Promise.resolve();
let count = 0;

function isDark(): boolean {
  const { colorScheme } = getComputedStyle(document.documentElement);
  return (
    colorScheme.includes("dark") &&
    (!colorScheme.includes("light") || matchMedia("(prefers-color-scheme: dark)").matches)
  );
}

async function render(source: string, script: string, dark: boolean, fontFamily: string): Promise<string> {
  const mermaid: Mermaid = (await import(/* webpackIgnore: true */ script)).default;
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: "strict",
    suppressErrorRendering: true,
    theme: dark ? "dark" : "default",
    // The dark theme's own grey is too light behind its text.
    themeVariables: { fontFamily, ...accentColours(source, dark), ...(dark && { edgeLabelBackground: "#333" }) },
    fontFamily,
  });
  return (await mermaid.render(`docs-diagram-${count++}`, source)).svg;
}

/** Keeps `box` filled with the diagram in the page's theme, until `signal` aborts. */
export function drawDiagram(
  box: HTMLElement,
  { source, script, label, inEdition }: Diagram,
  signal: AbortSignal,
  onDrawn: (isDrawn: boolean) => void,
): void {
  const keyOf = (dark: boolean) => `${dark} ${source}`;
  const prepare = (dark: boolean) => {
    const job = queue.then(
      async () =>
        drawn.has(keyOf(dark)) ||
        drawn.set(keyOf(dark), await render(source, script, dark, getComputedStyle(box).fontFamily)),
    );
    queue = job.catch(() => {});
    return job;
  };

  let shown: string | undefined;
  function show(dark = isDark()): void {
    const svg = drawn.get(keyOf(dark));
    if (signal.aborted || svg === shown || !svg) return;
    box.innerHTML = shown = svg;
    const picture = box.querySelector("svg")!;
    giveOwnIds(picture);
    keepReadable(picture);
    connectLinks(picture, inEdition);
    if (!picture.hasAttribute("aria-labelledby")) picture.setAttribute("aria-label", label);
    onDrawn(true);
  }
  function update(): void {
    show();
    // Paper is light, and printing does not wait.
    prepare(isDark()).then(
      () => (show(), prepare(false).catch(() => {})),
      (error: unknown) => {
        if (signal.aborted) return;
        box.replaceChildren();
        onDrawn(false);
        console.warn("A diagram could not be drawn.", error);
      },
    );
  }

  const observer = new MutationObserver(update);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme", "class"] });
  // One that scrolls must do so by keyboard too.
  const resizes = new ResizeObserver(() =>
    box.scrollWidth > box.clientWidth ? (box.tabIndex = 0) : box.removeAttribute("tabindex"),
  );
  resizes.observe(box);
  signal.addEventListener("abort", () => (observer.disconnect(), resizes.disconnect()));
  for (const query of ["(prefers-color-scheme: dark)", "print"])
    matchMedia(query).addEventListener("change", update, { signal });
  addEventListener("beforeprint", () => show(false), { signal });
  addEventListener("afterprint", update, { signal });
  update();
}
