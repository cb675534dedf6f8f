/** The shortest module there is. */
const EMPTY_MODULE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

/** Search is WebAssembly, which a Content-Security-Policy or a browser's strict mode may forbid. */
async function forbidsWebAssembly(): Promise<boolean> {
  try {
    await WebAssembly.instantiate(new Uint8Array(EMPTY_MODULE));
    return false;
  } catch {
    return true;
  }
}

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
    return isRefused || (await forbidsWebAssembly()) ? "blocked" : "failed";
  } finally {
    stop.abort();
  }
}
