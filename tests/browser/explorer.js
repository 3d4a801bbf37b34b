// What every browser test shares. A console error or a request to another origin fails the test.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test as base, expect } from "@playwright/test";

export { expect };
export const WORKER_MODULE = /tripartite-worker.*\.wasm$/;
export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const shared = (path) => fromRoot(`../shared/${path}`);
export const needsShared = () => test.skip(!existsSync(shared("records")), "needs ../shared");
export const textFile = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
export const dataRows = (csv) => csv.split("\n").filter((line) => line && !line.startsWith("#"));
export const commandLine = (...args) => execFileSync(fromRoot("target/debug/tripartite"), args, { encoding: "utf8", stdio: "pipe" });

/** A sine of 1 s as a CSV file that states its units. */
export function sineFile(name, peakG, samples = 3001) {
  const rows = Array.from({ length: samples }, (_, i) => `${(i / 100).toFixed(2)},${(peakG * Math.sin((Math.PI * i) / 50)).toFixed(6)}`);
  return textFile(name, `time (s),acceleration (g)\n${rows.join("\n")}\n`);
}

/** Holds up the worker's download. @returns {Promise<() => void>} a function that lets it go on */
export async function holdWorker(page) {
  let release;
  const isReleased = new Promise((resolve) => (release = resolve));
  await page.route(WORKER_MODULE, (route) => isReleased.then(() => route.continue()));
  return release;
}

/** @param {HTMLCanvasElement} canvas @returns {number} the length of a blank picture of its size */
const blankLength = ({ width, height }) => Object.assign(document.createElement("canvas"), { width, height }).toDataURL().length;

/** Runs in the page. It makes every worker slow, which exposes a test that does not wait for one. @param {number} delayMs */
function delayWorkers(delayMs) {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (...message) {
    setTimeout(() => postMessage.apply(this, message), delayMs);
  };
}

class Explorer {
  constructor(page) {
    this.page = page;
    this.problems = page.getByRole("alert");
    this.results = page.getByRole("region", { name: "Results" });
    this.curves = page.getByRole("list", { name: "Curves" });
    this.key = page.getByRole("list", { name: "Key" });
    this.cautions = page.getByRole("status", { name: "Cautions" });
    this.lesson = page.getByRole("region", { name: "Lesson" });
    this.canvas = page.locator("main canvas").first();
  }

  async open(fragment = "") {
    await this.page.goto("about:blank");
    await this.page.goto(`./#${fragment}`);
    await expect(this.page.getByRole("main")).toBeVisible();
  }

  slider = (name) => this.page.getByRole("slider", { name: new RegExp(`^${name}`) });
  box = (name) => this.page.getByRole("textbox", { name: new RegExp(`^${name}`) });
  list = (name) => this.page.getByRole("combobox", { name, exact: true });
  button = (name) => this.page.getByRole("button", { name, exact: true }).filter({ visible: true });
  disclose = (summary) => this.page.locator("summary").getByText(summary, { exact: true }).click();
  openRecords = (files) => this.page.getByLabel("Open records").setInputFiles(files);

  /** A curve's row in the list. @param {string | RegExp} name */
  row = (name) => this.curves.locator(".summary").filter({ has: this.page.locator(".name", { hasText: name }) });
  /** A curve's value at the cursor, with its unit. @param {string | RegExp} name */
  reading = (name) => this.row(name).locator(".value");
  /** The cells of a table's row. @param {string | RegExp} name */
  cells = (name) => this.results.getByRole("row").filter({ has: this.page.getByRole("rowheader", { name }) }).getByRole("cell");

  /** @param {string} choice */
  async add(choice) {
    await this.button("Add a curve").click();
    await this.button(choice).click();
  }

  /** @returns {Record<string, string>} the link's keys */
  link = () => Object.fromEntries(new URLSearchParams(new URL(this.page.url()).hash.slice(1)));

  async choose(menu, command) {
    await this.disclose(menu);
    await this.button(command).click();
  }

  async download(start) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), start()]);
    return readFileSync(await download.path());
  }

  csv = async () => String(await this.download(() => this.choose("Export", "Download CSV")));

  /** The canvas, once its results have arrived and it shows more than blank paper. */
  async picture() {
    await this.idle();
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    await expect.poll(() => this.canvas.evaluate((canvas) => canvas.toDataURL().length)).toBeGreaterThan(await this.canvas.evaluate(blankLength) + 5000);
    return this.canvas.evaluate((canvas) => canvas.toDataURL());
  }

  /** Waits until no task is running. Files are stored after a pause, so first wait for the page to show them. */
  idle = () => expect(this.page.getByRole("region", { name: "Plot" })).toHaveAttribute("aria-busy", "false", { timeout: 60_000 });

  async expectSane() {
    await expect(this.page.locator("#startup")).toBeHidden();
    expect(await this.page.locator("body").innerText()).not.toMatch(/\bNaN\b|\binf\b|Infinity|undefined/);
  }
}

export const test = base.extend({
  explorer: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      const local = [new URL(baseURL).origin, "blob:", "data:", "file:"].some((start) => request.url().startsWith(start));
      if (!local) faults.push(`request to ${request.url()}`);
    });
    if (process.env.WORKER_DELAY_MS) await page.context().addInitScript(delayWorkers, Number(process.env.WORKER_DELAY_MS));
    await use(new Explorer(page));
    expect(faults).toEqual([]);
  },
});
