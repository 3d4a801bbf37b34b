// Measures the shipped page through its own controls. docs/performance.md explains each figure.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { gzippedSite, serve } from "./host.js";
import { PAIR_PATHS, flatfile, hasPair, record, suite } from "./inputs.js";
import { changeDamping, drag, dragFreely, timeNextInput, watch, watchWorker } from "./probes.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("node:http").Server} Server */

/** Chromium's own imitation of 10 Mbit/s and 40 ms. It gives a single download only about 8 Mbit/s. */
const CHROMIUM_THROTTLING = { offline: false, downloadThroughput: 1.25e6, uploadThroughput: 1.25e6, latency: 40 };

// SITE=folder measures another build, such as an earlier release.
const site = gzippedSite(process.env.SITE ?? "dist");
const loopback = serve(site);
const goodLink = serve(site, { megabitsPerSecond: 10, roundTripMs: 40 });
const slowLink = serve(site, { megabitsPerSecond: 1.6, roundTripMs: 150 });
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });

/** @param {number[]} values @param {number} share @returns {number} */
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

/** @param {string} name @param {number} value @param {string} unit @param {number} [budget] */
function report(name, value, unit, budget) {
  const verdict = budget ? `  ${value <= budget ? "within" : "OVER"} ${budget}` : "";
  console.log(`${name.padEnd(58)}${value.toFixed(1).padStart(8)} ${unit}${verdict}`);
}

/**
 * Opens a link with an empty cache.
 * @template T
 * @param {string} link
 * @param {(page: Page) => Promise<T>} measure
 * @param {{ server?: Server, isThrottled?: boolean }} [route] plain loopback by default
 * @returns {Promise<T>}
 */
async function onPage(link, measure, { server = loopback, isThrottled = false } = {}) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(watch);
  if (isThrottled) {
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Network.enable");
    await devTools.send("Network.emulateNetworkConditions", CHROMIUM_THROTTLING);
  }
  // A new window keeps the browser busy for a while, which is not the page's doing.
  await sleep(2000);
  await page.goto(`http://127.0.0.1:${server.address().port}/#${link}`);
  await sleep(1000);
  return measure(page).finally(() => page.close());
}

/** @param {Page} page @param {string} name @param {() => Promise<unknown>} cause @returns {Promise<number>} the ms that the named work took */
async function timeWork(page, name, cause) {
  await page.evaluate(() => (window.probe.work = []));
  await cause();
  const found = await page.waitForFunction((work) => window.probe.work.find((entry) => entry.name === work)?.duration, name, { polling: 100, timeout: 300_000 });
  return found.jsonValue();
}

/** @param {string} link @param {string} slider @returns {Promise<number[]>} */
const redraws = (link, slider) => onPage(link, (page) => page.getByRole("slider", { name: slider }).evaluate(drag));

/** @param {Page} page @returns {Promise<number>} the WebAssembly memory of the page and its workers, in MB */
async function memoryMegabytes(page) {
  const ofPage = page.evaluate(() => window.probe.memory.buffer.byteLength);
  // In a worker that has started, wasm_bindgen() returns the running module's exports.
  const ofWorkers = page.workers().map((worker) => worker.evaluate("wasm_bindgen().then(({ memory }) => memory.buffer.byteLength)"));
  return (await Promise.all([ofPage, ...ofWorkers])).reduce((sum, bytes) => sum + bytes) / 1e6;
}

/** Opens records, and times changes of damping. @param {string} link @param {string[]} files @param {number} runs */
function spectra(link, files, runs) {
  return onPage(link, async (page) => {
    await page.evaluate(() => (window.probe.longestTaskMs = 0));
    await page.getByLabel("Open records").setInputFiles(files);
    const isOpen = () => ["Reading the cursor", "Storing your files"].every((name) => window.probe.work.some((entry) => entry.name === name));
    await page.waitForFunction(isOpen, null, { polling: 100, timeout: 300_000 });
    const [worker] = page.workers();
    await worker?.evaluate(watchWorker);
    const times = [];
    const workerTimes = [];
    for (let run = 0; run < runs; run++) {
      times.push(await page.getByRole("slider", { name: "Damping" }).evaluate(changeDamping, run % 2 ? -1 : 1));
      await sleep(100);
      workerTimes.push((await worker?.evaluate("takeBusyMs()")) ?? NaN);
    }
    const longestTaskMs = await page.evaluate(() => window.probe.longestTaskMs);
    return { ms: quantile(times, 0.5), workerMs: quantile(workerTimes, 0.5), megabytes: await memoryMegabytes(page), longestTaskMs };
  });
}

