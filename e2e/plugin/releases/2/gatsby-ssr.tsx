import type { RenderBodyArgs } from "gatsby";
import { HEAD_SCRIPT } from "gatsby-plugin-docs-navigation";

export { wrapPageElement } from "./src/layout";

export const onRenderBody = (args: RenderBodyArgs) =>
  args.setHeadComponents([<script key="early" dangerouslySetInnerHTML={{ __html: HEAD_SCRIPT }} />]);
