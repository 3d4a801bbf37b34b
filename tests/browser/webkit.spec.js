// A short tour of every page in WebKit. scripts/test sets WEBKIT_DRIVER wherever it can provide the driver.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { fromRoot, sineFile } from "./explorer.js";
import { WebKit } from "./webkit.js";

const END_KEY = "\uE010";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  webkit: async ({}, use) => {
    const webkit = new WebKit();
    try {
      await webkit.start(process.env.WEBKIT_DRIVER);
      await use(webkit);
    } finally {
      await webkit.stop();
    }
  },
});

test.skip(!process.env.WEBKIT_DRIVER, "needs WebKitWebDriver and xvfb-run");
// Two copies of xvfb-run that start together may choose the same display.
test.describe.configure({ mode: "default", timeout: 240_000 });

/** Waits until the page shows some words and a plot, and checks that it reports no problem. @param {WebKit} webkit @param {RegExp} words */
async function expectView(webkit, words) {
  await expect.poll(() => webkit.evaluate(() => document.body.innerText), { timeout: 60_000 }).toMatch(words);
  const inkOnPlot = () => {
    const canvas = document.querySelector("main canvas");
    if (!canvas) return 0;
    const blank = Object.assign(document.createElement("canvas"), { width: canvas.width, height: canvas.height });
    return canvas.toDataURL().length - blank.toDataURL().length;
  };
  await expect.poll(() => webkit.evaluate(inkOnPlot)).toBeGreaterThan(5000);
  const alerts = () => [...document.querySelectorAll('[role="alert"]')].map((alert) => alert.textContent.trim()).join("");
  expect(await webkit.evaluate(alerts)).toBe("");
  expect(await webkit.evaluate(() => window.errors ?? [])).toEqual([]);
}

/** Collects the page's uncaught errors until it is reloaded. @param {WebKit} webkit */
const watchErrors = (webkit) =>
  webkit.evaluate(() => {
    window.errors = [];
    addEventListener("error", (event) => window.errors.push(event.message));
    addEventListener("unhandledrejection", (event) => window.errors.push(String(event.reason)));
  });

/** @param {WebKit} webkit @param {string} name */
const goToPage = (webkit, name) => webkit.click(`//header//button[starts-with(normalize-space(), "${name}")]`);

/** @returns {Promise<number>} the number of entries in the page's store of files */
const storedCount = () =>
  new Promise((resolve) => {
    const request = indexedDB.open("tripartite");
    // Only the page may create its database.
    request.onupgradeneeded = () => request.transaction.abort();
    request.onerror = (event) => {
      event.preventDefault();
      resolve(0);
    };
    request.onsuccess = ({ target: { result: database } }) => {
      database.transaction("files").objectStore("files").count().onsuccess = ({ target }) => resolve(target.result);
      database.close();
    };
  });

test("WebKit shows every page", async ({ webkit, baseURL }) => {
  await test.step("Spectra", async () => {
    await webkit.open(baseURL);
    await watchErrors(webkit);
    await expectView(webkit, /0\.372\sg/);
    await webkit.type('//input[@type="range"]', END_KEY);
    await expectView(webkit, /M\s7\.7/);
  });
  for (const [name, words] of [["Site", /PGA\s+\d/], ["Fit", /±\s0\.\d+/], ["Hazard", /\d\sg.*475\syears|475\syears.*\d\sg/]]) {
    await test.step(name, async () => {
      await goToPage(webkit, name);
      await expectView(webkit, words);
    });
  }
  await test.step("Records", async () => {
    await webkit.open(`${baseURL}#page=records&sim=m:6.5;d:30;seed:7`);
    await watchErrors(webkit);
    await expectView(webkit, /Synthetic/);
  });
});

// Under automation WebKit is in its private mode, whose storage refuses a Blob.
test("WebKit opens a record, and a reload brings it back", async ({ webkit, baseURL }, testInfo) => {
  const path = testInfo.outputPath("mine.csv");
  writeFileSync(path, sineFile("mine.csv", 0.01).buffer);
  await webkit.open(baseURL);
  await watchErrors(webkit);
  await expectView(webkit, /0\.372\sg/);
  await webkit.type('//input[@type="file"]', path);
  await expectView(webkit, /mine[^]*0\.100\sg/);
  await expect.poll(() => webkit.evaluate(storedCount)).toBeGreaterThan(0);
  await webkit.command("/refresh");
  await expectView(webkit, /mine[^]*0\.100\sg/);
  await goToPage(webkit, "Records");
  await expectView(webkit, /mine/);
});

test("WebKit runs the single file and its worker", async ({ webkit }) => {
  await webkit.open(`${pathToFileURL(fromRoot("dist/tripartite.html"))}#sim=m:6.5;d:30;seed:7`);
  await expectView(webkit, /Synthetic/);
  await webkit.evaluate(async () => (await window.startWorker()).terminate());
});
