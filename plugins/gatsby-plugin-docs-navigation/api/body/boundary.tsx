import * as React from "react";
import { useWords } from "../editions/use-edition";
import { onHotUpdate } from "../hot-updates";

interface Props {
  children?: React.ReactNode;
  /** When this changes, the children get another try. */
  resetKey?: unknown;
}

function Failure({ retry }: { retry(): void }) {
  // React tries again by itself only what failed after an update, and not what failed as the page loaded.
  React.useEffect(() => (process.env.NODE_ENV === "development" ? onHotUpdate(retry) : undefined), [retry]);
  return <p data-failed="">{useWords()("This part of the page could not be shown.")}</p>;
}

/** Keeps a component that throws in the browser from taking the rest of the site with it. */
export class Boundary extends React.Component<Props, { hasFailed: boolean; resetKey?: unknown }> {
  override state = { hasFailed: false, resetKey: this.props.resetKey };

  static getDerivedStateFromError = () => ({ hasFailed: true });

  static getDerivedStateFromProps = ({ resetKey }: Props, state: Pick<Props, "resetKey">) =>
    resetKey === state.resetKey ? null : { hasFailed: false, resetKey };

  override componentDidCatch(error: unknown) {
    // Gatsby keeps quiet about an error that is caught, and tests and monitors must still see it.
    reportError(error);
  }

  override render() {
    return this.state.hasFailed ? <Failure retry={() => this.setState({ hasFailed: false })} /> : this.props.children;
  }
}
