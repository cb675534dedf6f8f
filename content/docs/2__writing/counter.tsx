import { useState } from "react";

export function Counter({ start }: { start: number }) {
  const [count, setCount] = useState(start);
  return (
    <button type="button" className="link-button" style={{ border: 0 }} onClick={() => setCount(count + 1)}>
      Count: {count}
    </button>
  );
}
