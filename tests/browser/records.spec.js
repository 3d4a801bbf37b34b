import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { zipSync } from "fflate";
import { commandLine, dataRows, expect, fromRoot, needsShared, shared, sineFile, test, textFile } from "./explorer.js";

const GILROY = ["067", "337"].map((azimuth) => shared(`records/peer/RSN763_LOMAP_GIL${azimuth}.AT2`));

test("a PEER pair gives PEER's RotD50, and the command line's CSV", async ({ explorer }) => {
  needsShared();
  await explorer.open("refs=");
  await explorer.openRecords(GILROY);
  await expect(explorer.reading("RotD50")).toHaveText("0.189 g");
  const recorded = dataRows(await explorer.csv()).filter((row) => !row.startsWith("jb82"));
  expect(recorded).toEqual(dataRows(commandLine("record", ...GILROY)));
});

test("every agency's format opens, and each refused file is named for what it is", async ({ explorer }) => {
  needsShared();
  const inFolder = (folder) => readdirSync(shared(`records/${folder}`)).map((name) => shared(`records/${folder}/${name}`));
  await explorer.open();
  await explorer.openRecords(["peer", "csmip", "smc", "cosmos", "esm", "knet", "geonet", "asa", "cwb", "refuse"].flatMap(inFolder));
  await expect(explorer.row(/^\d+\. /)).toHaveCount(25);
  await explorer.problems.getByText("5 files were not opened").click();
  await expect(explorer.problems.getByText("was not opened")).toHaveCount(5);
  for (const kind of ["displacement", "spectr", "counts", "uncorrected"]) await expect(explorer.problems).toContainText(kind);
});

test("in a zip the good files load, the others are listed, and nothing is lost", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.openRecords(sineFile("first.csv", 0.01));
  const zip = zipSync({ "second.csv": sineFile("", 0.02).buffer, "notes.txt": Buffer.from("Nothing here.") });
  await explorer.openRecords(textFile("batch.zip", zip));
  await expect(explorer.problems).toContainText(/passed over.*notes.txt/);
  // At resonance, 5% damping amplifies tenfold.
  await expect(explorer.reading(/^1\./)).toHaveText("0.100 g");
  await expect(explorer.reading(/^2\./)).toHaveText("0.200 g");
  await explorer.row(/^1\./).click();
  await explorer.list("Paired with").selectOption({ index: 1 });
  await expect(explorer.reading("RotD50")).toHaveText("0.158 g");
  await page.getByRole("button", { name: /^Remove 1\./ }).click();
  await expect(explorer.reading("RotD50")).toHaveCount(0);
  await explorer.button("Undo").click();
  await expect(explorer.reading("RotD50")).toHaveCount(1);
});

test("a file without unit or step is asked about, with a preview", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.openRecords(textFile("bare.txt", Array.from({ length: 500 }, (_, i) => (2 * Math.sin((Math.PI * i) / 10)).toFixed(4)).join("\n")));
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("does not state its time step or unit");
  await expect(dialog.getByRole("img")).toBeVisible();
  await explorer.button("Open it").click();
  await expect(dialog).toContainText("Choose the unit first");
  await explorer.list("Unit of acceleration").selectOption({ label: "m/s²: PGA 0.204 g" });
  await explorer.box("Time step").fill("0,02");
  await explorer.button("Open it").click();
  await explorer.row(/^1\./).click();
  await expect(explorer.results).toContainText("PGA 0.204 g");
  await expect(dialog).toBeHidden();
});

test("an ambiguous table is confirmed, and can be read another way afterwards", async ({ explorer, page }) => {
  await explorer.open("refs=");
  await explorer.openRecords(fromRoot("tests/fixtures/spectra/no_heading.txt"));
  const dialog = page.getByRole("dialog");
  await expect(explorer.list("It holds")).toHaveValue("spectrum");
  await expect(dialog.locator("tbody td").first()).toHaveText("0");
  await expect(dialog.getByRole("img")).toBeVisible();
  await explorer.button("Open it").click();
  await expect(explorer.reading("no_heading")).toHaveText("0.500 g");
  await explorer.row("no_heading").click();
  await explorer.button("Change how it is read").click();
  await explorer.list("Unit of column B").selectOption("m/s2");
  await explorer.button("Read it this way").click();
  await expect(explorer.reading("no_heading")).toHaveText("0.0510 g");
  await explorer.button("Undo").click();
  await expect(explorer.reading("no_heading")).toHaveText("0.500 g");
});

test("any file goes to its own page, from any other", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.openRecords(fromRoot("tests/fixtures/soil/five_columns.txt"));
  await expect(explorer.cells("Vs30")).toHaveText("300 m/s");
  await expect(explorer.box("Vs of layer 1")).toBeVisible();
  await page.getByLabel("Open a column").setInputFiles(fromRoot("tests/fixtures/flatfiles/esm.csv"));
  await expect(page).toHaveURL(/page=fit/);
  await page.getByLabel("Open a flatfile").setInputFiles(fromRoot("tests/fixtures/records/record.xlsx"));
  await explorer.box("Period").fill("0.5");
  await expect(explorer.reading(/^1\./)).toHaveText("1.24 g");
});

