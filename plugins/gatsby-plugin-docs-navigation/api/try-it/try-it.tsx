import * as React from "react";
import type { TryItProps } from "../../base/try-it";

/** A button, and once it is pressed the form, which only then is downloaded. */
export function TryIt(props: TryItProps) {
  const [isOpen, setOpen] = React.useState(false);
  const [loaded, setLoaded] = React.useState<typeof import("./form")>();
  function toggle() {
    setOpen(!isOpen);
    import("./form").then(setLoaded, () => setOpen(false));
  }
  return (
    <>
      <button type="button" aria-expanded={isOpen} onClick={toggle}>
        {props.words["Try it"]}
      </button>
      {loaded && <loaded.Form {...props} hidden={!isOpen} />}
    </>
  );
}
