import { expect, sineFile, test } from "./explorer.js";

/** Runs in the page: `count` seeded actions on whatever controls are there. Returns what went wrong. */
async function act({ seed, count, record }) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const typed = ["", "0", "-1", "0,5", "1.2", "2", "5.5", "7", "30", "250", "1e99", "x", "<i>"];
  // These leave the page, or need a user's own gesture.
  const leaves = /^(Print|Present|Download|Figure as|Save|Period and|Factors as|Deaggregation as|Zip of|Export coeff|Copy)/;
  const fire = (element, ...types) => types.forEach((type) => element.dispatchEvent(new Event(type, { bubbles: true })));
  for (let step = 0; step < count; step++) {
    const scope = document.querySelector("dialog[open]") ?? document;
    const controls = [...scope.querySelectorAll("button, input, select, textarea, canvas, summary")];
    const element = pick(controls.filter((each) => !each.disabled && !leaves.test(each.textContent) && !each.closest("dialog:not([open])")));
    if (element.type === "range") element.value = +element.min + random() * (element.max - element.min);
    if (element.type === "text" || element.type === "textarea") element.value = pick(typed);
    if (element.tagName === "SELECT") element.selectedIndex = Math.floor(random() * element.length);
    if (element.type === "file") {
      const transfer = new DataTransfer();
      transfer.items.add(new File([record.slice(0, random() * record.length)], "cut.csv"));
      element.files = transfer.files;
    }
    if (element.tagName === "CANVAS") element.dispatchEvent(new KeyboardEvent("keydown", { key: pick(["ArrowLeft", "ArrowRight", "+", "-"]), bubbles: true }));
    else if (["BUTTON", "SUMMARY"].includes(element.tagName) || element.type === "checkbox") element.click();
    else fire(element, "input", "change");
    await new Promise((resolve) => setTimeout(resolve));
    if (/NaN|\binf\b|internal error/.test(document.querySelector(".app").textContent + document.querySelector("#startup").textContent)) {
      return `${location.hash} after ${element.outerHTML}`;
    }
  }
  return "";
}

test("2,000 random actions leave no error, no NaN and no steady growth in memory", async ({ explorer, page }) => {
  test.setTimeout(900_000);
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = async (...args) => {
      const made = await instantiate(...args);
      window.wasmMemory = (made.instance ?? made).exports.memory;
      return made;
    };
  });
  await explorer.open();
  const [session, record, samples] = [await page.context().newCDPSession(page), String(sineFile("", 0.1, 1000).buffer), []];
  for (let round = 1; round <= 8; round++) {
    expect(await page.evaluate(act, { seed: 1982 * round, count: 250, record })).toBe("");
    // Each sample is taken on the same first view, so that only what has leaked differs.
    await page.evaluate(() => {
      document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
      document.querySelectorAll("details").forEach((details) => (details.open = false));
      document.querySelectorAll("[aria-expanded=true]").forEach((button) => button.click());
      location.hash = "m=6.5";
    });
    await expect(explorer.box("Magnitude")).toHaveValue("6.5");
    await page.waitForTimeout(600);
    for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes }] = [await session.send("Runtime.getHeapUsage"), await session.send("Memory.getDOMCounters")];
    samples.push({ nodes, script: usedSize, wasm: await page.evaluate(() => window.wasmMemory.buffer.byteLength) });
  }
  await explorer.expectSane();
  // The script heap settles once its code is compiled. The other two step up and down with what was last open.
  const late = samples.slice(3);
  expect(late.at(-1).script, JSON.stringify(samples)).toBeLessThan(1.15 * late[0].script);
  for (const kind of ["nodes", "wasm"]) {
    expect(samples.slice(2).every((sample, index) => sample[kind] > samples[index + 1][kind]), JSON.stringify(samples)).toBe(false);
  }
  expect(late.at(-1).nodes).toBeLessThan(2 * late[0].nodes);
});
