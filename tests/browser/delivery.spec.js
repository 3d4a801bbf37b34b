import { readFileSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { expect, fromRoot, sineFile, test } from "./explorer.js";

const SINGLE_FILE = pathToFileURL(fromRoot("dist/tripartite.html")).href;

test("the site is 400 KB gzipped or less", () => {
  const files = readdirSync(fromRoot("dist")).filter((name) => name !== "tripartite.html");
  expect(files.reduce((sum, name) => sum + gzipSync(readFileSync(fromRoot(`dist/${name}`))).length, 0)).toBeLessThanOrEqual(400_000);
});

test("the single file works offline", async ({ explorer, page, context }) => {
  await context.setOffline(true);
  await page.goto(`${SINGLE_FILE}#m=7`);
  await explorer.box("Magnitude").fill("6.5");
  await expect(explorer.reading("Joyner").nth(1)).toHaveText("58.1");
  await explorer.openRecords(sineFile("sine.csv", 0.01));
  await expect(explorer.reading(/^1\./).first()).toHaveText("0.100");
  expect(await explorer.csv()).toMatch(/^# Tripartite: #model=jb82&m=6.5/);
});

test("a message shows while the page loads, and says why if it cannot", async ({ page }) => {
  const request = new Promise((resolve) => page.route("**/*.xz", resolve));
  await page.goto("./");
  await expect(page.getByText("Loading the explorer")).toBeVisible();
  await (await request).fulfill({ status: 404 });
  await expect(page.getByRole("alert")).toContainText("could not load (Error: HTTP 404)");
});

for (const [lack, script, words] of [
  ["WebAssembly", () => delete window.WebAssembly, "needs WebAssembly, which"],
  ["SIMD", () => (WebAssembly.validate = () => false), "needs WebAssembly SIMD"],
]) {
  test(`a browser without ${lack} gets an explanation`, async ({ page }) => {
    await page.addInitScript(script);
    await page.route("**/*.xz", (route) => route.abort());
    await page.goto("./");
    await expect(page.getByRole("alert")).toContainText(words);
  });
}

test("a panic is explained", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("main").waitFor();
  // Leptos panics if the browser will not make an element.
  await page.evaluate(() => (document.createElement = Document.prototype.createElement = () => { throw new Error("refused"); }));
  await page.getByRole("button", { name: "Fit", exact: true }).click();
  await expect(page.locator("#startup")).toContainText("stopped on an internal error");
  await expect(page.locator("#startup")).toBeVisible();
});

test("Firefox runs the site and the single file", async ({ baseURL }) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, timeout: 90_000 });
  try {
    for (const address of [baseURL, SINGLE_FILE]) {
      const [page, errors] = [await browser.newPage(), []];
      page.on("pageerror", (error) => errors.push(error.message));
      const shows = (words) => page.waitForFunction((text) => document.querySelector(".results")?.textContent.includes(text), {}, words);
      await page.goto(`${address}#sim=m:6.5;d:30;seed:7`);
      await shows("58.1");
      await shows("Arias intensity");
      await page.focus("input[type=range]");
      await page.keyboard.press("End");
      await shows("beyond M 7.7");
      expect(await page.$eval("canvas", (canvas) => canvas.toDataURL().length)).toBeGreaterThan(20_000);
      expect(errors).toEqual([]);
    }
  } finally {
    await browser.close();
  }
});
