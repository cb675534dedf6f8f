// Debian's WebKit, for a machine that cannot have Playwright's. Playwright drives it by its inspector, which can only
// imitate input. So xdotool makes real keys and clicks, on the X display that the tests run in.
import { expect, webkit, type Page, type ViewportSize } from "@playwright/test";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { freePort, host } from "./host";

const MODIFIERS = ["Control", "Shift", "Alt", "Meta"];
const KEY_NAMES: Record<string, string> = { Enter: "Return", Backspace: "BackSpace" };

const xdotool = (...args: (string | number)[]) => execFileSync("xdotool", args.map(String), { encoding: "utf8" });

function keyName(key: string): string {
  if (key.length === 1) return `U${key.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return MODIFIERS.includes(key) ? `${key}_L` : (KEY_NAMES[key] ?? key.replace(/^Arrow/, ""));
}

/** Runs in the page. Each of Playwright's imitations asks for the real thing instead, and waits for its event. */
function takeRealInput(): void {
  const page = window as unknown as {
    __pwWebViewInput: object;
    realInput(type: string, detail: object): Promise<void>;
  };
  const ask = (type: string, detail: object) =>
    new Promise((done) => {
      addEventListener(type, () => setTimeout(done), { capture: true, once: true });
      // Not every input makes an event, as when the pointer is there already.
      void page.realInput(type, detail).then(() => setTimeout(done, type === "mousemove" ? 100 : 2000));
    });
  Object.assign(page["__pwWebViewInput"], {
    keydown: (key: object) => ask("keydown", key),
    keyup: (key: object) => page.realInput("keyup", key),
    mouseMove: (point: object) => ask("mousemove", point),
    mouseEvent: ({ type }: { type: string }) => (type === "mousedown" || type === "mouseup") && ask(type, {}),
    insertText: (text: string) => document.execCommand("insertText", false, text),
  });
}

async function connectInput(page: Page, window: string, toolbar: number): Promise<void> {
  await page.exposeFunction("realInput", (type: string, { key, x, y }: { key: string; x: number; y: number }) => {
    if (type === "mousemove") xdotool("mousemove", "--window", window, Math.round(x), Math.round(y) + toolbar);
    else if (type.startsWith("mouse")) xdotool(type, 1);
    else if (MODIFIERS.includes(key)) xdotool(type, keyName(key));
    // A key that stayed down would repeat.
    else if (type === "keydown") xdotool("key", keyName(key));
  });
  await page.addInitScript(takeRealInput);
}

/** Gives `run` the page of a new private window. `program` is WebKitGTK's MiniBrowser. */
export async function withWebKitGtk(
  program: string,
  { baseURL, viewport }: { baseURL?: string; viewport: ViewportSize },
  run: (page: Page) => Promise<void>,
): Promise<void> {
  const inspector = `127.0.0.1:${await freePort()}`;
  const socket = async () => /\/socket\/[\w/]+/.exec(await (await fetch(`http://${inspector}/`)).text())![0];
  // It tells Playwright of the tab. As the browser's proxy, it also keeps every other host out of reach.
  const list = await host(".cache/none", "/json", [
    async (_, response) => response.json([{ webSocketDebuggerUrl: `ws://${inspector}${await socket()}` }]),
  ]);
  const flags = [`--proxy=${list.origin}`, "--ignore-host=127.0.0.1", "--enable-dns-prefetching=false"];
  const child = spawn(program, ["--private", "--enable-page-cache=false", ...flags, "about:blank"], {
    env: {
      ...process.env,
      WEBKIT_INSPECTOR_HTTP_SERVER: inspector,
      GDK_BACKEND: "x11",
      NO_AT_BRIDGE: "1",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
    stdio: "ignore",
  });
  const exit = once(child, "exit");
  try {
    await expect(socket).toPass({ timeout: 30_000, intervals: [100] });
    const browser = await webkit.connectOverCDP(list.origin);
    const page = browser.contexts()[0]!.pages()[0]!;
    const window = xdotool("search", "--sync", "--onlyvisible", "--pid", child.pid!).trim().split("\n").at(-1)!;
    xdotool("windowfocus", window);
    const innerHeight = () => page.evaluate(() => globalThis.innerHeight);
    await expect.poll(innerHeight).toBeGreaterThan(0);
    const toolbar =
      Number(/HEIGHT=(\d+)/.exec(xdotool("getwindowgeometry", "--shell", window))![1]) - (await innerHeight());
    // The toolbar keeps the window about 450 px wide at least.
    page.setViewportSize = async ({ width, height }) => {
      xdotool("windowsize", window, width, height + toolbar);
      await expect.poll(innerHeight).toBe(height);
    };
    const goto = page.goto.bind(page);
    page.goto = (url, options) => goto(new URL(url, baseURL).href, options);
    await page.setViewportSize(viewport);
    await connectInput(page, window, toolbar);
    await run(page);
    await browser.close();
  } finally {
    child.kill();
    await Promise.all([exit, list.close()]);
  }
}
