import {
  Children,
  isValidElement,
  useEffect,
  useId,
  useRef,
  useState,
  type ElementType,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from "react";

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

const SWITCH = "docs-tab-switch";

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
  const [selected, setSelected] = useState(() =>
    Math.max(
      0,
      items.findIndex(({ props }) => props.default || (defaultValue && props.value === defaultValue)),
    ),
  );

  useEffect(() => {
    const stop = new AbortController();
    const follow = (event: Event) => {
      const { group, label } = (event as CustomEvent<{ group: string; label: string }>).detail;
      if (group === groupId && labels.includes(label)) setSelected(labels.indexOf(label));
    };
    addEventListener(SWITCH, follow, stop);
    return () => stop.abort();
  });
  useEffect(() => {
    // A link may lead to a heading in a tab that is not on show.
    const showTarget = () => {
      const isTarget = (element: Element) => [element.id, encodeURI(element.id)].includes(location.hash.slice(1));
      const panels = [...root.current!.querySelectorAll<HTMLElement>(":scope > [role=tabpanel]")];
      const target = panels
        .flatMap((panel) => (panel.hidden ? [...panel.querySelectorAll("[id]")] : []))
        .find(isTarget);
      if (!target) return;
      setSelected(panels.findIndex((panel) => panel.contains(target)));
      requestAnimationFrame(() => target.scrollIntoView());
    };
    showTarget();
    addEventListener("hashchange", showTarget);
    return () => removeEventListener("hashchange", showTarget);
  }, []);

  function select(index: number) {
    setSelected(index);
    if (groupId) dispatchEvent(new CustomEvent(SWITCH, { detail: { group: groupId, label: labels[index] } }));
  }
  function onKeyDown(event: KeyboardEvent) {
    const moves: Record<string, number> = { ArrowRight: selected + 1, ArrowLeft: selected - 1, Home: 0, End: -1 };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const index = (moves[event.key]! + items.length) % items.length;
    select(index);
    document.getElementById(`${id}tab${index}`)?.focus();
  }

  return {
    rootProps: { ref: root },
    /** The children that are no items. */
    others: nodes.filter((node) => !isItem(node)),
    tabs: items.map((content, index) => ({
      label: labels[index]!,
      content,
      tabProps: {
        role: "tab",
        id: `${id}tab${index}`,
        "aria-controls": `${id}panel${index}`,
        "aria-selected": index === selected,
        tabIndex: index === selected ? 0 : -1,
        onClick: () => select(index),
        onKeyDown,
      },
      panelProps: {
        role: "tabpanel",
        id: `${id}panel${index}`,
        "aria-labelledby": `${id}tab${index}`,
        "data-label": labels[index],
        hidden: index !== selected,
      },
    })),
  };
}
