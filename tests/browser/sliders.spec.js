import { commandLine, dataRows, expect, test } from "./explorer.js";

const MODEL = "Joyner & Boore 1982";

test("the first view says what it means, lists each curve once, and does not scroll", async ({ explorer, page }) => {
  await explorer.open();
  await expect(page.getByText("A 1 s building, 10 km from an M 6.5 on soil, sways about 9.2 cm and feels 0.37 g (median).")).toBeVisible();
  await expect(explorer.curves.locator(".name")).toHaveText([MODEL, "Reg Guide 1.60", "ATC-3", "Newmark-Hall"]);
  await expect(page.getByText("ATC-3").filter({ visible: true })).toHaveCount(1);
  await expect(explorer.row("Newmark-Hall")).toContainText("shape only: exceeds it at 0.1–0.45 s");
  const overflow = await page.evaluate(() => [...document.querySelectorAll("html, section, .findings")].map((e) => e.scrollHeight - e.clientHeight));
  expect(Math.max(...overflow)).toBe(0);
  for (const [quantity, value] of [["PSV", "58.1 cm/s"], ["SD", "9.25 cm"], ["PSA", "0.372 g"]]) {
    await explorer.list("Value").selectOption(quantity);
    await expect(explorer.reading(MODEL)).toHaveText(value);
  }
  await explorer.row("ATC-3").click();
  await expect(explorer.curves).toContainText("would exceed it within 6.3 km");
});

test("an engineer's scenario takes eleven actions", async ({ explorer }) => {
  await explorer.open();
  const actions = [
    () => explorer.list("Model").selectOption("bssa14"),
    () => explorer.box("Magnitude").fill("7"),
    () => explorer.box("Distance").fill("15"),
    () => explorer.button("NEHRP class D").click(),
    () => explorer.box("Percentile").fill("84"),
    () => explorer.box("Period").fill("1.2"),
    () => explorer.box("Damping").fill("2"),
    () => explorer.button("Add a curve").click(),
    () => explorer.button("ASCE 7").click(),
    () => explorer.box("SDS").fill("1.3"),
    () => explorer.box("SD1").fill("0.72"),
  ];
  expect(actions).toHaveLength(11);
  for (const action of actions) await action();
  await expect(explorer.reading("ASCE 7")).toHaveText("0.600 g");
  await expect(explorer.curves).toContainText("ASCE 7 (at 5%)");
  await expect.poll(explorer.link).toMatchObject({ m: "7", d: "15", vs30: "260", percentile: "84", t: "1.2", damping: "2", sds: "1.3" });
});

test("a track is solid where the model has data", async ({ explorer, page }) => {
  await explorer.open("model=bjf97");
  // Its data run from M 5.5 to 7.5, on a slider from 5 to 8.
  const ends = await page.locator(".rail > div").first().evaluate(({ style }) => [style.left, style.right].map(parseFloat));
  ends.forEach((percent) => expect(percent).toBeCloseTo(100 / 6, 1));
});

test("nothing moves when a caution comes", async ({ explorer }) => {
  await explorer.open();
  const places = () => Promise.all([explorer.canvas, explorer.row("Newmark-Hall"), explorer.slider("Damping")].map((each) => each.boundingBox()));
  const before = await places();
  await explorer.slider("Magnitude").press("End");
  await expect(explorer.cautions).toBeInViewport();
  await expect(explorer.cautions).toContainText("beyond M 7.7");
  expect(await places()).toEqual(before);
});

for (const [name, key, link] of [
  ["Magnitude", "ArrowRight", "m=6.6"],
  ["Distance", "Home", "d=0&"],
  ["Site class", "ArrowLeft", "site=rock"],
  ["Percentile", "End", "percentile=99"],
  ["Period", "ArrowRight", "t=1.1"],
  ["Damping", "End", "damping=30"],
]) {
  test(`the ${name} slider moves the numbers, the canvas and the link`, async ({ explorer, page }) => {
    await explorer.open();
    const before = await explorer.picture();
    await explorer.slider(name).press(key);
    await expect(explorer.reading(MODEL)).not.toHaveText("0.372 g");
    expect(await explorer.picture()).not.toBe(before);
    await expect(page).toHaveURL(new RegExp(link));
    const moved = await explorer.reading(MODEL).allTextContents();
    await page.reload();
    await expect(explorer.reading(MODEL)).toHaveText(moved);
  });
}

/** @returns {Promise<() => Promise<string[]>>} gives the words that have been drawn since */
async function watchText(page) {
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.written = [];
    CanvasRenderingContext2D.prototype.fillText = function (words, ...place) {
      window.written.push(words);
      return fillText.call(this, words, ...place);
    };
  });
  return () => page.evaluate(() => window.written);
}

