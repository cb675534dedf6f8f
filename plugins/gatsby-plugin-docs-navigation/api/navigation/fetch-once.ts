import { withAssetPrefix, withPrefix } from "gatsby";
import { CURRENT_FILES, withoutHash, type DataFiles } from "../../base/data-files";

const requests = new Map<string, Promise<unknown>>();

async function fetchJson(url: string, kind: keyof DataFiles): Promise<unknown> {
  const response = await fetch(withAssetPrefix(url));
  if (response.ok && !/html/.test(response.headers.get("content-type") ?? "")) return response.json();
  // A deploy may have replaced the file since this tab was opened. Hosts answer that with 404, 403 or their home page.
  const current: DataFiles & Record<string, string> = await (
    await fetch(withPrefix(CURRENT_FILES), { cache: "no-cache" })
  ).json();
  const latest = (process.env.DOCS_EDITIONS && current[withoutHash(url)]) || current[kind];
  if (latest === url) throw new Error(`${url} answered ${response.status}`);
  return (await fetch(withAssetPrefix(latest))).json();
}

/** Makes one request for a file however often it is asked for, and a new one after a failure. */
export function fetchOnce<T>(url: string, kind: keyof DataFiles): Promise<T> {
  let request = requests.get(url);
  if (!request) {
    request = fetchJson(url, kind);
    requests.set(url, request);
    request.catch(() => requests.delete(url));
  }
  return request as Promise<T>;
}
