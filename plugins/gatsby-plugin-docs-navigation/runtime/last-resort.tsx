import * as React from "react";

const pathAtLoad = location.pathname;

/** When the layout itself throws, the page stays as plain HTML, whose links still work. */
export class LastResort extends React.Component<{ children: React.ReactNode }, { html?: string }> {
  override state: { html?: string } = {};

  static getDerivedStateFromError = () => ({ html: document.getElementById("___gatsby")?.innerHTML ?? "" });

  override componentDidCatch(error: unknown) {
    reportError(error);
    // The styles for a reader without scripts keep everything in reach.
    delete document.documentElement.dataset.js;
    const { pathname } = location;
    addEventListener("popstate", () => location.pathname !== pathname && location.reload());
    // What is on show is the page before this one.
    if (pathname !== pathAtLoad) location.reload();
  }

  override render() {
    const { html } = this.state;
    return html === undefined ? this.props.children : <div dangerouslySetInnerHTML={{ __html: html }} />;
  }
}
