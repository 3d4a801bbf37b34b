// The page's workers: when they load, what happens when they fail, and results that are out of date.

import { readFileSync } from "node:fs";
import { commandLine, dataRows, expect, fromRoot, holdWorker, sineFile, test, textFile, WORKER_MODULE } from "./explorer.js";

/** Runs in the page. It keeps each worker, and holds back the page's messages to them while `window.isHeld` is set. */
function watchWorkers() {
  const { postMessage } = Worker.prototype;
  const held = [];
  window.workers = new Set();
  window.release = () => {
    window.isHeld = false;
    for (const [worker, message] of held.splice(0)) postMessage.apply(worker, message);
  };
  Worker.prototype.postMessage = function (...message) {
    window.workers.add(this);
    if (window.isHeld) held.push([this, message]);
    else postMessage.apply(this, message);
  };
}

const hold = (page) => page.evaluate(() => (window.isHeld = true));
const release = (page) => page.evaluate(() => window.release());

test("the first plot follows its sliders before the worker has arrived", async ({ explorer, page }) => {
  await page.route(WORKER_MODULE, () => {});
  await explorer.open();
  const before = await explorer.picture();
  await explorer.slider("Magnitude").press("ArrowRight");
  await expect.poll(() => explorer.picture()).not.toBe(before);
});

test("a worker that cannot load is reported, and trying again opens the file that waited", async ({ explorer, page }) => {
  await page.route(WORKER_MODULE, (route) => route.fulfill({ contentType: "application/wasm", body: "cut short" }));
  await explorer.open();
  await explorer.openRecords(sineFile("mine.csv", 0.01));
  await expect(page.getByText("did not start, because its file could not be compiled")).toBeVisible();
  await page.unroute(WORKER_MODULE);
  await explorer.button("Try again").click();
  await expect(explorer.reading("mine")).toHaveText("0.100 g");
  await expect(explorer.button("Try again")).toHaveCount(0);
});

test("files that are opened while others wait keep their order, and no refusal is lost", async ({ explorer, page }) => {
  const releaseWorker = await holdWorker(page);
  await explorer.open();
  // A study replaces the open files, so it would remove a record that had overtaken it.
  await explorer.openRecords(textFile("study.json", readFileSync(fromRoot("tests/fixtures/study-v1.tripartite.json"))));
  await explorer.openRecords([sineFile("long.csv", 0.01, 100_001), textFile("first.pdf", "%PDF-")]);
  await explorer.openRecords([sineFile("short.csv", 0.02), textFile("second.pdf", "%PDF-")]);
  releaseWorker();
  await expect(explorer.curves).toContainText(/Pulse, east.*long.*short/s);
  await expect(explorer.problems).toContainText(/first.pdf was not opened.*second.pdf was not opened/s);
  await explorer.openRecords(sineFile("later.csv", 0.03));
  await expect(explorer.problems).not.toContainText("was not opened");
});

test("a file that arrives late leaves the user's page alone, and is in a study that was saved meanwhile", async ({ explorer, page }) => {
  const releaseWorker = await holdWorker(page);
  await explorer.open();
  await explorer.openRecords(sineFile("mine.csv", 0.01));
  await explorer.button("Site and source").click();
  const saved = explorer.download(() => explorer.choose("Export", "Save study").then(releaseWorker));
  await expect(page.getByText("Opened. See the Spectra page.")).toBeVisible();
  expect(JSON.parse(await saved)).toMatchObject({ channels: [{ file: "mine.csv" }], link: expect.stringContaining("page=site") });
});

test("Cancel names the files that were not opened, and does not offer to recompute them", async ({ explorer, page }) => {
  const releaseWorker = await holdWorker(page);
  await explorer.open();
  for (const name of ["first.csv", "second.csv"]) await explorer.openRecords(sineFile(name, 0.01));
  await explorer.button("Cancel").click();
  for (const name of ["first.csv", "second.csv"]) await expect(explorer.problems).toContainText(`${name} was not opened: the reading was cancelled`);
  await expect(explorer.button("Recompute")).toHaveCount(0);
  releaseWorker();
  await explorer.openRecords(sineFile("third.csv", 0.01));
  await expect(explorer.reading(/^1\. third/)).toHaveText("0.100 g");
  await expect(page.getByText("Cancelled. Some results")).toBeHidden();
});

