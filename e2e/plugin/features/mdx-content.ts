// What only webpack and a browser can show of MDX. The plugin's `conformance/` has the rest.
import { front } from "../support/fixture";

// The files are named so that the alphabet would give the wrong order.
export const MDX = {
  "order.mdx": `import { Base } from "./z-base";
import "./a-override.css";
import { unused } from "./z-setup";
import { seen } from "./a-reader";

<Base />

<output>{seen}</output>`,
  "z-base.jsx": 'import "./z-base.css";\nexport const Base = () => <p className="ordered">Colour</p>;',
  "z-base.css": ".ordered { color: rgb(170, 0, 0) }",
  "a-override.css": ".ordered { color: rgb(0, 100, 0) }",
  "z-setup.js": 'globalThis.setUp = "set up";\nexport const unused = 0;',
  "a-reader.js": 'export const seen = globalThis.setUp ?? "unset";',
  "held.mdx": front(
    "product: Acme",
    `import Holder from "./holder";

# About {frontmatter.product}

<Holder />

Tau is {(Math.PI * 2).toFixed(2)} or {(6 + 0.28)}.`,
  ),
  "holder.jsx": `import Text from "./_text.mdx";
import { lazy, Suspense } from "react";
export const far = (name) => import(\`./_far/\${name}.mdx\`);
const Far = lazy(() => far("one"));
export default () => <div className="held"><Text who="you" /><Suspense><Far /></Suspense></div>;`,
  "_text.mdx": ":::tip\nFor {props.who}: [the order](./order.mdx).\n:::",
  "_far/one.mdx": front("title: Hidden", "From ~~near~~ far"),
  "literal.mdx": 'import { Flip } from "./flip";\n\n<Flip rows={["a", "b"]} />\n\n[Away](./order.mdx)',
  "flip.jsx": "export const Flip = ({ rows }) => <output>{rows.reverse().join()}</output>;",
};
