import * as React from "react";
import { inEdition } from "../editions/links";
import { useEdition, useWords } from "../editions/use-edition";

interface Props {
  source: string;
  /** The URL of Mermaid. */
  script: string;
  children?: React.ReactNode;
}

let loaded: typeof import("./draw-diagram") | undefined;

/** Its children are the source, which shows until the diagram is drawn, and whenever it cannot be. */
export function Diagram({ source, script, children }: Props) {
  const box = React.useRef<HTMLDivElement>(null);
  const label = useWords()("Diagram");
  const prefix = useEdition()?.bodyLinks?.prefix;
  const [isDrawn, setDrawn] = React.useState(false);
  // Before the paint, so that a page which was seen before has its full height when Back scrolls it.
  React.useLayoutEffect(() => {
    const stop = new AbortController();
    const resolve = async (href: string) =>
      process.env.DOCS_EDITIONS && prefix ? inEdition(href, { prefix, resolved: [] }) : href;
    const diagram = { source, script, label, inEdition: resolve };
    const draw = () => stop.signal.aborted || loaded!.drawDiagram(box.current!, diagram, stop.signal, setDrawn);
    if (loaded) draw();
    else
      import("./draw-diagram").then(
        (module) => ((loaded = module), draw()),
        () => {},
      );
    return () => stop.abort();
  }, [source, script, label, prefix]);
  return (
    <div className="diagram">
      <div ref={box} style={{ overflowX: "auto" }} />
      {!isDrawn && children}
    </div>
  );
}
