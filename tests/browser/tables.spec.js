import { expect, fromRoot, test, textFile } from "./explorer.js";

const cell = (page, line, column) => page.locator(`.cell-grid [data-line="${line}"][data-column="${column}"]`);
const twoTables = () => textFile("two.csv", "x,y,,x,y\n0.1,1,,0.1,2\n1,0.5,,1,0.7\n2,0.25,,2,0.3\n");

test("a block is marked by its corners, by a drag or by typing, and is kept with the file", async ({ explorer, page }) => {
  await explorer.open("refs=");
  await explorer.openRecords(twoTables());
  await cell(page, 1, 0).click();
  await expect(page.getByRole("dialog")).toContainText("opposite corner");
  await cell(page, 3, 1).click();
  await expect(explorer.box("Cells")).toHaveValue("A1:B3");
  await expect(page.locator(".cell-grid .used")).toHaveCount(4);
  await cell(page, 4, 4).dragTo(cell(page, 2, 3));
  await expect(explorer.box("Cells")).toHaveValue("D2:E4");
  await expect(explorer.list("Role of column E")).toHaveValue("psa");
  await explorer.button("Open it").click();
  await expect(explorer.reading("two")).toHaveText("0.700 g");

  await explorer.row("two").click();
  await explorer.button("Change how it is read").click();
  await expect(explorer.box("Cells")).toHaveValue("D2:E4");
  await explorer.box("Cells").fill("A2");
  await explorer.box("Cells").press("Enter");
  await expect(page.getByRole("dialog")).toContainText("Not applied: write two corners");
  await explorer.box("Cells").fill("a:b");
  await explorer.box("Cells").press("Enter");
  await expect(explorer.list("Role of column B")).toHaveValue("psa");
  await explorer.button("Read it this way").click();
  await expect(explorer.reading("two")).toHaveText("0.500 g");
});

test("a chosen unit outlives a trimmed block, and replaces the notice of the unit that was taken", async ({ explorer, page }) => {
  await explorer.open("refs=");
  await explorer.openRecords(textFile("bare.csv", "T,Sa\n0.1,2\n1,0.980665\n2,0.5\n4,0.2\n"));
  await expect(explorer.problems).toContainText("g was taken");
  await explorer.row("bare").click();
  await explorer.button("Change how it is read").click();
  await cell(page, 1, 0).click();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toContainText("The shaded cells are read");
  await explorer.list("Unit of column B").selectOption("m/s2");
  await expect(page.getByRole("dialog")).not.toContainText("g was taken");
  await explorer.box("Cells").fill("A1:B4");
  await explorer.box("Cells").press("Enter");
  await explorer.button("Read it this way").click();
  await expect(explorer.reading("bare")).toHaveText("0.100 g");
  await expect(explorer.problems).not.toContainText("g was taken");
});

test("a table is read across when the user says so", async ({ explorer }) => {
  await explorer.open("refs=");
  await explorer.openRecords(textFile("across.csv", "0.1,1,2\n1,0.5,0.25\n"));
  await explorer.list("It holds").selectOption("spectrum");
  await explorer.list("The data run").selectOption("across");
  await expect(explorer.list("Role of row 2")).toHaveValue("psa");
  await explorer.button("Open it").click();
  await expect(explorer.reading("across")).toHaveText("0.500 g");
});

test("closing a question names the files that waited behind it", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.openRecords([twoTables(), textFile("second.txt", "0.1 1\n1 0.5\n2 0.25\n")]);
  await expect(page.getByRole("dialog")).toContainText("1 of 2 files");
  await page.keyboard.press("Escape");
  await expect(page.getByText("second.txt was not opened")).toBeVisible();
});

test("a flatfile with the largest number that there is still draws its fit", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.openRecords(fromRoot("tests/fixtures/tables/flatfile_huge_value.csv"));
  await expect(page.getByText("flatfile_huge_value.csv: 30 rows")).toBeVisible();
  await expect(explorer.results).toContainText("left out");
});
