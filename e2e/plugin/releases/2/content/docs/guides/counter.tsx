import { useState, type ReactNode } from "react";

export default function Counter({ start }: { start: number }) {
  const [count, setCount] = useState(start);
  return <button onClick={() => setCount(count + 1)}>Count {count}</button>;
}

export const Label = ({ tone, sizes, children }: { tone: string; sizes?: number[]; children: ReactNode }) => (
  <span className={tone} data-sizes={sizes?.join()}>{children}</span>
);
