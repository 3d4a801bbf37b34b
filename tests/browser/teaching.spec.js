import { expect, sineFile, test } from "./explorer.js";

test("every lesson opens from the list, with its figure and its controls", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.button("Lessons").click();
  const entries = page.getByRole("dialog").getByRole("listitem").getByRole("button");
  await expect(entries).toHaveCount(37);
  for (let index = 0; index < 37; index++) {
    const title = await entries.nth(index).locator("span").last().textContent();
    await entries.nth(index).click();
    await expect(explorer.lesson.getByRole("heading")).toHaveText(title);
    await expect(explorer.results.getByRole("listitem").first()).toBeVisible({ timeout: 60_000 });
    await explorer.picture();
    await explorer.expectSane();
    await explorer.button(`${index + 1} of 37`).click();
  }
});

test("the buildings sway by themselves, and end at their peaks", async ({ explorer, page }) => {
  await explorer.open("lesson=buildings");
  const first = await explorer.picture();
  await expect.poll(() => explorer.picture()).not.toBe(first);
  await explorer.list("Speed").selectOption("¼ speed");
  await explorer.button("Pause").click();
  const sway = async () => parseFloat(await explorer.key.locator(".value").first().textContent());
  const soFar = await sway();
  await explorer.slider("Time").press("End");
  await expect(page.getByText("At the peak")).toBeVisible();
  expect(await sway()).toBeGreaterThan(soFar);
});

test("nothing moves unasked for those who want less motion", async ({ explorer, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await explorer.open("lesson=buildings");
  await expect(explorer.button("Play")).toBeVisible();
});

test("a lesson starts from a clean plot, and closing it brings the files back", async ({ explorer, page }) => {
  await explorer.open("m=7.2&record_scale=2");
  await explorer.openRecords(sineFile("mine.csv", 0.01));
  await expect(explorer.curves).toContainText("mine");
  await explorer.button("Lessons").click();
  await page.getByRole("button", { name: /M 7.5 exceeds ATC-3/ }).click();
  await expect(explorer.curves).not.toContainText("mine");
  await explorer.button("Close the lesson").click();
  await expect(explorer.reading("mine")).toHaveText("0.200 g");
  await expect(explorer.box("Magnitude")).toHaveValue("7.2");
});

test("a presentation gives the figure most of the screen, and keys go through the lessons", async ({ explorer, page }) => {
  await explorer.open("lesson=paper");
  await explorer.button("Present").click();
  await expect.poll(async () => {
    const { width, height } = await explorer.canvas.boundingBox();
    return (width * height) / (1366 * 768);
  }).toBeGreaterThan(0.55);
  await page.keyboard.press("ArrowRight");
  await expect(explorer.lesson).toContainText("3 of 37");
  await page.getByRole("slider").first().press("ArrowRight");
  await expect(explorer.lesson).toContainText("3 of 37");
  await page.keyboard.press("PageDown");
  await explorer.button("4 of 37").click();
  await page.getByRole("button", { name: /M 7.5 exceeds ATC-3/ }).click();
  await expect(explorer.lesson).toContainText("M 7.5 exceeds ATC-3");
  await page.keyboard.press("Escape");
  await expect(explorer.button("Present")).toBeVisible();
});

test("a lecturer's title and text go into the link, the exports and a frame", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.choose("Export", "Title, text and embedding…");
  await explorer.box("Title").pressSequentially("Week 3: <b>Soil</b> & rock");
  await explorer.box("Text").fill("Try rock.");
  const code = await explorer.box("To embed").inputValue();
  await explorer.button("Close").click();
  await expect(explorer.lesson.getByRole("heading")).toHaveText("Week 3: <b>Soil</b> & rock");
  expect(String(await explorer.download(() => explorer.choose("Export", "Figure as SVG")))).toContain("<title>Week 3: &lt;b&gt;Soil");
  expect(await explorer.csv()).toContain("Title: Week 3: <b>Soil</b> & rock");
  await page.goto("./licences.html");
  await page.setContent(code);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByText("Try rock.")).toBeVisible();
  await expect(frame.getByRole("button", { name: "Lessons" })).toBeHidden();
  await frame.getByRole("slider", { name: "Magnitude" }).press("End");
  await expect(frame.getByText("beyond M 7.7")).toBeVisible();
});

test("a dialog closes in a frame that may not submit forms", async ({ page, baseURL }) => {
  await page.goto("./licences.html");
  await page.setContent(`<iframe src="${baseURL}" sandbox="allow-scripts allow-same-origin" width="1300" height="700"></iframe>`);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "About this model" }).click();
  await frame.getByRole("dialog").getByRole("button", { name: "Close" }).click();
  await expect(frame.getByRole("dialog")).toHaveCount(0);
});
