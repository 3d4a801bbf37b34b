import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { expect, fromRoot, sineFile, test } from "./explorer.js";

const SINGLE_FILE = pathToFileURL(fromRoot("dist/tripartite.html")).href;

/** Opens Help, follows its link to the licence notices, and checks them. @param {import("@playwright/test").Page} page */
async function expectNoticesFromHelp(page) {
  await page.getByRole("button", { name: "Help", exact: true }).click();
  const [notices] = await Promise.all([page.context().waitForEvent("page"), page.getByRole("link", { name: "licence notices" }).click()]);
  await expect(notices).toHaveTitle("Tripartite: licences");
  await notices.waitForLoadState();
  const text = await notices.locator("body").textContent();
  expect(text).toContain(readFileSync(fromRoot("LICENSE-MIT"), "utf8").trim());
  expect(text).toContain("The Rust Project Developers");
  expect(text).toMatch(/Copyright.*WHATWG/);
  const crates = (await notices.locator("li").allTextContents()).map((credit) => credit.split(" ")[0]);
  expect(crates).toEqual(expect.arrayContaining(["leptos", "wasm-bindgen", "wide"]));
  for (const notInThePage of ["clap", "proptest"]) expect(crates).not.toContain(notInThePage);
}

test("Help leads to the licence notices, which the first plot does not load", async ({ explorer, page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await explorer.open();
  await explorer.picture();
  expect(requests.join()).not.toContain("licences");
  await expectNoticesFromHelp(page);
});

test("the single file holds the licence notices too", async ({ page, context }, testInfo) => {
  // Away from the site, whose licences.html a plain link would find.
  const alone = testInfo.outputPath("tripartite.html");
  copyFileSync(fromRoot("dist/tripartite.html"), alone);
  await context.setOffline(true);
  await page.goto(pathToFileURL(alone).href);
  await expectNoticesFromHelp(page);
});

test("the licence notices name every crate of the page and of the worker", () => {
  const notices = readFileSync(fromRoot("dist/licences.html"), "utf8");
  // encoding_rs uses this crate only when it is compiled with SIMD.
  expect(notices).toContain("<li>simdutf8 ");
  for (const feature of ["page", "worker"]) {
    const options = ["--frozen", "--no-default-features", `--features=${feature}`, "--target=wasm32-unknown-unknown", "--edges=normal", "--prefix=none"];
    const [, ...crates] = execFileSync("cargo", ["tree", ...options], { cwd: fromRoot(""), encoding: "utf8" }).matchAll(/^(\S+) v(\S+)/gm);
    expect(crates.map(([, name, version]) => `${name} ${version}`).filter((crate) => !notices.includes(`<li>${crate}`))).toEqual([]);
  }
});

test("the single file refers to no manifest, icon file or service worker", () => {
  expect(readFileSync(fromRoot("dist/tripartite.html"), "utf8").match(/rel="manifest"|apple-touch-icon|service-worker\.js/)).toBeNull();
});

test("the site names none of the builder's folders", () => {
  for (const name of readdirSync(fromRoot("dist")).filter((name) => name !== "tripartite.html")) {
    const bytes = readFileSync(fromRoot(`dist/${name}`));
    for (const folder of [`${homedir()}/`, fromRoot("")]) expect(bytes.includes(folder), `${folder} in ${name}`).toBe(false);
  }
});

test("the single file works offline", async ({ explorer, page, context }) => {
  await context.setOffline(true);
  await page.goto(`${SINGLE_FILE}#m=7`);
  await explorer.box("Magnitude").fill("6.5");
  await expect(explorer.reading("Joyner")).toHaveText("0.372 g");
  await explorer.openRecords(sineFile("sine.csv", 0.01));
  await expect(explorer.reading(/^1\./)).toHaveText("0.100 g");
  expect(await explorer.csv()).toMatch(/^# Tripartite: #model=jb82&m=6.5/);
});

test("a message shows while the page loads, and says why if it cannot", async ({ page }) => {
  const request = new Promise((resolve) => page.route("**/*.wasm", resolve));
  await page.goto("./");
  await expect(page.getByText("Loading the explorer")).toBeVisible();
  await (await request).fulfill({ status: 404 });
  await expect(page.getByRole("alert")).toContainText(/could not load \(.*(404|HTTP)/);
});

for (const [lack, script, words] of [
  ["WebAssembly", () => delete window.WebAssembly, "needs WebAssembly, which"],
  ["SIMD", () => (WebAssembly.validate = () => false), "needs WebAssembly SIMD"],
  ["reference types", () => (WebAssembly.validate = (module) => !module.includes(0x6f)), "needs WebAssembly reference types"],
]) {
  test(`a browser without ${lack} gets an explanation`, async ({ page }) => {
    await page.addInitScript(script);
    await page.route("**/*.wasm", (route) => route.abort());
    await page.goto("./");
    await expect(page.getByRole("alert")).toContainText(words);
  });
}

for (const [copy, address, firefox] of [["site", "./", 98], ["single file", SINGLE_FILE, 113]]) {
  test(`the ${copy} explains a browser without dialogs, even after its module has started`, async ({ page }) => {
    await page.addInitScript(() => delete window.HTMLDialogElement);
    await page.goto(address, { waitUntil: "networkidle" });
    await expect(page.locator("#startup")).toContainText(new RegExp(`needs the HTML dialog element.*Firefox ${firefox},`));
    await expect(page.locator("#startup")).toBeVisible();
  });
}

test("the single file explains a browser that cannot unpack it", async ({ page }) => {
  await page.addInitScript(() => delete window.DecompressionStream);
  await page.goto(SINGLE_FILE);
  await expect(page.getByRole("alert")).toContainText("needs DecompressionStream");
});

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
      const page = await browser.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      const shows = (words) => page.waitForFunction((text) => document.querySelector(".results")?.textContent.includes(text), {}, words);
      await page.goto(`${address}#sim=m:6.5;d:30;seed:7`);
      await shows("0.372 g");
      await shows("Synthetic");
      await page.focus("input[type=range]");
      await page.keyboard.press("End");
      await shows("beyond M 7.7");
      await page.focus("canvas");
      await page.keyboard.press("+");
      await page.waitForFunction(() => location.hash.includes("x_min"));
      expect(await page.$eval("canvas", (canvas) => canvas.toDataURL().length)).toBeGreaterThan(20_000);
      expect(errors).toEqual([]);
    }
  } finally {
    await browser.close();
  }
});
