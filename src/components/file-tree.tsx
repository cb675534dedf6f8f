import type { PropsWithChildren } from "react";

/** Goes around a nested list. */
export const FileTree = ({ children }: PropsWithChildren) => <div className="file-tree">{children}</div>;
