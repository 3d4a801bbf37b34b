// The service worker, tested against a host whose files and connection the tests control.

import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";
import { fromRoot } from "./explorer.js";

/** @typedef {import("@playwright/test").Page} Page */

const MEDIA_TYPES = { "": "text/html", ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm", ".png": "image/png" };
const OLD = "aaaa";
const NEW = "bbbb";

/** A static host with the caching of GitHub Pages. */
class Host {
  /** @type {Map<string, Buffer>} gzipped files, by path */
  files = new Map();
  /** @type {string[]} */
  requests = [];
  /** @type {"up" | "down" | "stalled"} */
  connection = "up";

  server = createServer((request, response) => {
    if (this.connection === "down") return request.socket.destroy();
    if (this.connection === "stalled") return;
    const path = request.url.replace(/\?.*/, "");
    this.requests.push(path);
    if (!this.files.has(path)) return response.writeHead(404).end();
    const type = MEDIA_TYPES[extname(path)] ?? "application/json";
    response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip", "Cache-Control": "max-age=600" }).end(this.files.get(path));
  });

  /** @param {string} path @returns {string} */
  address = (path) => `http://127.0.0.1:${this.server.address().port}${path}`;

  /** Replaces a folder with dist/, made into a release of its own. @param {string} folder @param {string} mark starts every hash */
  publish(folder, mark) {
    /** @param {string} text @returns {string} */
    const marked = (text) => text.replace(/(tripartite-(?:worker-)?|name="release" content="|RELEASE = ")(?=[0-9a-f]{8})/g, `$1${mark}`);
    for (const path of this.files.keys()) if (path.replace(/[^/]*$/, "") === folder) this.files.delete(path);
    for (const name of readdirSync(fromRoot("dist")).filter((name) => name !== "tripartite.html")) {
      const bytes = readFileSync(fromRoot(`dist/${name}`));
      const content = ["index.html", "service-worker.js"].includes(name) ? marked(String(bytes)) : bytes;
      this.files.set(folder + (name === "index.html" ? "" : marked(name)), gzipSync(content, { level: 1 }));
    }
  }
}

const test = base.extend({
  serviceWorkers: "allow",
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = new Host();
    await once(host.server.listen(0, "127.0.0.1"), "listening");
    host.publish("/site/", OLD);
    await use(host);
    host.server.close();
    host.server.closeAllConnections();
  },
});

/** Loads the page afresh. @param {Page} page @param {string} address @returns {Promise<string>} the mark of its release */
async function visit(page, address) {
  await page.goto("about:blank");
  await page.goto(address);
  await expect(page.getByRole("main")).toBeVisible();
  return (await page.locator('meta[name="release"]').getAttribute("content")).slice(0, OLD.length);
}

/** Visits a copy of the site, and waits until it is stored. @param {Page} page @param {string} address */
async function visitAndStore(page, address) {
  await visit(page, address);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.scriptURL === new URL("service-worker.js", location.href).href);
}

/** Leaves the browser with only what the service worker stored. @param {Page} page @param {Host} host */
async function disconnect(page, host) {
  host.connection = "down";
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
}

/** Makes the browser fetch the host's service worker. @param {Page} page @returns {Promise<string>} the state that it ends in */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === "installing") await new Promise((resolve) => (worker.onstatechange = resolve));
    return worker?.state ?? "redundant";
  });

/** Starts a worker from its files, and not from the copy that the page holds. @param {Page} page */
const startFreshWorker = (page) =>
  page.evaluate(async () => {
    window.workerCode.loading = null;
    (await window.startWorker()).terminate();
  });

/** @param {Page} page @returns {Promise<string[]>} the folder and the mark of each stored release */
const storedReleases = (page) =>
  page.evaluate(async () => (await caches.keys()).map((name) => name.replace(/^.*:\d+(\S+ .{4}).*/, "$1")).sort());

test("after one visit the site works with no network", async ({ page, host }) => {
  await visitAndStore(page, host.address("/site/"));
  await disconnect(page, host);
  await visit(page, host.address("/site/index.html?from=notes#page=hazard"));
  await expect(page.locator(".sentence")).toContainText("475 years");
  await startFreshWorker(page);
  await page.goto(host.address("/site/licences.html"));
  await expect(page).toHaveTitle("Tripartite: licences");
});

