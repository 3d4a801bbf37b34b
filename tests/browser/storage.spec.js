import { expect, sineFile, test } from "./explorer.js";

/** @returns {Promise<number>} how many sets of files the browser holds */
const storedCount = (page) =>
  page.evaluate(() => new Promise((resolve) => {
    indexedDB.open("tripartite").onsuccess = ({ target: { result: database } }) => {
      database.transaction("files").objectStore("files").count().onsuccess = ({ target }) => resolve(target.result);
      database.close();
    };
  }));

async function openAndStore({ explorer, page }) {
  await explorer.open("m=7");
  await explorer.openRecords(sineFile("mine.csv", 0.01));
  await expect(explorer.reading("mine")).toHaveText("0.100 g");
  await expect.poll(() => storedCount(page)).toBe(1);
}

test("a reload brings the files back, until they are cleared", async ({ explorer, page }) => {
  await openAndStore({ explorer, page });
  await page.reload();
  await expect(explorer.reading("mine")).toHaveText("0.100 g");
  await explorer.choose("Export", "Clear stored files");
  await expect(page.getByText("Stored files cleared")).toBeVisible();
  expect(await storedCount(page)).toBe(0);
});

test("someone else's link starts clean, in another tab or in this one", async ({ explorer, page, context }) => {
  await openAndStore({ explorer, page });
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.getByRole("list", { name: "Curves" }).getByRole("listitem")).toHaveCount(4);
  await other.close();
  await page.evaluate(() => (location.hash = "m=6"));
  await expect(page.getByText("Your files are set aside")).toBeVisible();
  await expect(explorer.row("mine")).toHaveCount(0);
  await page.waitForTimeout(500);
  await page.reload();
  await explorer.button("Bring them back").click();
  await expect(explorer.reading("mine")).toHaveText("0.100 g");
});

for (const [words, refuse] of [
  ["gives the page no storage", () => (IDBFactory.prototype.open = () => { throw new DOMException("denied", "SecurityError"); })],
  ["storage is full", () => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      request.addEventListener("success", () => this.transaction.abort());
      return request;
    };
  }],
]) {
  test(`the page says so if the browser’s answer is: ${words}`, async ({ explorer, page }) => {
    await page.addInitScript(refuse);
    await explorer.open();
    await explorer.openRecords(sineFile("mine.csv", 0.01));
    await expect(explorer.problems).toContainText(words);
    await expect(explorer.reading("mine")).toHaveText("0.100 g");
  });
}