test("axes hold still during a drag, and refit once it ends", async ({ explorer, page }) => {
  await explorer.open("m=5&refs=&view=psa");
  await explorer.picture();
  const [written, box] = [await watchText(page), await explorer.slider("Magnitude").boundingBox()];
  await page.mouse.move(box.x + 5, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width, box.y + box.height / 2, { steps: 20 });
  await expect(explorer.box("Magnitude")).toHaveValue("8");
  await page.waitForTimeout(700);
  expect(await written()).not.toContain("Period (s)");
  await page.mouse.up();
  await expect.poll(written).toContain("Period (s)");
});

test("a linear axis shrinks again with its curves", async ({ explorer, page }) => {
  await explorer.open("view=psa");
  await explorer.button("Pin this curve").click();
  await explorer.box("Magnitude").fill("7.5");
  await expect(page).toHaveURL(/m=7.5/);
  const written = await watchText(page);
  await explorer.box("Magnitude").fill("6");
  await expect.poll(written).toContain("Period (s)");
  expect(await written()).not.toContain("4");
});

test("the plot names its curves and the values at its guides, and every page reads under the pointer", async ({ explorer, page }) => {
  await explorer.open("t=2");
  const written = await watchText(page);
  await explorer.box("Period").fill("1");
  await expect.poll(written).toEqual(expect.arrayContaining([MODEL, "ATC-3", "1 s", "58.1 cm/s", "0.372 g", "9.25 cm"]));
  for (const [link, reading] of [["view=attenuation", /km, .* g$/], ["page=site&panel=profile", /m\/s, .* m$/], ["page=fit", /km, .* cm\/s$/]]) {
    await page.evaluate((fragment) => (location.hash = fragment), link);
    await expect.poll(async () => (await explorer.canvas.hover(), await written())).toContainEqual(expect.stringMatching(reading));
  }
});

test("the wheel zooms, a drag pans, limits can be typed, and Fit undoes them all", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.picture();
  const limits = () => ["x_min", "x_max", "y_min", "y_max"].map((key) => Number(explorer.link()[key]));
  await explorer.canvas.hover();
  await page.mouse.wheel(0, -400);
  await expect.poll(() => Math.log10(limits()[1] / limits()[0])).toBeCloseTo(1.5, 2);
  const [before, box] = [limits(), await explorer.canvas.boundingBox()];
  await page.mouse.move(box.x + 200, box.y + 200);
  await page.mouse.down();
  await page.mouse.move(box.x + 300, box.y + 200, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => limits()[0]).toBeLessThan(0.7 * before[0]);
  expect(limits()[2]).toBeCloseTo(before[2], 1);
  await explorer.disclose("Axes");
  await page.getByRole("group", { name: "Period (s)" }).getByLabel("To").clear();
  await page.keyboard.type("0.001");
  await expect(page).toHaveURL(/x_max=0.001/);
  await expect(page.getByText("the lower limit must be below the upper")).toBeVisible();
  await explorer.button("Fit the axes").click();
  await expect(page).not.toHaveURL(/x_min/);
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
    await expect(page.getByText("use a number from 0 to 1000 km")).toBeVisible();
    await expect(explorer.reading(MODEL)).toHaveText("0.372 g");
  }
  await explorer.slider("Distance").press("Home");
  await expect(explorer.box("Distance")).toHaveValue("0");
  await explorer.box("Damping").fill("99");
  await explorer.button("Reset").click();
  await expect(explorer.box("Damping")).toHaveValue("5");
  await expect(page.getByText("use a number")).toHaveCount(0);
});

test("the cursor follows typing, keys and the pointer, and snaps to round periods", async ({ explorer, page }) => {
  await explorer.open();
  const heading = page.getByRole("heading", { name: /^Curves/ });
  await explorer.box("Period").fill("0.1");
  await expect(explorer.reading(MODEL)).toHaveText("0.716 g");
  await explorer.canvas.press("ArrowLeft");
  await expect(page.getByText("gives no value for a 0.09 s building: it covers 0.1 to 4 s")).toBeVisible();
  await explorer.canvas.hover();
  await expect(heading).toHaveText(/at 0\.(22|25|3) s/);
  await page.getByRole("heading", { name: "Tripartite" }).hover();
  await expect(heading).toHaveText(/at 0\.09 s/);
  await explorer.canvas.click();
  await expect(page).toHaveURL(/t=0\.(22|25|3)$/);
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
  await expect(explorer.curves).toContainText("Synthetic");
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
  await explorer.button("Redo").click();
  await expect(explorer.box("Magnitude")).toHaveValue("7.2");
});