test("factors that were fitted to an earlier target are not applied", async ({ explorer, page }) => {
  await page.addInitScript(watchWorkers);
  await explorer.open("page=records&refs=atc3,asce7&target=atc3&scale_from=1&scale_to=1");
  await explorer.openRecords(sineFile("mine.csv", 0.01));
  await explorer.picture();
  await hold(page);
  await explorer.button("Scale to the target").click();
  await explorer.list("Target").selectOption("asce7");
  await release(page);
  await expect(explorer.problems).toContainText("the settings changed during the scaling");
  await expect(explorer.box("Factor of recording 1")).toHaveValue("1");
});

test("files that come back to a plot without their target name the new one", async ({ explorer, page }) => {
  await explorer.open("refs=asce7&target=asce7");
  await explorer.openRecords(sineFile("mine.csv", 0.01));
  await expect(explorer.reading("mine")).toHaveText("0.100 g");
  await page.evaluate(() => (location.hash = "refs=atc3"));
  await explorer.button("Bring them back").click();
  await expect(explorer.problems).toContainText("so ATC-3 took its place");
});

test("a plot that waits for the worker says so, and can be computed after Cancel", async ({ explorer, page }) => {
  await page.addInitScript(watchWorkers);
  await explorer.open();
  await page.waitForFunction(() => window.workers.size > 0);
  await hold(page);
  await explorer.button("Hazard").click();
  await explorer.button("Cancel").click();
  await explorer.button("Dismiss").click();
  await expect(page.getByText("This plot has not been computed")).toBeVisible();
  await release(page);
  await explorer.button("Compute it").click();
  await explorer.picture();
});

test("removing the suite's target names the curve that takes its place, in view on a phone", async ({ explorer, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await explorer.open("refs=asce7&pin=m:7&target=pin1&sim=m:5;seed:1");
  await explorer.button(/^Remove M 7/).click();
  await expect(page.getByText("The target is now ASCE 7")).toBeInViewport();
});

test("a worker that dies loses nothing", async ({ explorer, page }) => {
  await page.addInitScript(watchWorkers);
  await explorer.open();
  await explorer.openRecords(sineFile("mine.csv", 0.01));
  await expect(explorer.reading("mine")).toHaveText("0.100 g");
  await hold(page);
  await explorer.box("Damping").fill("10");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await page.evaluate(() => window.workers.forEach((worker) => worker.dispatchEvent(new ErrorEvent("error", { message: "out of memory" }))));
  await expect(page.getByText("has stopped (out of memory)")).toBeVisible();
  await release(page);
  await explorer.button("Try again").click();
  // At resonance the amplification is 1 / (2ζ).
  await expect(explorer.reading("mine")).toHaveText("0.0500 g");
});

test("a suite uses several workers, and gives the numbers that one gives", async ({ explorer, page }) => {
  const csvWith = async (cores) => {
    await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value, configurable: true }), cores);
    await explorer.open("refs=");
    await explorer.openRecords([1, 2, 3].map((size) => sineFile(`record ${size}.csv`, size / 100)));
    await expect(explorer.reading("record 3")).toHaveText("0.300 g");
    const csv = await explorer.csv();
    expect(page.workers()).toHaveLength(cores);
    return csv;
  };
  expect(await csvWith(3)).toBe(await csvWith(1));
});

test("an old uniform hazard spectrum is marked, and is never exported as current", async ({ explorer, page }) => {
  await page.addInitScript(watchWorkers);
  await explorer.open("refs=uhs&years=475");
  const row = explorer.row("Uniform hazard");
  await expect(explorer.reading("Uniform hazard")).toContainText(" g");
  await row.click();
  await hold(page);
  await explorer.box("Return period").fill("2475");
  await expect(page.getByText("Out of date: drawn for")).toBeVisible();
  await expect(explorer.curves).toContainText(/Drawn for: .*\b475/);
  await explorer.button("Cancel").click();
  await explorer.button("Dismiss").click();
  await expect(page.getByText("Out of date: drawn for")).toBeVisible();
  await release(page);

  expect(dataRows(await explorer.csv())).toEqual(dataRows(commandLine("spectrum", "refs=uhs&years=2475")));
  const figure = String(await explorer.download(() => explorer.choose("Export", "Figure as SVG")));
  await explorer.button("Recompute").click();
  await expect(page.getByText("Out of date: drawn for")).toBeHidden();
  expect(String(await explorer.download(() => explorer.choose("Export", "Figure as SVG")))).toBe(figure);
});
