import "./src/styles/index.css";

// The plugin sets this only for a site with the reference of an API.
if (process.env.DOCS_API) require("./src/styles/api.css");

export { wrapPageElement } from "./src/layout/layout";
