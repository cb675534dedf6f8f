// Gatsby sends new data only to the browsers that have told it their page. One that is on its way there, with what it
// has fetched, misses an edit and shows the old page until the next.
import type { NodePluginArgs } from "gatsby";
import { createRequire } from "node:module";

interface Socket {
  on(event: "registerPath", listener: (path: string) => void): void;
  send(message: { type: string; payload: unknown }): void;
}

interface Manager {
  init(options: unknown): { on(event: "connection", listener: (socket: Socket) => void): unknown };
  staticQueryResults: Map<string, unknown>;
}

/** Sends a browser the latest data as it arrives on a page. It ignores what it has already. */
export function updateArrivals({ store }: NodePluginArgs, site: string): void {
  const inner = (name: string) => createRequire(`${site}/package.json`)(`gatsby/dist/utils/${name}`);
  const manager: Manager = inner("websocket-manager").websocketManager;
  const { findPageByPath } = inner("find-page-by-path");
  const { getPageData } = inner("get-page-data");

  async function update(socket: Socket, path: string): Promise<void> {
    for (const payload of manager.staticQueryResults.values()) socket.send({ type: "staticQueryResult", payload });
    const id = findPageByPath(store.getState(), path, false)?.path;
    if (!id) return;
    // This runs the page's query if it is out of date.
    const data = await getPageData(id);
    // As Gatsby answers a request, so that data that has not changed is equal.
    data.result.serverData = null;
    socket.send({ type: "pageQueryResult", payload: { id, result: data } });
  }

  const { init } = manager;
  manager.init = (options) => {
    const server = init(options);
    // It fails for a page that has gone meanwhile, or whose query has an error, which Gatsby reports.
    server.on("connection", (socket) => socket.on("registerPath", (path) => update(socket, path).catch(() => {})));
    return server;
  };
}
