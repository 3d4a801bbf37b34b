import { expect, fromRoot, test } from "./explorer.js";

test("a verdict names its percentile, its chance and its distances", async ({ explorer }) => {
  await explorer.open("m=5.7&d=10&refs=atc3");
  await expect(explorer.row("ATC-3")).toContainText("median is 0.51× of it at most 4.6% chance of exceeding it at 1 s");
  await explorer.row("ATC-3").click();
  await expect(explorer.curves).toContainText("at no distance, and the 84th percentile within 9.1 km");
});

test("each mismatch has a caution, and one click mends it", async ({ explorer }) => {
  await explorer.open("model=ngaw2&vs30=900&damping=2&refs=atc3,asce7&atc_r=5");
  await expect(explorer.row("ASCE 7")).toContainText("see the caution");
  for (const remedy of ["Set the damping to 5%", "Use soil type S1", "Set R to 1"]) await explorer.button(remedy).click();
  await expect(explorer.cautions.getByRole("listitem")).toHaveCount(1);
  await explorer.button("Remove ATC-3").click();
  await explorer.button("Use the maximum direction").click();
  await expect(explorer.cautions).toBeEmpty();
  await expect.poll(explorer.link).toMatchObject({ damping: "5", atc_soil: "s1", direction: "max" });
});

test("an opened ASCE 7-22 spectrum gets a verdict, in its own direction", async ({ explorer }) => {
  await explorer.open("model=ngaw2&refs=");
  await explorer.openRecords(fromRoot("tests/fixtures/spectra/Multi-Period MCER Spectrum-20260101.csv"));
  await explorer.button("Use the maximum direction").click();
  await expect(explorer.row(/MCER/)).toContainText(/median .* chance of exceeding it at 1 s/s);
});

test("the average shows its members, and the cross-section follows the fault", async ({ explorer, page }) => {
  await explorer.open("m=7&d=0&refs=");
  await expect(page.getByRole("img", { name: /^The rupture dips/ })).toHaveCount(0);
  await expect(explorer.list("Model").locator("optgroup")).toHaveCount(5);
  await explorer.list("Model").selectOption("ngaw2");
  await page.getByLabel("Show its four members").check();
  await expect(explorer.curves.locator(".summary")).toHaveCount(5);
  await explorer.disclose("Fault geometry");
  await explorer.list("Fault type").selectOption("rs");
  await expect(explorer.box("Dip")).toHaveValue("40");
  const section = page.getByRole("img", { name: /^The rupture dips/ });
  await expect(section).toContainText("Rrup 11.5 km");
  await explorer.box("Width").fill("150");
  await expect(explorer.cautions).toContainText("no shallow crustal earthquake");
  await explorer.button("Back to the defaults").click();
  await expect(explorer.cautions).toBeEmpty();
});

test("the conditional mean follows the cursor, and is a target for records", async ({ explorer, page }) => {
  await explorer.open("model=ngaw2&refs=");
  await explorer.add("Conditional mean spectrum");
  await explorer.box("Period").fill("2");
  await expect(explorer.row("Conditional mean")).toContainText("given the 84th percentile at 2 s");
  await expect(explorer.reading("Conditional mean")).toHaveText(await explorer.reading("NGA-West2").innerText());
  await explorer.button("Records").click();
  await explorer.button("Simulate a suite").click();
  await explorer.button("Scale to the target").click();
  await expect(page.getByText("nowhere below 90% of Conditional mean")).toBeVisible();
});
