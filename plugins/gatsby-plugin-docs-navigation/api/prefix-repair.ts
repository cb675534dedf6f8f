// Gatsby's loader takes the path prefix off a URL twice. Under the prefix /kb it would therefore show /page/ for
// /kb/kb/page/. This gives the second step a prefix to take off. It is bundled only for a site that has such a page,
// and only with the tested Gatsby, since after a fix of Gatsby's own it would add the prefix once too often.
import { BaseLoader } from "docs-navigation-gatsby-loader";

declare const __BASE_PATH__: string;

const { loadPageDataJson } = BaseLoader.prototype;

BaseLoader.prototype.loadPageDataJson = function (path) {
  return loadPageDataJson.call(this, __BASE_PATH__ + path);
};
