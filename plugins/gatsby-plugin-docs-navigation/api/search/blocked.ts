/** Tells a search that was refused from one that did not load. */
export async function orFailure<T>(index: string, search: () => Promise<T>): Promise<T | "failed" | "blocked"> {
  const stop = new AbortController();
  let isRefused = false;
  const onViolation = ({ blockedURI, disposition }: SecurityPolicyViolationEvent) =>
    (isRefused ||= disposition === "enforce" && blockedURI.includes(index));
  document.addEventListener("securitypolicyviolation", onViolation, stop);
  try {
    return await search();
  } catch {
    // The event is a task of its own.
    await new Promise((done) => setTimeout(done));
    return isRefused ? "blocked" : "failed";
  } finally {
    stop.abort();
  }
}
