import "./src/styles/index.css";

export { wrapPageElement } from "./src/layout/layout";
