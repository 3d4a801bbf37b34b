import AxeBuilder from "@axe-core/playwright";
import { expect, sineFile, test, textFile } from "./explorer.js";

const violations = async (page) =>
  (await new AxeBuilder({ page }).analyze()).violations.map((found) => `${found.id}: ${found.nodes.map((node) => node.target)}`);
const PAGES = ["", "m=7&pin=m:6&lesson=oscillator&view=oscillator&sim=m:6;seed:1&bad=key", "view=table", "view=factors", "lesson=buildings", "embed=on&title=Mine", "model=bssa14&sweep=m&x_min=0.1", "page=hazard", "page=hazard&hazard_view=spectrum&model=bj91", "lesson=sigma-and-hazard", "page=records", "page=records&refs=asce7&sim=m:6;seed:1;pair:on", "page=records&records_view=processing&sim=m:6;seed:1;highpass:0.2", "lesson=equal-displacement", "page=site", "page=site&panel=profile", "page=fit", "page=fit&simulated=on"];

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no violation in the ${colorScheme} theme`, async ({ explorer, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    for (const link of PAGES) {
      await explorer.open(link);
      await explorer.idle();
      // Disclosures fill as they open, and some hold more of them.
      for (let depth = 0; depth < 2; depth++) {
        await page.evaluate(() => document.querySelectorAll("details:not(.menu)").forEach((details) => (details.open = true)));
        await page.waitForTimeout(50);
      }
      await explorer.idle();
      expect(await violations(page), link).toEqual([]);
    }
  });
}

test("axe finds no violation in menus, dialogs or the presentation", async ({ explorer, page }) => {
  await explorer.open();
  const openers = [
    () => explorer.button("Lessons").click(),
    () => explorer.row("ATC-3").click(),
    () => explorer.button("Add a curve").click(),
    () => explorer.disclose("Axes"),
    () => explorer.button("About this model").click(),
    () => explorer.choose("Export", "Title, text and embedding…"),
    () => explorer.disclose("Export"),
    () => explorer.button("Help").click(),
    () => explorer.add("Paste…"),
    () => explorer.openRecords(textFile("bare.txt", "1\n-2\n3\n".repeat(50))).then(() => page.getByRole("dialog").waitFor()),
    () => explorer.button("Hazard").click().then(() => explorer.button(/^Fault 2/).click()).then(() => explorer.disclose("Place and shape")),
    () => explorer.button("Present").click(),
  ];
  for (const open of openers) {
    await open();
    await explorer.idle();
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
      await explorer.idle();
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
    await expect(page.getByText(/^A 0\.\d+.s building.* feels/)).toBeInViewport({ ratio: 0.99 });
    expect(await explorer.canvas.evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(3);
    await explorer.openRecords(sineFile("sine.csv", 0.01));
    await explorer.button("Remove all records").scrollIntoViewIfNeeded();
    await expect(explorer.canvas).toBeInViewport({ ratio: 0.99 });
  });

  test("two fingers zoom", async ({ explorer, page }) => {
    await explorer.open();
    await explorer.picture();
    const [{ x, y }, session] = [await explorer.canvas.boundingBox(), await page.context().newCDPSession(page)];
    const fingers = (spread) => [-spread, spread].map((offset, id) => ({ id, x: x + 200 + offset, y: y + 150 }));
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(40) });
    for (const spread of [60, 70, 80]) await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(spread) });
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(() => Math.log10(explorer.link().x_max / explorer.link().x_min)).toBeCloseTo(1.5, 1);
  });

  test("the last lesson can be reached", async ({ explorer, page }) => {
    await explorer.open();
    await explorer.button("Lessons").tap();
    await page.getByRole("dialog").getByRole("button").last().tap();
    await expect(explorer.lesson).toContainText("37 of 37");
  });

  test("on its side, the plot is tall enough", async ({ explorer, page }) => {
    await page.setViewportSize({ width: 844, height: 390 });
    await explorer.open();
    expect((await explorer.canvas.boundingBox()).height).toBeGreaterThan(280);
    await expect(explorer.canvas).toBeInViewport({ ratio: 0.97 });
  });
});
