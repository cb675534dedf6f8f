// A page's route stood after the `#` of one URL, as in `#/guide/setup?id=first-steps`.
import { decodePath, decodeText, isExternal } from "gatsby-plugin-docs-navigation/tools";
import { posix } from "node:path";
import { joinUrl } from "../../old/pages";
import type { OldPage, OldTag } from "../../old/types";

/** No server sees what follows a `#`, so only a script can lead such a URL to its page. It cannot leave the site. */
export const FORWARDER: OldTag = {
  tag: "script",
  content: String.raw`{ const [, route, query] = /^#\/([^?]*)\??(.*)/.exec(location.hash) ?? []; const id = new URLSearchParams(query).get('id'); if (route !== undefined) location.replace('./' + route.replace(/(^|\/)README(\.md)?$|\.md$/, '').replace(/^\/+/, '').replace(/[^/]$/, '$&/') + (id ? '#' + id : '')); }`,
};

export interface Route {
  /** Unset for a place in the same page. */
  path?: string;
  /** With its `#`, or empty. */
  anchor: string;
  page?: OldPage;
}

export class Routes {
  private readonly byPath: Map<string, OldPage>;

  /** `isRelative` is the option `relativePath`, and `address` the site's own. */
  constructor(
    pages: OldPage[],
    private readonly isRelative: boolean,
    private readonly address: string | undefined,
  ) {
    this.byPath = new Map(pages.flatMap((page) => [page.url!, ...page.aliases].map((url) => [url, page])));
  }

  /** Where a link leads from the page at `from`. Undefined for another site. */
  follow(written: string, from: string): Route | undefined {
    const own = this.address && written.startsWith(`${this.address}/#/`) ? written.slice(this.address.length) : written;
    if (isExternal(own)) return undefined;
    const [, path = "", query = "", hash = ""] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?/s.exec(
      own.replace(/^(\.?\/)?#(?=\/)/, ""),
    )!;
    const id = /(?:^|[&?])id=([^&]*)/.exec(query || hash)?.[1] ?? hash;
    const anchor =
      id &&
      `#${decodeText(id)
        .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
        .replace(/[\s()<>]/g, encodeURIComponent)}`;
    if (!path) return { anchor };
    const beside = path.startsWith("/") ? path : joinUrl(from.replace(/[^/]*$/, ""), path);
    // A link that was only right on GitHub may as well be right here.
    const paths = this.isRelative ? [beside, joinUrl(path)] : [joinUrl(path), beside];
    const page = paths
      .map((each) => posix.normalize(decodePath(each)).replace(/\.md$/, ""))
      .flatMap((each) => [each, each.replace(/\/README$|^\/index$/, "/")])
      .map((each) => this.byPath.get(each) ?? this.byPath.get(`${each}/`))
      .find(Boolean);
    return { path, anchor, page };
  }
}