test("a first visit downloads each module once, and stores the site only afterwards", async ({ page, host }) => {
  await visitAndStore(page, host.address("/site/#page=hazard"));
  const modules = host.requests.filter((path) => path.endsWith(".wasm"));
  expect(modules).toHaveLength(2);
  for (const path of modules) expect(host.requests.indexOf(path)).toBeLessThan(host.requests.indexOf("/site/service-worker.js"));
});

test("a connection that never answers counts as none", async ({ page, host }) => {
  await visitAndStore(page, host.address("/site/"));
  host.connection = "stalled";
  expect(await visit(page, host.address("/site/"))).toBe(OLD);
});

test("a new release replaces the old one, whose open tab keeps its own files", async ({ page, context, host }) => {
  const address = host.address("/site/");
  await visitAndStore(page, address);
  host.publish("/site/", NEW);
  host.requests = [];
  const newTab = await context.newPage();
  expect(await visit(newTab, address)).toBe(NEW);
  await startFreshWorker(newTab);
  expect(await update(newTab)).toBe("installed");
  expect(host.requests.join()).not.toContain(OLD);

  await disconnect(page, host);
  await startFreshWorker(page);
  expect(await visit(newTab, address)).toBe(NEW);
  expect(await storedReleases(page)).toEqual([`/site/ ${OLD}`, `/site/ ${NEW}`]);

  await page.close();
  host.connection = "up";
  host.files.set("/elsewhere.html", gzipSync("<title>Elsewhere</title>"));
  await newTab.goto(host.address("/elsewhere.html"));
  await expect.poll(() => storedReleases(newTab)).toEqual([`/site/ ${NEW}`]);
  await disconnect(newTab, host);
  expect(await visit(newTab, address)).toBe(NEW);
  await startFreshWorker(newTab);
});

for (const [fault, spoil] of [
  ["lacks a file", (files) => files.delete([...files.keys()].find((path) => /worker.*wasm$/.test(path)))],
  ["still has the old page", (files, oldPage) => files.set("/site/", oldPage)],
]) {
  test(`a release that ${fault} is not stored`, async ({ page, host }) => {
    await visitAndStore(page, host.address("/site/"));
    const oldPage = host.files.get("/site/");
    host.publish("/site/", NEW);
    spoil(host.files, oldPage);
    expect(await update(page)).toBe("redundant");
    await expect.poll(() => storedReleases(page)).toEqual([`/site/ ${OLD}`]);
    await disconnect(page, host);
    expect(await visit(page, host.address("/site/"))).toBe(OLD);
    await startFreshWorker(page);
  });
}

test("copies of the site on one origin keep their own files, even when one lies inside another", async ({ page, host }) => {
  const copies = Object.entries({ "/site/inner/": "cccc", "/site/": OLD, "/site-2/": NEW });
  for (const [folder, mark] of copies) {
    host.publish(folder, mark);
    await visitAndStore(page, host.address(folder));
  }
  await disconnect(page, host);
  for (const [folder, mark] of copies) expect(await visit(page, host.address(folder))).toBe(mark);
});

test("the site can be installed from a sub-path", async ({ page, host }) => {
  await visitAndStore(page, host.address("/site/"));
  const { url, data, errors } = await (await page.context().newCDPSession(page)).send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const manifest = JSON.parse(data);
  expect(manifest.display).toBe("standalone");
  expect(new URL(manifest.start_url, url).href).toBe(host.address("/site/"));
  const appleIcon = { src: await page.locator('link[rel="apple-touch-icon"]').getAttribute("href"), sizes: "180x180" };
  for (const { src, sizes } of [...manifest.icons, appleIcon]) {
    const size = await page.evaluate(async (src) => {
      const { width, height } = await createImageBitmap(await (await fetch(src)).blob());
      return `${width}x${height}`;
    }, src);
    expect(size).toBe(sizes);
  }
});

test("the site works where there are no service workers", async ({ page, host }) => {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.clock.install();
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  await visit(page, host.address("/site/"));
  await page.clock.runFor(1500);
  await startFreshWorker(page);
  expect(errors).toEqual([]);
  expect(host.requests).not.toContain("/site/service-worker.js");
});
