import { useTabs, type TabItemProps, type TabsProps } from "gatsby-plugin-docs-navigation";

export const TabItem = ({ children }: TabItemProps) => children;

export function Tabs(props: TabsProps) {
  const { rootProps, others, tabs } = useTabs(props, TabItem);
  return (
    <div className="tab-set" {...rootProps}>
      {others}
      <div role="tablist">
        {tabs.map(({ label, tabProps }, index) => (
          <button key={index} type="button" {...tabProps}>
            {label}
          </button>
        ))}
      </div>
      {tabs.map(({ content, panelProps }, index) => (
        <div key={index} {...panelProps}>
          {content}
        </div>
      ))}
    </div>
  );
}
