import type { ComponentProps } from "react";

/** A wide table scrolls inside itself, by keyboard too. */
export const Table = (props: ComponentProps<"table">) => (
  <div className="table" tabIndex={0}>
    <table {...props} />
  </div>
);
