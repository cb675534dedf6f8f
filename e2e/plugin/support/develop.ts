import type { Page } from "@playwright/test";
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { open } from "../../support/browser";
import { GATSBY, QUIET } from "../../support/build";

export interface DevelopServer {
  origin: string;
  log(): string;
  stop(): Promise<void>;
}

/** Gatsby starts processes of its own, which must end too. */
function stopTree(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null) return Promise.resolve();
  const ended = new Promise<void>((done) => child.once("exit", () => done()));
  if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
  else process.kill(-child.pid!, "SIGKILL");
  return ended;
}

export function develop(site: string, port: number): Promise<DevelopServer> {
  const args = [GATSBY, "develop", "--host", "127.0.0.1", "--port", String(port)];
  // As a person runs it. In CI, Gatsby would run every query, and not only those of the pages that are open.
  const env = { ...QUIET, GATSBY_ENABLE_QUERY_ON_DEMAND_IN_CI: "true" };
  const child = spawn(process.execPath, args, { cwd: site, env, detached: process.platform !== "win32" });
  let log = "";
  return new Promise((ready, fail) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        log += text;
        if (/success Building development bundle/.test(log))
          ready({ origin: `http://127.0.0.1:${port}`, log: () => log, stop: () => stopTree(child) });
      });
    }
    child.once("exit", () => fail(new Error(`gatsby develop ended:\n${log}`)));
  });
}

/** Opens a page that then follows every change. Gatsby sends updates only to a page that has told it its path. */
export async function follow(page: Page, url: string): Promise<void> {
  const registered = new Promise<void>((done) => {
    page.on("websocket", (socket) =>
      socket.on("framesent", ({ payload }) => String(payload).includes("registerPath") && done()),
    );
  });
  await open(page, url);
  await registered;
}
