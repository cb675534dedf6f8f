/** Shows the original of an image over the page, until a click or Escape. It brings its own styles, for any layout. */
export function enlarge(image: HTMLImageElement): void {
  const dialog = Object.assign(document.createElement("dialog"), {
    className: "enlarged",
    ariaLabel: image.alt || "Image",
  });
  dialog.style.cssText =
    "width:100%;height:100%;max-width:none;max-height:none;margin:0;padding:2vmin;box-sizing:border-box;border:0;outline:0;background:var(--background,Canvas);cursor:zoom-out";
  const large = Object.assign(new Image(), { src: image.currentSrc || image.src, alt: image.alt });
  large.style.cssText = "display:block;width:100%;height:100%;object-fit:scale-down";
  // The copy that is on show stands in until the original has come.
  Object.assign(new Image(), { src: image.src })
    .decode()
    .then(
      () => (large.src = image.src),
      () => {},
    );
  dialog.append(large);
  const stop = new AbortController();
  dialog.addEventListener("click", () => dialog.close());
  addEventListener("popstate", () => dialog.close(), stop);
  dialog.addEventListener("close", () => (stop.abort(), dialog.remove()));
  document.body.append(dialog);
  dialog.showModal();
}
