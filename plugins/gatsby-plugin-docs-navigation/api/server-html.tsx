import * as React from "react";

const never = () => () => {};

/** False on the server and while React takes over the server's HTML; true from then on. */
export const useHydrated = (): boolean =>
  React.useSyncExternalStore(
    never,
    () => true,
    () => false,
  );

const UNTOUCHED = { __html: "" };

/** Renders its children on the server. In the browser it keeps that HTML as it finds it, until `keep` is false. */
export function ServerHtml({ keep, children, ...props }: { keep: boolean } & React.ComponentProps<"div">) {
  if (!keep || typeof window === "undefined")
    return (
      <div key="live" {...props}>
        {children}
      </div>
    );
  return <div key="kept" {...props} suppressHydrationWarning dangerouslySetInnerHTML={UNTOUCHED} />;
}
