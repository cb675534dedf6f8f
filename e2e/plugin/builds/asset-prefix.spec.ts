import { build } from "../../support/build";
import { test } from "../../support/test";
import { DOCS, expectPrefixedOnce, MENU } from "../support/prefixed";
import { config, makeSite, remove } from "../support/scratch";

test("with an asset prefix and no trailing slashes, every URL is prefixed once", async ({ page, request }) => {
  const settings = 'pathPrefix: "/kb", assetPrefix: "/cdn", trailingSlash: "never",';
  const site = makeSite("asset-prefix", { ...config(MENU, settings), ...DOCS });
  build(site, "--prefix-paths");
  await expectPrefixedOnce({ page, request }, site, "/kb/kb/page", "/cdn/kb");
  remove(site);
});
