import express, { type RequestHandler } from "express";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { resolve } from "node:path";

/** A plain static host: files, folders' index pages and 404.html, and none of Gatsby's help. `rules` go first. */
export async function host(folder: string, prefix: string | string[] = "/", rules: RequestHandler[] = []) {
  const root = resolve(folder);
  const server = express()
    .use(prefix, ...rules, express.static(root))
    .use((_, response) => response.status(404).sendFile("404.html", { root }))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const close = () => new Promise((done) => server.close(done).closeAllConnections());
  return { port, origin: `http://127.0.0.1:${port}`, close };
}

export async function freePort(): Promise<number> {
  const { port, close } = await host(".cache/none");
  await close();
  return port;
}
