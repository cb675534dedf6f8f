import { withAssetPrefix } from "gatsby";

const requests = new Map<string, Promise<unknown>>();

/** Makes one request for a file however often it is asked for, and a new one after a failure. */
export function fetchOnce<T>(url: string): Promise<T> {
  let request = requests.get(url);
  if (!request) {
    request = fetch(withAssetPrefix(url)).then((response) => {
      if (!response.ok) throw new Error(`${url} answered ${response.status}`);
      return response.json();
    });
    requests.set(url, request);
    request.catch(() => requests.delete(url));
  }
  return request as Promise<T>;
}
