import { useCopy, useTabs, type TabItemProps, type TabsProps } from "gatsby-plugin-docs-navigation";
import type { ComponentProps, ReactNode } from "react";

export const Callout = ({ type, children }: { type: string; children: ReactNode }) => (
  <aside className={type}>{children}</aside>
);

export const TabItem = (props: TabItemProps) => props.children;

export function Tabs(props: TabsProps) {
  const { tabs, others, rootProps } = useTabs(props, TabItem);
  return (
    <section {...rootProps}>
      {others}
      <p role="tablist">
        {tabs.map((tab) => (
          <button key={tab.label} {...tab.tabProps}>
            {tab.label}
          </button>
        ))}
      </p>
      {tabs.map((tab) => (
        <div key={tab.label} {...tab.panelProps}>
          {tab.content}
        </div>
      ))}
    </section>
  );
}

function Pre(props: ComponentProps<"pre">) {
  const { ref, copy, outcome } = useCopy<HTMLPreElement>();
  return (
    <figure>
      <pre {...props} ref={ref} />
      <button onClick={copy}>{outcome ?? "Take"}</button>
    </figure>
  );
}

export { Pre as pre };
