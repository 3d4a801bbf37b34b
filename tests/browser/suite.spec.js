import { unzipSync } from "fflate";
import { commandLine, dataRows, expect, needsShared, shared, sineFile, test, textFile } from "./explorer.js";

const PAIRS = ["peer/RSN763_LOMAP_GIL067.AT2", "peer/RSN763_LOMAP_GIL337.AT2", "peer/RSN6_IMPVALL.I_I-ELC180.AT2", "peer/RSN6_IMPVALL.I_I-ELC270.AT2", "csmip/SYLMOVFF.V2"];
const recordings = (page) => page.getByRole("table", { name: "Recordings" }).locator("tbody tr");

test("three pairs are scaled to ASCE 7 as the command scales them, and come back from their zip", async ({ explorer, page }) => {
  needsShared();
  const paths = PAIRS.map((path) => shared(`records/${path}`));
  await explorer.open("page=records&t=1.2");
  await explorer.openRecords(paths);
  await expect(recordings(page)).toHaveCount(3);
  await explorer.list("Target").selectOption("ASCE 7");
  await expect(page.getByText("From 0.24 to 2.4 s the mean falls below 90% of ASCE 7")).toBeVisible();
  await explorer.button("Scale to the target").click();
  await expect(page.getByText("is nowhere below 90% of ASCE 7")).toBeVisible();
  await expect(explorer.cautions).toContainText(/has 3 pairs.*0.25–4 for recording 3/);

  await explorer.disclose("Export the suite");
  const factors = dataRows(String(await explorer.download(() => explorer.button("Factors as CSV").click())));
  expect(factors).toEqual(dataRows(commandLine("scale", ...paths, "--target", "refs=asce7", "--curve", "asce7", "--from", "0.24", "--to", "2.4")));
  await expect(explorer.box("Factor of recording 1")).toHaveValue(factors[1].split(",")[1]);
  const zip = await explorer.download(() => explorer.button("Zip of plain files").click());
  expect(Object.keys(unzipSync(zip))).toHaveLength(8);
  await explorer.button("Remove all records").click();
  await explorer.openRecords(textFile("suite.zip", zip));
  await expect(recordings(page)).toHaveCount(3);
  await expect(explorer.box("Factor of recording 1")).toHaveValue("1");
  await expect(page.getByText(/It is lowest at .* with 90%/)).toBeVisible();
});

test("a simulated suite needs no files, and follows an edited factor", async ({ explorer, page }) => {
  await explorer.open("page=records&m=6&d=15");
  await explorer.button("Simulate a suite").click();
  await expect(recordings(page)).toHaveCount(11);
  await explorer.button("Scale to the target").click();
  await expect(page.getByText("is nowhere below 90%")).toBeVisible();
  await expect(explorer.cautions).toContainText("synthetic in every recording");
  await explorer.box("Factor of recording 2").fill("0,01");
  await expect(page.getByText("the mean falls below 90%")).toBeVisible();
  await page.getByLabel("Use recording 2").uncheck();
  await expect(explorer.cautions).toContainText("has 10 pairs");
  await expect(page).toHaveURL(/seed:2;pair:on;factor:0.01;counts:off/);
  await page.reload();
  await expect(explorer.box("Factor of recording 2")).toHaveValue("0.01");
});

test("a phone offers records without scrolling, and then their scaling", async ({ explorer, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await explorer.open("page=records&m=5&d=15");
  await expect(explorer.button("Simulate a suite")).toBeInViewport();
  await explorer.button("Simulate a suite").click();
  await expect(explorer.list("Target")).toBeInViewport();
});

test("a filter is live, is undone in a step, and survives a reload", async ({ explorer, page }) => {
  await explorer.open("page=records&records_view=processing");
  await explorer.openRecords(sineFile("sine.csv", 0.01));
  const psv = explorer.key.getByRole("listitem").filter({ hasText: /^\s*PSV\s*\d/ });
  await expect(psv).toContainText("15.6 cm/s");
  await page.getByLabel("High-pass filter").check();
  await explorer.box("Corner").fill("1");
  // At its corner the filter halves a sine.
  await expect(psv).toContainText(/7\.[78]\d cm\/s/);
  await expect(explorer.key).toContainText(/PSV of the original\s*15.6 cm\/s/);
  await expect(explorer.cautions).toContainText("periods above 0.8 s unusable");
  await explorer.button("Undo").click();
  await expect(explorer.box("Corner")).toHaveValue("0.1");
  // The page starts to store an edit after 400 ms, so its timer fires before this one.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 500)));
  await explorer.idle();
  await page.reload();
  await expect(explorer.box("Corner")).toHaveValue("0.1");
});

test("El Centro yields as it does in Chopra's textbook", async ({ explorer, page }) => {
  needsShared();
  await explorer.open("refs=&t=0.5");
  await explorer.openRecords(shared("records/plain/elcentro_chopra.csv"));
  await explorer.disclose("Yielding");
  await explorer.box("Ductility").fill("4");
  await expect(explorer.reading(/^1\./)).toHaveText(/^0\.1(79|80) g/);
  await expect(explorer.results).toContainText("Yield strengths, for a ductility of 4");
  await explorer.button("Records").click();
  await explorer.button("Oscillator").click();
  await explorer.list("Constant").selectOption("strength");
  await expect(explorer.key).toContainText("ductility 3.11");
  await expect(explorer.key).toContainText("Permanent drift");
  await explorer.button("Play").click();
  await expect(explorer.key).toContainText("Drift so far");
  await expect(page.locator("main canvas")).toHaveCount(3);
});
