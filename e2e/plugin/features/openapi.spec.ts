import express from "express";
import { open } from "../../support/browser";
import { freePort, host } from "../../support/host";
import { expect } from "../../support/test";
import { expectNoBarriers, fill } from "../support/any-browser";
import { current, fixtureTest, heading } from "../support/fixture";

const SEND = "/reading/http/send-parcel/";
const BYTES = Buffer.from([0, 255, 13, 10]);

/** An API on another origin, which notes what arrives. Its path `closed` allows no other origin. */
const test = fixtureTest.extend({
  api: async ({ baseURL: _site }, run) => {
    const arrived = [];
    const { origin, close } = await host(".cache/none", "/", [
      express.raw({ type: () => true }),
      ({ method, url, headers, body }, response) => {
        if (!url.includes("closed"))
          for (const name of ["Origin", "Methods", "Headers"]) response.set(`Access-Control-Allow-${name}`, "*");
        if (method === "OPTIONS") return response.end();
        arrived.push({ method, url, headers, body });
        if (url.includes("moved")) return response.redirect(307, "/elsewhere");
        response.status(201).set({ "X-Seen": "yes", "Access-Control-Expose-Headers": "X-Seen" }).send("<b>Sent</b>");
      },
    ]);
    await run({ origin, arrived });
    await close();
  },
});

const field = (page, name) => page.locator(".api-try").getByLabel(name);

async function tryIt(page, server) {
  await page.getByRole("button", { name: "Try it" }).click();
  await fill(field(page, "Server"), server);
  // React writes the attribute. Unless it has the address, "Send" would ask the server that the page names.
  await expect(field(page, "Server")).toHaveAttribute("value", server);
}

async function send(page, outcome = "201 Created") {
  await page.getByRole("button", { name: "Send", exact: true }).click();
  await expect(page.locator(".api-answer [role=status]")).toContainText(outcome);
}

test("a guide leads to an operation, whose samples stand beside its text and whose properties have anchors", async ({
  page,
}) => {
  await open(page, "/reading/http/");
  await page.getByRole("link", { name: "sending" }).click();
  await expect(heading(page)).toHaveText("Send parcel");
  await expect(current(page).locator(".badge")).toHaveText("PUT");
  await expect(page.locator(".api-lead")).toContainText("Use <your-name> or { id }. A parcel weighs 2 kg.");
  const [lead, aside] = [await page.locator(".api-lead").boundingBox(), await page.locator(".api-aside").boundingBox()];
  expect([aside.x > lead.x + lead.width, aside.y < lead.y + lead.height]).toEqual([true, true]);

  await page.goto("about:blank");
  await open(page, `${SEND}#response-200.to.street`);
  await expect(page.locator('[id="response-200.to.street"]')).toBeInViewport();
  await page.getByRole("button", { name: "Try it" }).click();
  await expect(field(page, "Server")).toHaveValue("https://api.example.com/v1");
  await expectNoBarriers(page, ["light"]);
  await page.setViewportSize({ width: 375, height: 800 });
  await expectNoBarriers(page, ["dark"]);
});

test("without JavaScript, the sidebar shows methods, and an operation all its samples and properties", async ({
  browser,
  baseURL,
}) => {
  const page = await browser.newPage({ baseURL, javaScriptEnabled: false });
  await page.goto(SEND);
  await expect(current(page)).toHaveText("Send parcelPUT");
  for (const words of ["curl", "await fetch", "import requests"])
    await expect(page.locator("pre", { hasText: words })).toBeVisible();
  await expect(page.getByText("Try it")).toBeHidden();
  await page.locator('[id="body.to"] summary').click();
  await expect(page.locator('[id="body.to.street"]')).toBeVisible();
  await page.close();
});

test("Try it is downloaded when pressed, sends path, query, header and JSON, and shows the answer as text", async ({
  page,
  api,
}) => {
  await open(page, SEND);
  const scripts = await page.evaluate(() => [...document.scripts].map(({ src }) => src).filter(Boolean));
  for (const url of scripts) expect(await (await fetch(url)).text()).not.toContain("opaqueredirect");
  await tryIt(page, `${api.origin}/v1/`);
  const typed = { key: "hush-1", id: "a/b c", tags: "x&y, z", "X-Note": "Hello" };
  for (const [name, value] of Object.entries(typed)) await fill(field(page, new RegExp(`^${name}\\b`)), value);
  await fill(page.getByRole("textbox", { name: "Request body" }), '{"to":"é"}');
  await send(page);
  expect(api.arrived).toMatchObject([
    {
      method: "PUT",
      url: "/v1/parcels/a%2Fb%20c?tags=x%26y&tags=z",
      headers: { "x-key": "hush-1", "x-note": "Hello", "content-type": "application/json" },
      body: Buffer.from('{"to":"é"}'),
    },
  ]);
  await expect(page.locator(".api-answer pre")).toHaveText([/x-seen: yes/, "<b>Sent</b>"]);
  const kept = await page.evaluate(() =>
    JSON.stringify([location.href, history.state, localStorage, sessionStorage, document.cookie]),
  );
  expect([kept.includes("hush"), api.arrived[0].headers.referer]).toEqual([false, undefined]);
});

test("Try it sends a form, a form with a file, and a file", async ({ page, api }) => {
  const sent = async () => {
    const count = api.arrived.length;
    await send(page);
    await expect.poll(() => api.arrived.length).toBe(count + 1);
    const { body, headers } = api.arrived.at(-1);
    return new Response(body, { headers: { "content-type": headers["content-type"] } });
  };
  const file = { name: "a.png", mimeType: "image/png", buffer: BYTES };
  await open(page, "/reading/http/weigh/");
  await tryIt(page, api.origin);
  await fill(field(page, "Username"), "é");
  await fill(field(page, "Password"), "p:w");
  await fill(field(page, "note"), "a+b &c");
  expect([...(await (await sent()).formData())]).toEqual([["note", "a+b &c"]]);
  expect(api.arrived[0].headers.authorization).toBe(`Basic ${Buffer.from("é:p:w").toString("base64")}`);

  await field(page, "Content-Type").selectOption({ label: "multipart/form-data" });
  await fill(field(page, "note"), "Two");
  await field(page, "photo").setInputFiles(file);
  const parts = await (await sent()).formData();
  expect([parts.get("note"), parts.get("photo").name, Buffer.from(await parts.get("photo").arrayBuffer())]).toEqual([
    "Two",
    "a.png",
    BYTES,
  ]);

  await field(page, "Content-Type").selectOption({ label: "image/png" });
  await page.locator(".api-try [type=file]").setInputFiles(file);
  const whole = await sent();
  expect([whole.headers.get("content-type"), Buffer.from(await whole.arrayBuffer())]).toEqual(["image/png", BYTES]);
});

test("credentials go only to the server that is shown, and a failure is explained", async ({ page, api, baseURL }) => {
  await open(page, SEND);
  await tryIt(page, `${api.origin}/moved`);
  await fill(field(page, /^key/), "hush");
  await send(page, "It was not followed");
  expect(api.arrived.map(({ url }) => url)).toEqual(["/moved/parcels/string"]);
  await fill(field(page, "Server"), `${api.origin}/closed`);
  await send(page, `may not allow requests from ${baseURL} (CORS)`);

  await fill(field(page, "Server"), `http://127.0.0.1:${await freePort()}`);
  await expect(field(page, /^key/)).toHaveValue("");
  await fill(field(page, "Server"), api.origin);
  await expect(field(page, /^key/)).toHaveValue("hush");
});
