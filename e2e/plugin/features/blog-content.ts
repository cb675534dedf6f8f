// The fixture's blog.
import { front } from "../support/fixture";

export const BLOG = {
  "index.md": front("title: News\nblog: true"),
  "clicker.jsx": `import { useState } from "react";
export function Clicker() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>Clicks: {count}</button>;
}`,
  "2021-03-01-live.mdx": front(
    "title: Live\ntags: [C++, 中文]\nauthors: The team",
    'import { Clicker } from "./clicker.jsx";\n\nA note.[^1]\n\n<Clicker />\n\n{/* truncate */}\n\nThe rest.\n\n[^1]: Aside',
  ),
  ...Object.fromEntries(
    Array.from({ length: 10 }, (_, at) => [`2020-01-${at + 10}-day.md`, `# Day ${at + 10}\n\nText.`]),
  ),
};
