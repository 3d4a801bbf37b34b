import { expect, sineFile, test } from "./explorer.js";

test("every model draws, with its own controls and card", async ({ explorer, page }) => {
  await explorer.open();
  const [names, pictures] = [await explorer.list("Model").locator("option").allTextContents(), new Set()];
  expect(names).toHaveLength(15);
  for (const name of names) {
    await explorer.list("Model").selectOption({ label: name });
    await explorer.button("About this model").click();
    await expect(page.getByRole("term").first()).toHaveText(name);
    await explorer.button("Close").click();
    await expect(explorer.reading(name)).toHaveText(/\d/);
    pictures.add(await explorer.picture());
  }
  expect(pictures.size).toBe(15);
  await explorer.list("Model").selectOption("bssa14");
  await explorer.box("Site class").fill("800");
  await expect(page.getByText("on class B ground")).toBeVisible();
});

test("every view shows something of its own", async ({ explorer, page }) => {
  await explorer.open("with=cm94&sim=m:6.5;d:20;seed:1");
  const seen = new Set();
  const look = async () => {
    await explorer.idle();
    const isTable = (await page.getByRole("group", { name: "Table" }).count()) > 0;
    seen.add(isTable ? await page.getByRole("group", { name: "Table" }).innerText() : await explorer.picture());
    await explorer.expectSane();
  };
  const lookAtAll = async (more) => {
    for (const tab of await page.getByRole("group", { name: "View" }).getByRole("button").all()) await tab.click().then(look);
    for (let index = 1; index <= more; index++) await explorer.list("More views").selectOption({ index }).then(look);
  };
  await expect(explorer.row(/^1\./)).toBeVisible();
  await lookAtAll(7);
  await expect(page.getByRole("cell", { name: /^2\.\d\d \(2\.1; 2\.25\)$/ })).toBeVisible();
  await explorer.button("Records").click();
  await lookAtAll(6);
  expect(seen.size).toBe(21);
});

test("a pin is named by what differs, has its own verdict, and lives in the link", async ({ explorer, page }) => {
  await explorer.open("m=7.5&refs=atc3");
  await explorer.button("Pin this curve").click();
  await explorer.box("Magnitude").fill("6.5");
  await expect(explorer.row("M 7.5")).toContainText("exceeds ATC-3");
  await expect(explorer.row(/^ATC-3/)).toContainText("at most");
  await explorer.row("M 7.5").click();
  await explorer.box("Label").pressSequentially("<b>As built</b> & co");
  await expect(page).toHaveURL(/m=6.5&.*co$/);
  await page.reload();
  await explorer.row("<b>As built</b> & co").click();
  await explorer.button("Restore to the sliders").click();
  await expect(explorer.box("Magnitude")).toHaveValue("7.5");
  await explorer.button("Remove <b>As built</b> & co").click();
  await expect(explorer.curves).not.toContainText("As built");
});

test("other models and families follow the sliders, and differences are named", async ({ explorer }) => {
  await explorer.open();
  await explorer.add("Crouse & McGuire 1994");
  await expect(explorer.results).toContainText("Magnitude is not converted");
  await explorer.add("Distance");
  await explorer.disclose("Family settings");
  await explorer.box("Values").fill("10, 80");
  await expect(explorer.reading("10 km")).toHaveText("0.372 g");
  await explorer.button("Remove the family").click();
  await expect(explorer.curves).not.toContainText("80 km");
});

test("a PNG of many channels stays within iOS's limit on a canvas", async ({ explorer }) => {
  await explorer.open();
  await explorer.openRecords(Array.from({ length: 60 }, (_, index) => sineFile(`${index}.csv`, 0.01 + index / 1000, 300)));
  await expect(explorer.row(/^60\./)).toHaveCount(1);
  const png = await explorer.download(() => explorer.choose("Export", "Figure as PNG"));
  expect(png.readUInt32BE(16) * png.readUInt32BE(20)).toBeLessThan(4096 ** 2);
  expect(png.readUInt32BE(20)).toBeGreaterThan(5000);
});

test("the SVG and the PNG carry legend, parameters and sources", async ({ explorer, page }) => {
  await explorer.open("m=7&t=1.2&pin=m:6;label:%3Cscript%3E%26");
  const svg = String(await explorer.download(() => explorer.choose("Export", "Figure as SVG")));
  const words = await page.evaluate((text) => {
    const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
    return parsed.querySelector("parsererror, script") ? "broken" : parsed.documentElement.textContent;
  }, svg);
  for (const part of ["Mw 7, 10 km, soil", "<script>&", "at 1.2 s: PSA", "Open-File Report 82-881", "Caution.", "not a site-specific"]) {
    expect(words).toContain(part);
  }
  const png = await explorer.download(() => explorer.choose("Export", "Figure as PNG"));
  expect([png.toString("ascii", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 2640]);
});

test("the table, the link and the two-column file leave the page", async ({ explorer, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await explorer.open("view=table&refs=atc3");
  await explorer.button("Copy for a spreadsheet").click();
  await expect.poll(clipboard).toMatch(/^Period \(s\)\tJoyner.*\tATC-3, PSA \(g\)\n[^]*\n1\t0\.372\d*\t0\.576\n/);
  await explorer.choose("Export", "Copy link");
  await expect.poll(clipboard).toMatch(/^http.*#model=jb82.*view=table/);
  await explorer.row("Joyner").click();
  const columns = String(await explorer.download(() => explorer.button("Period and PSA file").click()));
  expect(columns).toMatch(/^0\.1\t0\.716[^]*\n4\t[\d.]+\n$/);
});

test("printing gives one page, however many curves there are", async ({ explorer, page }) => {
  await explorer.open("m=7&with=bj91,cm94,johnson,bjf97,bssa14&sweep=d");
  const pdf = (await page.pdf()).toString("latin1");
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
  await expect(page.locator(".print-sheet")).toContainText("Response spectra");
  await explorer.button("Table").click();
  await page.pdf();
  await expect(page.locator(".print-sheet")).toContainText("PSA of each curve");
});
