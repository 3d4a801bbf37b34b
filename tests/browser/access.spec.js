import AxeBuilder from "@axe-core/playwright";
import { expect, sineFile, test, textFile } from "./explorer.js";

const violations = async (page) =>
  (await new AxeBuilder({ page }).analyze()).violations.map((found) => `${found.id}: ${found.nodes.map((node) => node.target)}`);
const PAGES = ["", "m=7&pin=m:6&lesson=oscillator&view=oscillator&sim=m:6;seed:1&bad=key", "view=table", "view=factors", "page=site", "page=fit", "page=fit&simulated=on"];

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no violation in the ${colorScheme} theme`, async ({ explorer, page }) => {
    await page.emulateMedia({ colorScheme });
    for (const link of PAGES) {
      await explorer.open(link);
      // Disclosures fill as they open, and some hold more of them.
      for (let depth = 0; depth < 2; depth++) {
        await page.evaluate(() => document.querySelectorAll("details:not(.menu)").forEach((details) => (details.open = true)));
        await page.waitForTimeout(50);
      }
      expect(await violations(page), link).toEqual([]);
    }
  });
}

test("axe finds no violation in menus, dialogs or the presentation", async ({ explorer, page }) => {
  await explorer.open();
  const openers = [
    () => explorer.disclose("Lessons"),
    () => explorer.disclose("Export"),
    () => explorer.button("Help").click(),
    () => explorer.button("Paste…").click(),
    () => explorer.openRecords(textFile("bare.txt", "1\n-2\n3\n".repeat(50))).then(() => page.getByRole("dialog").waitFor()),
    () => explorer.button("Present").click(),
  ];
  for (const open of openers) {
    await open();
    expect(await violations(page)).toEqual([]);
    await page.keyboard.press("Escape");
  }
});

test("the theme changes the plot and is remembered", async ({ explorer, page }) => {
  await explorer.open();
  const light = await explorer.picture();
  await explorer.button("Switch between light and dark").click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  expect(await explorer.picture()).not.toBe(light);
});

test("a presentation keeps the sliders, and arrows go through the lessons", async ({ explorer, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await explorer.open();
  await explorer.button("Present").click();
  await expect(page.getByRole("slider")).toHaveCount(4);
  const lesson = page.getByRole("region", { name: "Lesson" });
  await page.keyboard.press("ArrowRight");
  await expect(lesson).toContainText("How to read tripartite paper");
  await expect(explorer.legend).toBeInViewport({ ratio: 0.99 });
  await explorer.slider("Magnitude").press("ArrowRight");
  await expect(explorer.box("Magnitude")).toHaveValue("6.6");
  await page.keyboard.press("PageDown");
  await expect(lesson).toContainText("What damping does");
  await page.keyboard.press("Escape");
  await expect(explorer.button("Present")).toBeVisible();
});

test("the keyboard reaches every control of the first view", async ({ explorer, page }) => {
  await explorer.open();
  const count = await page.evaluate(() => {
    window.unvisited = new Set([...document.querySelectorAll("button:enabled, input, select, summary, canvas")].filter((e) => e.checkVisibility()));
    addEventListener("focusin", (event) => window.unvisited.delete(event.target));
    return window.unvisited.size;
  });
  for (let press = 0; press < count + 5; press++) await page.keyboard.press("Tab");
  expect(await page.evaluate(() => [...window.unvisited].map((element) => element.outerHTML))).toEqual([]);
});

// 683 × 384 is a 1366 × 768 screen at 200% zoom.
for (const [width, height] of [[360, 640], [683, 384], [820, 1100], [3840, 2160]]) {
  test(`no page spills sideways at ${width} × ${height}`, async ({ explorer, page }) => {
    await page.setViewportSize({ width, height });
    for (const link of PAGES) {
      await explorer.open(link);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(width);
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true });

  test("touch works, and the plot stays sharp and in view", async ({ explorer, page }) => {
    await explorer.open();
    await explorer.slider("Magnitude").tap({ position: { x: 4, y: 14 } });
    await expect(explorer.box("Magnitude")).toHaveValue("5");
    await explorer.canvas.tap();
    await expect(page).toHaveURL(/t=0\.\d/);
    expect(await explorer.canvas.evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(3);
    await explorer.openRecords(sineFile("sine.csv", 0.01));
    await explorer.button("Remove all records").scrollIntoViewIfNeeded();
    await expect(explorer.canvas).toBeInViewport({ ratio: 0.99 });
  });
});
