import { commandLine, dataRows, expect, test } from "./explorer.js";

const MODEL = "Joyner & Boore 1982";

test("the first view has four sliders, three references and no scrolling", async ({ explorer, page }) => {
  await explorer.open();
  await expect(page.getByRole("slider")).toHaveCount(4);
  await expect(page.getByRole("checkbox", { checked: true })).toHaveCount(3);
  await expect(explorer.reading(MODEL)).toHaveText(["0.372", "58.1", "9.25"]);
  await expect(explorer.results).toContainText("would exceed it within 6.3 km");
  const overflow = await page.evaluate(() => [...document.querySelectorAll("html, section")].map((e) => e.scrollHeight - e.clientHeight));
  expect(Math.max(...overflow)).toBe(0);
});

for (const [name, key, link] of [
  ["Magnitude", "ArrowRight", "m=6.6"],
  ["Distance", "Home", "d=0&"],
  ["Site class", "ArrowLeft", "site=rock"],
  ["Damping", "End", "damping=30"],
]) {
  test(`the ${name} slider moves the numbers, the canvas and the link`, async ({ explorer, page }) => {
    await explorer.open();
    const before = await explorer.picture();
    await explorer.slider(name).press(key);
    await expect(explorer.reading(MODEL).nth(1)).not.toHaveText("58.1");
    expect(await explorer.picture()).not.toBe(before);
    await expect(page).toHaveURL(new RegExp(link));
    const moved = await explorer.reading(MODEL).allTextContents();
    await page.reload();
    await expect(explorer.reading(MODEL)).toHaveText(moved);
  });
}

test("axes hold still during a drag, and refit once it ends", async ({ explorer, page }) => {
  await explorer.open("m=5&refs=");
  await explorer.picture();
  const axis = () => explorer.canvas.evaluate((canvas) => canvas.getContext("2d").getImageData(0, 0, 55, canvas.height).data.join());
  const [before, box] = [await axis(), await explorer.slider("Magnitude").boundingBox()];
  await page.mouse.move(box.x + 5, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width, box.y + box.height / 2, { steps: 20 });
  await expect(explorer.box("Magnitude")).toHaveValue("8");
  await page.waitForTimeout(700);
  expect((await axis()) === before).toBe(true);
  await page.mouse.up();
  await expect.poll(async () => (await axis()) === before).toBe(false);
});

test("a long drag adds no history and stays under Safari's limit on replaceState", async ({ explorer, page }) => {
  await explorer.open();
  const { calls, seconds, entries } = await explorer.slider("Magnitude").evaluate(async (slider) => {
    const [replace, length, start] = [history.replaceState.bind(history), history.length, performance.now()];
    let calls = 0;
    history.replaceState = (...args) => (calls++, replace(...args));
    for (let step = 0; step <= 120; step++) {
      slider.value = 5 + (step % 31) / 10;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    return { calls, seconds: (performance.now() - start) / 1000, entries: history.length - length };
  });
  expect(entries).toBe(0);
  expect(calls).toBeLessThanOrEqual(1 + (seconds * 100) / 30);
  await expect(page).toHaveURL(/m=7.7&/);
});

test("a box takes a decimal comma, and keeps the last good plot for the rest", async ({ explorer, page }) => {
  await explorer.open("m=7");
  await explorer.box("Magnitude").clear();
  await explorer.box("Magnitude").pressSequentially("6,5");
  await expect(explorer.box("Magnitude")).toHaveValue("6,5");
  for (const typed of ["", "-", "1e9", "NaN"]) {
    await explorer.box("Distance").fill(typed);
    await expect(page.getByText("use a number from 0 to 400 km")).toBeVisible();
    await expect(explorer.reading(MODEL)).toHaveText(["0.372", "58.1", "9.25"]);
  }
  await explorer.slider("Distance").press("Home");
  await expect(explorer.box("Distance")).toHaveValue("0");
  await explorer.box("Damping").fill("99");
  await explorer.button("Reset").click();
  await expect(explorer.box("Damping")).toHaveValue("5");
  await expect(page.getByText("use a number")).toHaveCount(0);
});

test("the cursor follows typing, keys and the pointer", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.box("Period").fill("0.1");
  await expect(explorer.reading(MODEL).nth(1)).toHaveText("11.2");
  await explorer.canvas.press("ArrowLeft");
  await expect(explorer.results).toContainText("covers 0.1–4 s only");
  await explorer.canvas.hover();
  await expect(explorer.box("Period")).toHaveValue(/^0\.[23]/);
  await page.getByRole("heading", { name: "Tripartite" }).hover();
  await expect(explorer.box("Period")).toHaveValue("0.0952");
  await explorer.canvas.click();
  await expect(page).toHaveURL(/t=0\.[23]/);
});

test("cautions, and references that have no such damping, say why", async ({ explorer }) => {
  await explorer.open("m=7.8&d=5&site=rock&damping=15");
  for (const words of ["within 8 km", "Within 25 km", "beyond M 7.7", "defined for 0.5–10% damping only", "stays at 5%"]) {
    await expect(explorer.results).toContainText(words);
  }
});

test("an edited link applies at once, and a broken one names its faults", async ({ explorer, page }) => {
  await explorer.open();
  await page.evaluate(() => (location.hash = "M=7&d=banana&<img src=x>=1&refs=nh,%ZZ"));
  await expect(explorer.box("Magnitude")).toHaveValue("7");
  for (const fault of ["d=banana", "<img src=x>=1", "%ZZ"]) await expect(explorer.problems).toContainText(fault);
  for (const link of ["%", "&&==&", "m=1e999&pin=;;:&sim=seed:-1", "model=fit&view=traces", "sweep=m:1,2&t=0"]) {
    await explorer.open(link);
    await explorer.picture();
    await explorer.expectSane();
  }
});

test("a link that is edited just as a slider moves is not overwritten", async ({ explorer }) => {
  await explorer.open();
  await explorer.slider("Magnitude").evaluate((slider) => {
    slider.value = 7;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    location.hash = "m=5.5";
  });
  await expect(explorer.box("Magnitude")).toHaveValue("5.5");
});

test("the CSV has the command line's numbers", async ({ explorer }) => {
  const link = "m=7.2&d=33&damping=2&with=bssa14,stochastic&refs=rg160,atc3,nh,ec8&t=1.2&sim=m:6;d:20;seed:3";
  await explorer.open(link);
  await expect(explorer.legend).toContainText("Synthetic");
  const csv = await explorer.csv();
  expect(csv).toMatch(/^# Tripartite: http.*m=7.2/);
  expect(dataRows(csv)).toEqual(dataRows(commandLine("spectrum", link)));
});

test("undo takes back a run of slider steps as one, and a reset", async ({ explorer, page }) => {
  await explorer.open("d=40");
  await explorer.box("Damping").pressSequentially("1");
  await explorer.button("Reset").click();
  await expect(explorer.box("Distance")).toHaveValue("10");
  await explorer.button("Undo").click();
  await expect(explorer.box("Distance")).toHaveValue("40");
  await explorer.slider("Magnitude").evaluate((slider) => {
    for (const value of [6.8, 7, 7.2]) {
      slider.value = value;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  await page.keyboard.press("Control+z");
  await expect(explorer.box("Magnitude")).toHaveValue("6.5");
  await page.keyboard.press("Control+Shift+z");
  await expect(explorer.box("Magnitude")).toHaveValue("7.2");
});
