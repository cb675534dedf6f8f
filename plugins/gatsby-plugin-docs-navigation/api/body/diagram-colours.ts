/** A diagram that names a theme, or sets its variables, has chosen its colours. */
const HAS_OWN_THEME = /\btheme(Variables)?["']?\s*:/;

/** Mermaid reads only plain colours, and a pixel is one however the site wrote it. */
function mixed(colour: string, share: number, ground: string): string {
  const canvas = document.createElement("canvas").getContext("2d")!;
  for (const [fillStyle, globalAlpha] of [
    [ground, 1],
    [colour, share],
  ] as const)
    Object.assign(canvas, { fillStyle, globalAlpha }).fillRect(0, 0, 1, 1);
  return `rgb(${canvas.getImageData(0, 0, 1, 1).data.slice(0, 3).join()})`;
}

/** Mermaid's variables for boxes in the site's `--accent`, if it has one. */
export function accentColours(source: string, dark: boolean): Record<string, string> {
  if (HAS_OWN_THEME.test(source) || !getComputedStyle(document.body).getPropertyValue("--accent")) return {};
  const probe = document.body.appendChild(document.createElement("i"));
  probe.style.cssText = `color: var(--accent); color-scheme: ${dark ? "dark" : "light"}`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  const ground = dark ? "#151515" : "#fff";
  const line = mixed(color, 1, ground);
  return { mainBkg: mixed(color, 0.1, ground), border1: line, nodeBorder: line, actorBorder: line };
}