/**
 * @param {string} link
 * @param {"firstPlotMs" | "firstHazardMs"} moment
 * @param {{ server?: Server, isThrottled?: boolean }} [route]
 * @returns {Promise<number>} the median ms from the start of navigation
 */
async function firstPlot(link, moment, route) {
  const drawn = async (page) => (await page.waitForFunction((name) => window.probe[name], moment, { polling: 500 })).jsonValue();
  const times = [];
  for (let run = 0; run < (route?.server === slowLink ? 3 : 9); run++) times.push(await onPage(link, drawn, route));
  return quantile(times, 0.5);
}

async function loading() {
  const kilobytes = (pattern) => [...site].reduce((sum, [name, bytes]) => sum + (pattern.test(name) ? bytes.length : 0), 0) / 1000;
  report("What the first plot waits for, gzipped", kilobytes(/^index\.html$|^tripartite-[0-9a-f]+[._]/), "KB");
  report("The worker, gzipped", kilobytes(/^tripartite-worker/), "KB");
  report("First plot at 10 Mbit/s and 40 ms, median", await firstPlot("", "firstPlotMs", { server: goodLink }), "ms", 1300);
  report("A Hazard link at 10 Mbit/s and 40 ms, median", await firstPlot("page=hazard", "firstHazardMs", { server: goodLink }), "ms", 2500);
  report("First plot under Chromium's own throttling, median", await firstPlot("", "firstPlotMs", { isThrottled: true }), "ms");
  report("First plot at 1.6 Mbit/s and 150 ms, median", await firstPlot("", "firstPlotMs", { server: slowLink }), "ms");
  report("A Hazard link at 1.6 Mbit/s and 150 ms, median", await firstPlot("page=hazard", "firstHazardMs", { server: slowLink }), "ms");
  report("First plot on loopback, median", await firstPlot("", "firstPlotMs"), "ms", 300);
}

async function sliders() {
  const times = [];
  for (const slider of ["Magnitude", "Distance", "Damping"]) times.push(...(await redraws("", slider)));
  report("Slider to drawing, median", quantile(times, 0.5), "ms", 2);
  report("Slider to drawing, 95th percentile", quantile(times, 0.95), "ms", 8);
  report("Ten curves, median", quantile(await redraws("with=bj91,cm94,johnson,bjf97,bssa14&pin=m:7", "Magnitude"), 0.5), "ms", 4);
  const average = "model=ngaw2&with=ask14,bssa14,cb14,cy14&mech=rs&damping=2";
  report("NGA-West2, its members and three references at 2%, median", quantile(await redraws(average, "Magnitude"), 0.5), "ms", 3);
  report("100-period stochastic spectrum and its drawing, median", quantile(await redraws("model=stochastic&refs=", "Magnitude"), 0.5), "ms", 4);
}

async function frames() {
  for (const name of ["Magnitude", "Distance", "Period", "Damping"]) {
    const rate = await onPage("", async (page) => {
      await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
      return page.getByRole("slider", { name }).evaluate(dragFreely);
    });
    report(`Dragging ${name}, with the CPU slowed four times`, rate, "frames/s, of the display's 60");
  }
}

