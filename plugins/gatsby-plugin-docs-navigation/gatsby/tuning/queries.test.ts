import { expect, test } from "vitest";
import { hasNoQuery } from "./queries";

test("a file is left unparsed only if it can hold no query and is neither the owner's nor a page", () => {
  const files = {
    "/s/node_modules/gatsby-a/config.js": 'const config = require("gatsby-core-utils");',
    "/s/plugins/a/types.ts": 'import type {\n  Node,\n} from "gatsby";',
    "/s/plugins/a/both.ts": 'import type { Node } from "gatsby";\nimport { graphql } from "gatsby";',
    "/s/node_modules/gatsby-a/fragments.js": "var _gatsby = require('gatsby');",
    "/s/node_modules/gatsby-a/page.js": "export const Head = () => null;",
    "/s/templates/page.js": "export const Head = () => null;",
    "/s/src/config.ts": "",
  };
  const pages = ["/s/node_modules/gatsby-a/page.js", "/s/templates/page.js?__contentFilePath=/s/a.mdx"];
  const names = Object.keys(files);
  expect(names.filter((name) => hasNoQuery(name, files[name], "/s", pages))).toEqual(names.slice(0, 2));
});
