// window.startWorker, tested apart from the Rust that calls it.

import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { fromRoot } from "./explorer.js";

/** @typedef {import("@playwright/test").Page} Page */

const WORKER_MODULE = "**/tripartite-worker-*.wasm";

/** Opens the page with its launcher moved to window.launch, so that Rust's own calls start nothing. @param {Page} page @param {string} address */
async function open(page, address = "./") {
  await page.addInitScript(() => {
    Object.defineProperty(window, "startWorker", {
      get: () => () => new Promise(() => {}),
      set(launch) {
        window.launch = launch;
      },
    });
  });
  await page.goto(address);
  await expect(page.getByRole("main")).toBeVisible();
}

/** @param {Page} page @returns {Promise<string>} "started", or the cause of the failure */
const launch = (page) => page.evaluate(() => window.launch().then(() => "started", (error) => error.message));

/** @param {Page} page @returns {string[]} a list that gains each request for one of the worker's files */
function workerDownloads(page) {
  const addresses = [];
  page.on("request", (request) => request.url().includes("tripartite-worker") && addresses.push(request.url()));
  return addresses;
}

test("the worker's files are downloaded once, and only when a worker is wanted", async ({ page }) => {
  const downloads = workerDownloads(page);
  await open(page);
  expect(downloads).toEqual([]);
  expect(await Promise.all([launch(page), launch(page)])).toEqual(["started", "started"]);
  expect(await launch(page)).toBe("started");
  expect(downloads).toEqual(Array(2).fill(expect.stringMatching(/tripartite-worker-[0-9a-f]{16}/)));
  for (const worker of page.workers()) expect(await worker.evaluate(() => typeof self.onmessage)).toBe("function");
});

for (const link of ["Page=Hazard", "m=7&page=fit", "sim=m:6;seed:1", "refs=atc3%2Cuhs"]) {
  test(`#${link} downloads the worker at once`, async ({ page }) => {
    const downloads = workerDownloads(page);
    await open(page, `./#${link}`);
    expect(downloads).toHaveLength(2);
    expect(await launch(page)).toBe("started");
    expect(downloads).toHaveLength(2);
  });
}

for (const [fault, answer, cause] of [
  ["a lost connection", (route) => route.abort(), "its file could not be downloaded"],
  ["a missing file", (route) => route.fulfill({ status: 404 }), "its file could not be downloaded"],
  ["a damaged file", (route) => route.fulfill({ body: "Sign in to this network" }), "its file could not be compiled"],
]) {
  test(`${fault} is named, and the next call tries again`, async ({ page }) => {
    await page.route(WORKER_MODULE, answer);
    await open(page, "./#page=hazard");
    expect(await launch(page)).toBe(cause);
    await expect(page.locator("#startup")).toBeHidden();
    await page.unroute(WORKER_MODULE);
    expect(await launch(page)).toBe("started");
  });
}

for (const [browser, script] of [
  ["has no workers", () => delete window.Worker],
  ["forbids workers", () => document.head.insertAdjacentHTML("beforeend", `<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">`)],
]) {
  test(`a browser that ${browser} gives a plain cause`, async ({ page }) => {
    await open(page);
    await page.evaluate(script);
    expect(await launch(page)).toBe("the browser would not run it");
  });
}

test("a worker that never answers does not hang the call", async ({ page }) => {
  await page.clock.install();
  await open(page);
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  const started = page.waitForEvent("worker");
  const outcome = launch(page);
  await started;
  await page.clock.fastForward(30_000);
  expect(await outcome).toBe("it did not start in time");
});

for (const [copy, address] of [["site", "./"], ["single file", pathToFileURL(fromRoot("dist/tripartite.html")).href]]) {
  test(`in the ${copy}, a worker that dies silently gets an error event, and a terminated one does not`, async ({ page }) => {
    await open(page, address);
    const [doomed] = await Promise.all([
      page.waitForEvent("worker"),
      page.evaluate(async () => {
        window.errors = [];
        for (const name of ["doomed", "terminated"]) {
          const worker = await window.launch();
          worker.onerror = (event) => window.errors.push(`${name}: ${event.message}`);
          if (name === "terminated") worker.terminate();
        }
      }),
    ]);
    await expect.poll(() => page.workers().length).toBe(1);
    await doomed.evaluate(() => void setTimeout(() => self.close(), 100));
    await expect.poll(() => page.evaluate(() => window.errors)).toEqual(["doomed: the browser stopped it"]);
  });
}
