import { expect, test } from "vitest";
import { render } from "../../testing";

const codeOf = async (info, code) =>
  /<code[^>]*>([^]*)<\/code>/.exec((await render(`\`\`\`${info}\n${code}\n\`\`\``)).body)[1];

test.each([
  ["js", "a // [!code --]\nb // why [!code ++]", "<del>a</del>\n<ins>b // why</ins>"],
  [
    "py",
    "# [!code error:2]\na\nb\nc  # [!code warning]",
    '<mark class="error">a</mark>\n<mark class="error">b</mark>\n<mark class="warning">c</mark>',
  ],
  ["html", "a <!-- [!code focus] -->\nb", '<mark class="line focus">a</mark>\n<span class="line">b</span>'],
  ["js", "a // [!code ++] [!code focus]", '<ins class="line focus">a</ins>'],
  [
    "js",
    '// [!code word:b]\nabc "[!code ++]" + d',
    'a<span class="word" data-kind="mark">b</span>c &quot;[!code ++]&quot; + d',
  ],
  ['js ins={1} del={"Old":2} mark={3}', "a\nb\nc", "<ins>a</ins>\n<del>b</del>\n<mark>c</mark>"],
  [
    'js del="a" /c(d)/ frame="b"',
    "abcd",
    '<span class="word" data-kind="del">a</span>bc<span class="word" data-kind="mark">d</span>',
  ],
  [
    "js",
    "// add-start\na\n// add-end\n// This will error\nb\n// remove-next-line\nc",
    '<ins>a</ins>\n<mark class="error">b</mark>\n<del>c</del>',
  ],
  [
    "ts:line-numbers=2 {1}",
    "a\nb",
    '<mark class="line" data-line="2">a</mark>\n<span class="line" data-line="3">b</span>',
  ],
  ["js showLineNumbers startLineNumber=7", "a", '<span class="line" data-line="7">a</span>'],
  ["js:no-line-numbers", "a", "a"],
  ["diff", " a\n-b", '<span class="diff-sign"> </span>a\n<del><span class="diff-sign">-</span>b</del>'],
  ['diff lang="js"', "a\n+ b", 'a\n<ins><span class="diff-sign">+ </span>b</ins>'],
  ["diff", "--- a\n+++ b\n@@ -1 +1 @@\n-c", "--- a\n+++ b\n@@ -1 +1 @@\n-c"],
  ["md", "a <!-- [!code ++] -->", "a &lt;!-- [!code ++] --&gt;"],
])("%j with %j is marked", async (info, code, html) => {
  expect(await codeOf(info, code)).toBe(html);
});

test("<Code> takes Starlight's marks", async () => {
  expect((await render("<Code code={`a\nb`} ins={[2]} />", "a.mdx")).body).toContain('html="a\\n<ins>b</ins>"');
});

test.each([
  ['<Code lang="js" code="let a" />', "a.md"],
  ['<Code lang="js" code={`let a = "\\`"`} />', "a.mdx"],
  ['<Code language="js">{`let a`}</Code>', "a.mdx"],
])("%s is highlighted, and needs no JavaScript", async (text, name) => {
  const { body, model } = await render(text, name, { highlight: true });
  expect([body.includes('html="<span class=\\"t-keyword\\">let'), model.bodies.modules.files.size]).toEqual([true, 0]);
});
