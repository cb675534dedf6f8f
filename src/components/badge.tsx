import type { PropsWithChildren } from "react";

export const Badge = ({ text, children }: PropsWithChildren<{ text?: string }>) => (
  <span className="badge">{text ?? children}</span>
);
