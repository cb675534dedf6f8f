import type { Variables } from "gatsby-plugin-docs-navigation";
import manifest from "../package.json";

// A page writes {{ starter.node }} for the value.
export default {
  starter: { node: manifest.engines.node },
} satisfies Variables;
