import { expect, test } from "vitest";
import { imported, md, PIXEL } from "../testing";

test.each([
  ["hugo.toml", "layouts/partials/menu.html", "static/", "content/_index.md", "{{ .Site.BaseURL }}/img/a.svg"],
  ["_config.yml", "_layouts/default.html", "", "index.md", "{{ '/img/a.svg' | relative_url }}"],
])("the logo, icon, footer and counter that only a template has: %s", async (config, template, top, home, src) => {
  const site = await imported({
    [config]: "",
    [home]: "# Home",
    [template]: md(
      '<link rel="icon" href="/img/tab.svg"><!-- <img class="logo" src="/img/tab.svg"> -->',
      '<footer><img class="logo" src="/img/tab.svg"><a href="https://example.org/law">Law</a><a href="{{ x }}">X</a><a href="https://gohugo.io">Hugo</a></footer>',
      `<a id="logo" href="/">\n<img src="${src}"></a>`,
      "<script>matomo.count();</script><script>toggle();</script>",
    ),
    [`${top}img/a.svg`]: PIXEL,
    [`${top}img/tab.svg`]: "<svg/>",
  });
  const { logo, favicon, head } = site.config.siteMetadata;
  expect([site.read(`static${logo}`), site.read(`static${favicon}`)]).toEqual([PIXEL, "<svg/>"]);
  expect(head).toEqual([{ tag: "script", content: "matomo.count();" }]);
  expect(site.menu("footer")).toEqual(["Law https://example.org/law"]);
});
