#!/usr/bin/env node
// Starts Debian's Firefox for Playwright, which sets the colour scheme of each page by a command that Firefox ESR
// does not have yet. This passes on all other messages, and answers that one as if it had been done.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { WebSocket, WebSocketServer } from "ws";

const UNKNOWN_COMMAND = "emulation.setMediaFeaturesOverride";
const READY = "WebDriver BiDi listening on ";

function relay(address) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  const browser = new WebSocket(`${address}/session`);
  browser.on("open", () => console.error(`${READY}ws://127.0.0.1:${server.address().port}`));
  server.on("connection", (playwright) => {
    browser.on("message", (message) => playwright.send(String(message)));
    playwright.on("message", (message) => {
      const { id, method } = JSON.parse(String(message));
      if (method === UNKNOWN_COMMAND) playwright.send(JSON.stringify({ type: "success", id, result: {} }));
      else browser.send(String(message));
    });
  });
}

const firefox = spawn("firefox-esr", process.argv.slice(2), { stdio: ["ignore", "inherit", "pipe"] });
firefox.on("exit", (code) => process.exit(code ?? 1));
createInterface(firefox.stderr).on("line", (line) =>
  line.startsWith(READY) ? relay(line.slice(READY.length)) : console.error(line),
);
