import { expect, test } from "vitest";
import { front, site } from "../../testing";

test.skipIf(process.platform === "win32").each([
  [{ "con.md": "" }, /^con.md:1 .*"con.md", so this cannot be cloned/],
  [{ "AUX/a.md": "", "AUX/b.md": "" }, /^AUX\/a.md:1 .*"AUX"/],
  [{ "nul.txt.md": "" }, /"nul.txt.md"/],
  [{ "what?.md": "" }, /"what\?.md"/],
  [{ "1__com1.md": "" }, /"com1", so this URL/],
  [{ "etc..md": "" }, /"etc\.", so this URL/],
  [{ "a.md": front("slug: /prn/a") }, /^a.md:2 .*"prn", so this URL/],
  [{ "a.md": front("redirect_from: /lpt1.html") }, /^a.md:2 .*"lpt1.html", so this redirect/],
])("%j builds, with a warning about Windows", async (files, message) => {
  const { problems, failsWhenStrict, urls } = await site({ ...files, "console.md": "", "com10.md": "" });
  expect([problems, failsWhenStrict]).toEqual([[expect.stringMatching(message)], false]);
  expect(urls).toHaveLength(Object.keys(files).length + 2);
});

test.each(["/old\\name", "..\\..\\up", "/old%5Cname"])("no redirect is made from %s", async (path) => {
  const { problems, failsWhenStrict, redirects } = await site({ "a.md": front(`redirect_from: '${path}'`) });
  expect([redirects.size, problems, failsWhenStrict]).toEqual([
    0,
    [expect.stringMatching(/^a.md:2 .*backslash/)],
    false,
  ]);
});
