import { commandLine, dataRows, expect, holdWorker, test } from "./explorer.js";

const sources = (page) => new URLSearchParams(new URL(page.url()).hash.slice(1)).getAll("source");
const sentence = (page) => page.locator(".sentence");

test("the page's numbers are the command's, and follow a source's slider", async ({ explorer, page }) => {
  await explorer.open("page=hazard&model=ngaw2");
  await expect(sentence(page)).toContainText("once in 475 years (10% in 50 years). The likeliest cause is an M 7.3 at 45 km.");
  await expect(explorer.results).toContainText("holds no national hazard model");
  await explorer.button(/^Fault 2/).click();
  await explorer.box("Slip").fill("1");
  await expect(sentence(page)).toContainText("The likeliest cause is an M 5.");
  await expect.poll(() => sources(page)[1]).toContain("slip:1;");
  expect(dataRows(await explorer.csv())).toEqual(dataRows(commandLine("hazard", page.url())));
  const cells = await explorer.download(() => explorer.choose("Export", "Deaggregation as CSV"));
  expect(dataRows(String(cells))).toEqual(dataRows(commandLine("hazard", page.url(), "--deaggregate")));
});

test("a click on a cell shows that earthquake's conditional mean under the uniform hazard", async ({ explorer, page }) => {
  await explorer.open("page=hazard&model=ngaw2");
  const cells = page.locator("main canvas").last();
  await expect(cells).toHaveAccessibleName(/behind the hazard/);
  const { width, height } = await cells.boundingBox();
  // M 7.25 at 39 km.
  await cells.click({ position: { x: 0.645 * width, y: 0.33 * height } });
  await expect(explorer.box("Magnitude")).toHaveValue("7.3");
  await expect(explorer.reading("Uniform hazard")).toHaveText(/\d g/);
  await explorer.idle();
  await expect(explorer.reading("Conditional mean")).toHaveText(await explorer.reading("Uniform hazard").innerText());
  await expect(explorer.row("Uniform hazard")).toContainText("chance of exceeding it");
  await explorer.button("Undo").click();
  await expect(sentence(page)).toContainText("likeliest cause");
});

test("the plan of the sources stays in its place when the hazard arrives", async ({ explorer, page }) => {
  const release = await holdWorker(page);
  await explorer.open("page=hazard");
  const plan = page.getByRole("img", { name: /^Plan/ });
  const before = await plan.boundingBox();
  release();
  await expect(page.getByText(/^The mean is M/)).toBeVisible();
  expect(await plan.boundingBox()).toEqual(before);
});

test("sources are dragged, added up to six and removed, and a study keeps them", async ({ explorer, page }) => {
  await explorer.open("page=hazard");
  const { x, y, width, height } = await page.getByRole("img", { name: /^Plan/ }).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2 + 10);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2 + 50, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => Number(sources(page)[0]?.match(/offset:([\d.]+)/)?.[1])).toBeGreaterThan(25);
  for (const kind of ["disc", "fault", "disc", "fault"]) await explorer.button(`Add a ${kind}`).click();
  await expect(explorer.button("Add a disc")).toBeDisabled();
  await explorer.button("Remove Fault 2").click();
  // The address lags, and passed through five sources on the way up too.
  await expect.poll(() => sources(page).join()).not.toContain("length:200");
  expect(sources(page)).toHaveLength(5);

  const [kept, study] = [sources(page), await explorer.download(() => explorer.choose("Export", "Save study"))];
  await explorer.open();
  await explorer.openRecords({ name: "study.tripartite.json", mimeType: "application/json", buffer: study });
  await expect.poll(() => sources(page)).toEqual(kept);
  await explorer.expectSane();
});

test("what cannot be computed says why, and mending it brings the hazard back", async ({ explorer, page }) => {
  await explorer.open("page=hazard&model=stochastic");
  await expect(explorer.cautions).toContainText("gives no σ");
  await explorer.list("Model").selectOption("bssa14");
  await explorer.box("Return period").fill("20");
  await expect(explorer.cautions).toContainText("no shaking returns every 20");
  await explorer.box("Return period").fill("2475");
  await explorer.button(/^Disc 1/).click();
  await explorer.box("Largest magnitude").fill("5");
  await expect(explorer.cautions).toContainText("Disc 1 is impossible");
  await explorer.box("Largest magnitude").fill("6");
  await expect(sentence(page)).toContainText("2% in 50 years");
  await explorer.picture();
});

test("energy is labelled as an illustration on the page, in the CSV and in the figure", async ({ explorer, page }) => {
  await explorer.open("page=hazard&hazard_view=energy&t=0.3");
  await expect(sentence(page)).toContainText("as an illustration, energy moves the mean earthquake by +0.", { timeout: 60_000 });
  expect(await explorer.csv()).toContain("\nev_illustration,");
  expect(String(await explorer.download(() => explorer.choose("Export", "Figure as SVG")))).toContain("An illustration only");
});

test("a suite is scaled to the uniform hazard", async ({ explorer, page }) => {
  await explorer.open("page=hazard&hazard_view=spectrum&model=ngaw2&sim=m:7;seed:1;pair:on");
  await explorer.button("Scale records to it").click();
  await expect(explorer.list("Measure")).toHaveValue("rotd50");
  await expect(explorer.cautions).toContainText("made up");
  await expect(sentence(page)).toContainText("Uniform hazard");
  await explorer.button("Scale to the target").click();
  await expect(sentence(page)).toContainText("nowhere below 90% of Uniform hazard");
});
