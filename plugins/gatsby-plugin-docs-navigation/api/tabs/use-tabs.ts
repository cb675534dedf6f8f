import {
  Children,
  createElement,
  isValidElement,
  useId,
  useRef,
  useState,
  type ElementType,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { flushSync } from "react-dom";
import { chooseTab, TabScript, useTabChoice } from "./tab-choices";

export interface TabItemProps {
  label?: string;
  value?: string;
  default?: boolean;
  children?: ReactNode;
}

export interface TabsProps {
  /** Tabs of one group switch together. */
  groupId?: string;
  syncKey?: string;
  defaultValue?: string;
  values?: { value: string; label?: string }[];
  children?: ReactNode;
}

/** Markdown puts items that are written on one line each into a paragraph. */
const itemsIn = (children: ReactNode): ReactNode[] =>
  Children.toArray(children).flatMap((child) =>
    isValidElement<TabItemProps>(child) && "data-paragraph" in child.props ? itemsIn(child.props.children) : child,
  );

/** Tabs that work by keyboard, switch with their group and open for a link. `Item` is the component of one panel. */
export function useTabs({ syncKey, groupId = syncKey, defaultValue, values, children }: TabsProps, Item: ElementType) {
  const isItem = (node: ReactNode): node is ReactElement<TabItemProps> =>
    isValidElement<TabItemProps>(node) && (node.type === Item || Boolean(node.props.label ?? node.props.value));
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const nodes = itemsIn(children);
  const items = nodes.filter(isItem);
  const labels = items.map(
    ({ props }, index) =>
      props.label ?? values?.find(({ value }) => value === props.value)?.label ?? props.value ?? `Tab ${index + 1}`,
  );
  const initial = items.findIndex(({ props }) => props.default || (defaultValue && props.value === defaultValue));
  const choice = useTabChoice(groupId);
  // What was chosen here counts until the group's choice changes to a tab that is here too.
  const [own, setOwn] = useState({
    choice,
    index: Math.max(0, choice && labels.includes(choice) ? labels.indexOf(choice) : initial),
  });
  if (own.choice !== choice)
    setOwn({ choice, index: choice && labels.includes(choice) ? labels.indexOf(choice) : own.index });
  const selected = Math.min(own.index, items.length - 1);

  /** The group follows the reader, and not a link that opens a tab to reach its target. */
  function select(index: number, isReaders: boolean) {
    if (!isReaders) return setOwn({ choice, index });
    const { top } = root.current!.getBoundingClientRect();
    flushSync(() => {
      setOwn({ choice, index });
      if (groupId) chooseTab(groupId, labels[index]!);
    });
    // Tabs further up have changed their height.
    scrollBy({ top: root.current!.getBoundingClientRect().top - top, behavior: "instant" });
  }
  function onKeyDown(event: KeyboardEvent) {
    const forward = root.current!.matches(":dir(rtl)") ? -1 : 1;
    const moves: Record<string, number> = {
      ArrowRight: selected + forward,
      ArrowLeft: selected - forward,
      Home: 0,
      End: -1,
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const index = (moves[event.key]! + items.length) % items.length;
    select(index, true);
    document.getElementById(`${id}tab${index}`)?.focus({ preventScroll: true });
  }

  return {
    rootProps: { ref: root },
    /** What goes first inside the root: the children that are no items, and a script for a group. */
    others: [
      ...nodes.filter((node) => !isItem(node)),
      groupId && createElement(TabScript, { key: "script", group: groupId }),
    ],
    tabs: items.map((content, index) => ({
      label: labels[index]!,
      content,
      tabProps: {
        role: "tab",
        id: `${id}tab${index}`,
        "aria-controls": `${id}panel${index}`,
        "aria-selected": index === selected,
        tabIndex: index === selected ? 0 : -1,
        onClick: (event: MouseEvent) => select(index, event.isTrusted),
        suppressHydrationWarning: true,
        onKeyDown,
      },
      panelProps: {
        role: "tabpanel",
        id: `${id}panel${index}`,
        "aria-labelledby": `${id}tab${index}`,
        "data-label": labels[index],
        hidden: index !== selected,
        suppressHydrationWarning: true,
      },
    })),
  };
}