test("a channel's direction can be set, and decides its pair", async ({ explorer }) => {
  await explorer.open("refs=&t=0.5");
  await explorer.openRecords(["Z", "1", "2"].map((axis) => fromRoot(`tests/fixtures/records/seed_BH${axis}00.AT2`)));
  await expect(explorer.reading("RotD50")).toHaveText("0.965 g");
  await explorer.row(/^2\./).click();
  await explorer.list("Direction").selectOption("vertical");
  await expect(explorer.reading("RotD50")).toHaveCount(0);
});

test("records can be dropped or pasted, and a spectrum becomes a reference", async ({ explorer, page }) => {
  await explorer.open("refs=");
  await page.evaluate((text) => {
    const [dropped, pasted] = [new DataTransfer(), new DataTransfer()];
    dropped.items.add(new File([text], "dropped.csv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer: dropped, bubbles: true, cancelable: true }));
    pasted.setData("text/plain", text.replaceAll(",", "\t").replaceAll(".", ","));
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData: pasted, bubbles: true }));
  }, String(sineFile("", 0.01).buffer));
  await expect(explorer.reading(/^[12]\./)).toHaveText(["0.100 g", "0.100 g"]);
  await explorer.add("Paste…");
  await explorer.box("Text to open").fill("Period (s);PSA (g)\n0,1;0,2\n0,5;0,2\n1;0,2\n4;0,2");
  await explorer.button("Open this text").click();
  // 0.2 g is a PSV of 31.2 T cm/s, which meets the model's 55 cm/s at 1.76 s.
  await expect(explorer.row(/^Pasted text/)).toContainText("median exceeds it at 0.1–1.8 s");
});

test("damping recomputes a record down to zero, and the earthquake does not", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.openRecords(sineFile("sine.csv", 0.01));
  await expect(explorer.reading(/^1\./)).toHaveText("0.100 g");
  await explorer.idle();
  await page.evaluate(() => {
    window.work = [];
    new PerformanceObserver((list) => window.work.push(...list.getEntries().map((entry) => entry.name))).observe({ type: "measure" });
  });
  await explorer.slider("Magnitude").press("End");
  await explorer.slider("Distance").press("End");
  await explorer.slider("Damping").press("Home");
  // Undamped, thirty cycles of resonance amplify by 30π.
  await expect(explorer.reading(/^1\./)).toHaveText("0.942 g");
  await expect.poll(() => page.evaluate(() => window.work)).toEqual(["Computing spectra", "Reading the cursor"]);
});

test("a fitted factor replaces a link's factor on all records, and is applied once", async ({ explorer }) => {
  await explorer.open("page=records&refs=atc3&scale_from=1&scale_to=1&record_scale=2");
  await explorer.openRecords(sineFile("sine.csv", 0.01));
  for (let press = 0; press < 2; press++) {
    await explorer.button("Scale to the target").click();
    await explorer.idle();
    await expect(explorer.box("Factor of recording 1")).toHaveValue(/^5\.76/);
  }
  await explorer.button("Spectra").click();
  await expect(explorer.reading(/^1\./)).toHaveText("0.576 g");
});

test("the oscillator moves only while it is played", async ({ explorer, page }) => {
  await explorer.open("lesson=oscillator");
  await expect(page.getByText("At the peak")).toBeVisible();
  const still = await explorer.picture();
  await explorer.button("Play").click();
  await expect.poll(() => explorer.picture()).not.toBe(still);
  await explorer.button("Pause").click();
  await expect(explorer.button("Play")).toBeVisible();
});

test("long work shows progress and can be cancelled, and a limit is named", async ({ explorer, page }) => {
  await explorer.open();
  writeFileSync(test.info().outputPath("long.csv"), sineFile("", 0.01, 2_000_001).buffer);
  await explorer.openRecords(test.info().outputPath("long.csv"));
  await expect(explorer.problems).toContainText("limit of 2,000,000", { timeout: 60_000 });
  await explorer.open("page=site&panel=energy");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await explorer.button("Cancel").click();
  await expect(page.getByRole("progressbar")).toBeHidden();
  await explorer.button("Recompute").click();
  await expect(explorer.key).toContainText("M 7.5", { timeout: 90_000 });
});

test("a study holds what a link cannot, and a newer one is refused", async ({ explorer, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const fixture = readFileSync(new URL("../fixtures/study-v1.tripartite.json", import.meta.url), "utf8");
  await explorer.open();
  await explorer.openRecords(textFile("study.json", fixture));
  for (const name of ["Pulse, east", "RotD50", "Site spectrum", "Near, on rock"]) await expect(explorer.curves).toContainText(name);
  await explorer.choose("Export", "Copy link");
  await expect(page.getByText("Your open files are not in it")).toBeVisible();
  const saved = await explorer.download(() => explorer.choose("Export", "Save study"));
  expect(JSON.parse(saved)).toEqual(JSON.parse(fixture));
  for (const [text, why] of [[fixture.replace('"version": 1', '"version": 4'), "newer Tripartite"], [fixture.slice(0, 900), "cut short"]]) {
    await explorer.disclose("Export");
    await page.getByLabel("Open study").setInputFiles(textFile("other.json", text));
    await expect(explorer.problems).toContainText(why);
    await expect(explorer.curves).toContainText("Pulse, east");
  }
});
