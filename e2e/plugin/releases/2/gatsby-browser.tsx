export { wrapPageElement } from "./src/layout";
