import data from "docs-navigation-data/routes.json";
import * as React from "react";
import type { Route, RouteMenu } from "../../types";

function inOrder<T extends { navigationLabel: string; menu?: RouteMenu[] }>(
  items: T[],
  labels: readonly string[],
): T[] {
  const rank = ({ navigationLabel }: T) =>
    labels.includes(navigationLabel) ? labels.indexOf(navigationLabel) : labels.length;
  return items
    .map((item) => (item.menu ? { ...item, menu: inOrder(item.menu, labels) } : item))
    .sort((a, b) => rank(a) - rank(b));
}

/** Every listed page, flat and nested. At each level the labels in `navigationOrder` come first. */
export function useMdxRoutes(navigationOrder: readonly string[] = []): { routes: Route[]; menus: RouteMenu[] } {
  const order = JSON.stringify(navigationOrder);
  return React.useMemo(
    () => ({ routes: inOrder(data.routes, JSON.parse(order)), menus: inOrder(data.menus, JSON.parse(order)) }),
    [order],
  );
}

interface MdxRoutesProps {
  navigationOrder?: readonly string[];
  children(routes: Route[], menus: RouteMenu[]): React.ReactNode;
}

export function MdxRoutes({ navigationOrder, children }: MdxRoutesProps) {
  const { routes, menus } = useMdxRoutes(navigationOrder);
  return <>{children(routes, menus)}</>;
}