async function records() {
  if (!hasPair) return console.log("Records: skipped, as ../shared is absent");
  const [spectrum, rotd50] = [await spectra("", [record(0, 1)], 21), await spectra("channels=off", [record(0, 1), record(1, 1)], 21)];
  report("200 periods of a 7,999-point record", spectrum.ms, "ms");
  report("RotD50 and RotD100 of the pair", rotd50.ms, "ms");
  const [strength, ductility] = [await spectra("strength=0.25", [record(0, 1)], 21), await spectra("ductility=4", [record(0, 1)], 11)];
  report("100 periods at constant strength, and the 200 elastic", strength.ms, "ms");
  report("100 periods at constant ductility, and the 200 elastic", ductility.ms, "ms");
  report("In one worker: the spectrum", spectrum.workerMs, "ms", 5);
  report("In one worker: RotD50 and RotD100", rotd50.workerMs, "ms", 23);
  report("In one worker: constant strength", strength.workerMs, "ms", 12);
  report("In one worker: constant ductility", ductility.workerMs, "ms");
  if (process.env.PEERS_PYTHON) {
    const peers = JSON.parse(execFileSync(process.env.PEERS_PYTHON, ["scripts/benchmark/peers.py", ...PAIR_PATHS], { encoding: "utf8", stdio: "pipe" }));
    for (const [work, own] of Object.entries({ spectrum, rotd50, ductility })) {
      for (const [peer, ms] of Object.entries(peers[work])) report(`  ${peer}, ${work}: ${(ms / own.workerMs).toFixed(1)} times as long`, ms, "ms");
    }
  }
  report("The spectrum at ten times the length", (await spectra("", [record(0, 10)], 7)).ms, "ms");
  const longer = await spectra("channels=off", [record(0, 10), record(1, 10)], 7);
  report("RotD50 at ten times the length", longer.ms, "ms");
  const longest = await spectra("", [record(0, 250)], 1);
  report("The spectrum at 250 times the length", longest.ms, "ms");
  report("Longest block while that file opens and runs (0: under 50)", longest.longestTaskMs, "ms", 50);
  report("Memory with the pair", rotd50.megabytes, "MB");
  report("Memory with the pair at ten times the length", longer.megabytes, "MB");
  report("Memory with one channel at 250 times the length", longest.megabytes, "MB");
}

async function suites() {
  if (!hasPair) return;
  const pairs = await spectra("page=records", suite(11), 11);
  report("A change of damping on 11 pairs", pairs.ms, "ms", 120);
  report("Longest block while they open and run (0: under 50)", pairs.longestTaskMs, "ms", 50);
  await onPage("refs=", async (page) => {
    await timeWork(page, "Storing your files", () => page.getByLabel("Open records").setInputFiles([record(0, 250), record(1, 250)]));
    const longest = async (work) => {
      await page.evaluate(() => (window.probe.longestTaskMs = 0));
      await work();
      return page.evaluate(() => window.probe.longestTaskMs);
    };
    const saved = page.waitForEvent("download", { timeout: 300_000 });
    await page.locator("summary").getByText("Export").click();
    const save = () => timeWork(page, "Saving the study", () => page.getByRole("button", { name: "Save study" }).click());
    report("Longest block while two 2,000,000-point channels are saved", await longest(save), "ms", 50);
    const path = await (await saved).path();
    const open = () => timeWork(page, "Reading files", () => page.getByLabel("Open records").setInputFiles(path));
    report("Longest block while that study opens", await longest(open), "ms", 50);
  });
}

async function hazard() {
  /** @param {string} link @param {string} work @returns {Promise<number>} the median ms from a move of the slip to the drawing of its result */
  const slip = (link, work) =>
    onPage(`page=hazard&model=ngaw2&${link}`, async (page) => {
      await page.getByRole("button", { name: /^Fault \d/ }).last().click();
      return quantile(await page.getByRole("slider", { name: "Slip" }).evaluate(drag, work), 0.5);
    });
  const CURVE = "Summing the hazard";
  const SPECTRUM = "Solving for uniform hazard";
  report("Hazard curve and deaggregation, slider to drawing", await slip("", CURVE), "ms", 16);
  report("Uniform hazard spectrum, slider to drawing", await slip("hazard_view=spectrum", SPECTRUM), "ms", 50);
  for (const count of [1, 3, 6]) {
    const sources = "&source=type:fault;length:60;along:20;across:15;slip:5;mmin:6;mmax:7".repeat(count);
    report(`The same with ${count} of one near fault`, await slip(`hazard_view=spectrum${sources}`, SPECTRUM), "ms");
  }
}

async function fitting() {
  const openAndFit = async (page) => {
    const input = page.getByLabel("Open a flatfile");
    await input.evaluate(timeNextInput, "Fitting");
    await input.setInputFiles(flatfile());
    return page.evaluate(() => window.probe.inputToDrawingMs);
  };
  const times = [];
  for (let run = 0; run < 5; run++) times.push(await onPage("page=fit", openAndFit));
  report("Opening and fitting 20,000 rows and 500 events", quantile(times, 0.5), "ms", 1000);
}

console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
// PARTS=sliders,records measures only those.
const PARTS = { loading, sliders, frames, records, suites, hazard, fitting };
for (const name of process.env.PARTS?.split(",") ?? Object.keys(PARTS)) await PARTS[name]();
await browser.close();
for (const server of [loopback, goodLink, slowLink]) server.close();
