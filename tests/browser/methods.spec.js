import { commandLine, expect, needsShared, shared, test, textFile } from "./explorer.js";

test("every panel of Site and source draws", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.button("Site and source").click();
  await expect(explorer.cells("κ of the soil")).toHaveText("0.0297 s");
  const pictures = new Set();
  for (const tab of await page.getByRole("group", { name: "View" }).getByRole("button").all()) {
    await tab.click();
    pictures.add(await explorer.picture());
  }
  for (let index = 1; index <= 4; index++) {
    await explorer.list("More views").selectOption({ index });
    pictures.add(await explorer.picture());
  }
  expect(pictures.size).toBe(8);
  expect(await explorer.csv()).toMatch(/^"Series","Distance \(km\)"/);
});

test("parameters and an edited column drive the spectrum, and reset to Table 3", async ({ explorer, page }) => {
  await explorer.open("page=site");
  const pga = await explorer.cells("PGA").textContent();
  await explorer.slider("Stress").press("End");
  await expect(explorer.cells("PGA")).not.toHaveText(pga);
  await explorer.button("Reset to Table 3").click();
  await expect(explorer.cells("PGA")).toHaveText(pga);
  await explorer.button("Edit the layers").click();
  await explorer.button("Paste…").click();
  await explorer.box("Text to open").fill("thickness (m);vs (m/s);q\n10;200;10\nhalf-space;800;50");
  await explorer.button("Open this text").click();
  await expect(explorer.cells("Vs30")).toHaveText("400 m/s");
  await explorer.box("Vs of layer 1").fill("soft");
  await expect(page.getByText(/Not applied.*10 to 10000 m\/s/)).toBeVisible();
  await explorer.button("Add a layer").click();
  await explorer.box("Vs of layer 2").fill("400");
  // 30 m over 10/200 + 10/400 + 10/800 s.
  await expect(explorer.cells("Vs30")).toHaveText("343 m/s");
  await explorer.button("Remove layer 1").click();
  await expect(explorer.cells("Vs30")).toHaveText("600 m/s");
  await explorer.button("Spectrum").click();
  await expect(explorer.cells("PGA")).not.toHaveText(pga);
  await explorer.button("Show in Spectra").click();
  await explorer.row("Stochastic").click();
  await expect(explorer.results).toContainText("your soil column");
  await expect(page).toHaveURL(/model=stochastic/);
  await explorer.open(page.url().split("#")[1]);
  await expect(explorer.results).toContainText("A link cannot hold your own soil column");
});

test("a simulated record is marked as such, and the link reproduces it", async ({ explorer, page }) => {
  await explorer.open("d=30");
  await explorer.add("Simulate a record");
  await expect(explorer.reading("Synthetic")).toHaveText(/\d g/);
  await explorer.idle();
  const first = await explorer.reading("Synthetic").allTextContents();
  await expect(page).toHaveURL(/sim=.*seed:1/);
  await page.reload();
  await expect(explorer.reading("Synthetic")).toHaveText(first);
});

test("Fit opens on a worked example with no cautions, which can be drawn and linked to", async ({ explorer, page }) => {
  await explorer.open("page=fit");
  await expect(page.getByText(/^Worked example \(simulated/)).toBeVisible();
  await expect(explorer.cells(/^β /)).toHaveText([/^0\.\d+/, /^±.0\.\d+$/]);
  await expect(explorer.cautions.getByRole("listitem")).toHaveCount(0);
  await explorer.button("Draw in Spectra").click();
  await expect(page).toHaveURL(/example=on/);
  await explorer.open(page.url().split("#")[1]);
  await expect(explorer.reading("Your fit")).toHaveText(/\d/);
});

test("the simulated data give Table 4's slope, in every panel and in the explorer", async ({ explorer, page }) => {
  await explorer.open("page=fit");
  await explorer.button("Use Boore & Joyner’s simulations").click();
  await expect(page.getByText(/255 rows/)).toBeVisible();
  await explorer.list("Response").selectOption("psv_1s_cm_s");
  await expect(explorer.cells(/^b /).first()).toHaveText(/^0\.65/);
  const pictures = new Set();
  for (const tab of await page.getByRole("group", { name: "View" }).getByRole("button").all()) {
    await tab.click();
    pictures.add(await explorer.picture());
  }
  expect(pictures.size).toBe(5);
  await explorer.button("Draw in Spectra").click();
  await expect(page).toHaveURL(/model=fit/);
  await page.reload();
  await expect(explorer.reading("Your fit").first()).toHaveText(/\d/);
});

test("the 1981 data give the published equation, as the command line does", async ({ explorer, page }) => {
  needsShared();
  const file = shared("flatfiles/joyner_boore_1981.csv");
  await explorer.open("page=fit");
  await page.getByLabel("Open a flatfile").setInputFiles(file);
  await page.getByRole("checkbox", { name: "Fit a site term" }).uncheck();
  await explorer.box("Minimum records").fill("2");
  await expect(explorer.cells(/^h /).first()).toHaveText("7.303 km");
  await expect(explorer.results).toContainText("Rows that could not be used: 6");
  expect(await explorer.csv()).toBe(commandLine("fit", file, "--form", "jb82", "--response", "pga_g", "--no-site-term", "--min-records", "2"));
});

test("columns can be reassigned, and data too thin for a term name it", async ({ explorer, page }) => {
  await explorer.open("page=fit");
  const rows = [5, 10, 20, 40, 80].map((km) => `A,6,${km},${(2 / km).toFixed(3)}`);
  await page.getByLabel("Open a flatfile").setInputFiles(textFile("thin.csv", `event,size,dist,pga_g\n${rows.join("\n")}\nA,6,n/a,0.1`));
  await expect(page.getByText("No column is recognised as the magnitude")).toBeVisible();
  await explorer.disclose("Columns");
  await explorer.list("Magnitude").selectOption("size");
  await expect(page.getByText(/cannot constrain .*magnitude/)).toBeVisible();
  await explorer.disclose("Rows left out, and why");
  await expect(explorer.results).toContainText("Line 7");
});
