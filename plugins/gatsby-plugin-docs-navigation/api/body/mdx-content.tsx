// A page or a partial as a component, which takes props, components and a layout as one that MDX has compiled.
import { MDXProvider, useMDXComponents } from "@mdx-js/react";
import * as React from "react";
import type { PartialData } from "../../base/components";
import type { BodyNode } from "../../types";
import { SiteComponents, withDefaults, type Components } from "./defaults";
import { renderAll, renderBlocks, together, type Names, type Props, type Values } from "./render";

/** The module of a file's code, as `model/bodies/module-text.ts` writes it. */
export interface CodeModule {
  DocsValues?<Result>(given: { props: Props; _render(values: Values): Result }): Result;
  DocsLayout?: React.ElementType;
}

interface File {
  body: BodyNode[];
  code?: CodeModule;
  isPage?: boolean;
}

const types = new WeakMap<PartialData, React.ElementType>();

const partial: Names["partial"] = (data, props, children, names) => {
  const code = data.code ? (names.values![data.code]!() as CodeModule) : undefined;
  if (data.isSpliced) {
    const _render = (values?: Values) => renderAll(data.body, { ...names, values });
    const own = React.createElement("div", props, ...children).props;
    return code?.DocsValues ? code.DocsValues({ props: own, _render }) : _render();
  }
  // A type for each use, so that its props are only the author's.
  if (!types.has(data)) types.set(data, partialOf(data.body, code));
  return [React.createElement(types.get(data)!, props, ...children)];
};

/** `props` are those that the file is given. */
export function Nodes({ body, code, isPage, props }: File & { props: Props }) {
  const outer = useMDXComponents(withDefaults) as Components;
  const site = React.useContext(SiteComponents);
  const given = props.components as Components | undefined;
  const components = given ? { ...outer, ...given } : outer;
  const draw = (values?: Values) =>
    together((isPage ? renderBlocks : renderAll)(body, { components, site, values, isPage, partial }));
  if (!code?.DocsValues) return draw();
  if (!given) return <code.DocsValues props={props} _render={draw} />;
  // The JSX in its expressions gets those components too, but the partials that it uses do not.
  const drawWithout = (values: Values) => (
    <MDXProvider components={outer} disableParentContext>
      {draw(values)}
    </MDXProvider>
  );
  return (
    <MDXProvider components={given}>
      <code.DocsValues props={props} _render={drawWithout} />
    </MDXProvider>
  );
}

function componentOf(file: File): React.FunctionComponent<Props> {
  return function MDXContent(props) {
    const { wrapper } = { ...useMDXComponents(), ...(props.components as Components) };
    const site = React.useContext(SiteComponents);
    // The site's template is what stands around a page.
    const Layout = file.code?.DocsLayout ?? (file.isPage || wrapper === site.wrapper ? undefined : wrapper);
    const nodes = <Nodes {...file} props={props} />;
    return Layout ? React.createElement(Layout, props, nodes) : nodes;
  };
}

export const partialOf = (body: BodyNode[], code?: CodeModule) => componentOf({ body, code });
export const pageOf = (body: BodyNode[], code?: CodeModule) => componentOf({ body, code, isPage: true });

export const NO_PROPS: Props = {};
