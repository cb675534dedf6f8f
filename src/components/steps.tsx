import type { PropsWithChildren } from "react";

/** Goes around an ordered list. */
export const Steps = ({ children }: PropsWithChildren) => <div className="steps">{children}</div>;
