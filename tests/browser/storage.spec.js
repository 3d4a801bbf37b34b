import { readFileSync } from "node:fs";
import { expect, fromRoot, holdWorker, sineFile, test, WORKER_MODULE } from "./explorer.js";

/** @returns {Promise<string[]>} the key of each piece that the browser holds; a small set of files is one piece */
const storedKeys = (page) =>
  page.evaluate(() => new Promise((resolve) => {
    const request = indexedDB.open("tripartite");
    // The page may not have made the database yet, and must be the one to make it.
    request.onupgradeneeded = () => request.transaction.abort();
    request.onerror = (event) => {
      event.preventDefault();
      resolve([]);
    };
    request.onsuccess = ({ target: { result: database } }) => {
      database.transaction("files").objectStore("files").getAllKeys().onsuccess = ({ target }) => resolve(target.result);
      database.close();
    };
  }));
const storedCount = async (page) => (await storedKeys(page)).length;

async function openAndStore({ explorer, page }) {
  await explorer.open("m=7");
  await explorer.openRecords(sineFile("mine.csv", 0.01));
  await expect(explorer.reading("mine")).toHaveText("0.100 g");
  await expect.poll(() => storedCount(page)).toBe(1);
  await explorer.idle();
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
  await expect.poll(() => storedKeys(page)).toEqual([expect.stringMatching(/SetAside$/)]);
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

test("a duplicated tab gets its own copy of the files", async ({ explorer, page, context }) => {
  await openAndStore({ explorer, page });
  // Duplicating a tab copies its entry in the history and its session storage.
  const copied = await page.evaluate(() => ({ state: history.state, session: { ...sessionStorage } }));
  const duplicate = await context.newPage();
  await duplicate.addInitScript(({ state, session }) => {
    if (history.state) return;
    history.replaceState(state, "");
    Object.assign(sessionStorage, session);
  }, copied);
  await duplicate.goto(page.url());
  await duplicate.getByRole("button", { name: /^Remove .*mine/ }).click();
  await duplicate.getByLabel("Open records").setInputFiles(sineFile("other.csv", 0.02));
  await expect(duplicate.getByRole("list", { name: "Curves" })).toContainText("0.200 g");
  await expect.poll(() => storedCount(page)).toBe(2);
  await expect(duplicate.getByRole("region", { name: "Plot" })).toHaveAttribute("aria-busy", "false");
  await Promise.all([page.reload(), duplicate.reload()]);
  await expect(explorer.reading("mine")).toHaveText("0.100 g");
  await expect(explorer.row("other")).toHaveCount(0);
  await expect(duplicate.getByRole("list", { name: "Curves" })).toContainText("other");
});

test("a file that is opened while a reload is restoring joins the stored ones, and Cancel loses neither", async ({ explorer, page }) => {
  await openAndStore({ explorer, page });
  const release = await holdWorker(page);
  await page.reload();
  await expect(page.getByText("Bringing back your files")).toBeVisible();
  await expect(explorer.button("Cancel")).toHaveCount(0);
  await explorer.openRecords(sineFile("newer.csv", 0.02));
  release();
  await expect(explorer.reading("newer")).toHaveText("0.200 g");
  await explorer.idle();
  await page.reload();
  await expect(explorer.reading("mine")).toHaveText("0.100 g");
  await expect(explorer.reading("newer")).toHaveText("0.200 g");
});

test("a study that is saved while a reload is restoring holds the files, and a lesson sets them aside", async ({ explorer, page }) => {
  await openAndStore({ explorer, page });
  let release = await holdWorker(page);
  await page.reload();
  const saved = explorer.download(() => explorer.choose("Export", "Save study").then(release));
  expect(JSON.parse(await saved).channels).toHaveLength(1);

  release = await holdWorker(page);
  await page.reload();
  await expect(page.getByText("Bringing back your files")).toBeVisible();
  await page.evaluate(() => (location.hash = "lesson=buildings"));
  await expect(explorer.lesson).toBeVisible();
  release();
  await explorer.button("Bring them back").click();
  await expect(explorer.results).toContainText("mine");
});

test("Undo while a reload is restoring does not set the files aside", async ({ explorer, page }) => {
  await openAndStore({ explorer, page });
  const release = await holdWorker(page);
  await page.reload();
  await explorer.box("Magnitude").fill("6");
  await explorer.button("Undo").click();
  release();
  await expect(explorer.reading("mine")).toHaveText("0.100 g");
});

test("a user can go on without files that cannot be brought back, and they stay stored", async ({ explorer, page }) => {
  await openAndStore({ explorer, page });
  await page.route(WORKER_MODULE, (route) => route.fulfill({ body: "not a module" }));
  await page.reload();
  await explorer.button("Go on without my files").click();
  await explorer.idle();
  await page.unrouteAll();
  await page.reload();
  await expect(explorer.reading("mine")).toHaveText("0.100 g");
});

test("long files are stored in pieces, and come back whole", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.openRecords(sineFile("long.csv", 0.01, 200_001));
  await expect.poll(() => storedCount(page)).toBeGreaterThan(1);
  await explorer.idle();
  await page.reload();
  await expect(explorer.reading("long")).toHaveText("0.100 g");
  await explorer.button("Remove all records").click();
  await expect.poll(() => storedCount(page)).toBe(0);
});

test("files that release e7eb635 stored come back", async ({ explorer, page }) => {
  await explorer.open();
  const study = readFileSync(fromRoot("tests/fixtures/study-v2.tripartite.json"), "utf8");
  await page.evaluate((text) => new Promise((resolve) => {
    const name = `${Date.now()} 0.5`;
    history.replaceState(name, "");
    const request = indexedDB.open("tripartite", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("files");
    request.onsuccess = () => {
      const transaction = request.result.transaction("files", "readwrite");
      transaction.objectStore("files").put(new Blob([text]), `${name} Open`);
      transaction.oncomplete = resolve;
    };
  }), study);
  await page.reload();
  await expect(explorer.curves).toContainText("Pulse, east");
});
