// The files that the benchmark opens.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

export const PAIR_PATHS = ["067", "337"].map((azimuth) => `../shared/records/peer/RSN763_LOMAP_GIL${azimuth}.AT2`);
export const hasPair = PAIR_PATHS.every((path) => existsSync(path));

/** @param {string} name @param {string} text @returns {string} the path that it was written to */
function upload(name, text) {
  mkdirSync("target/benchmark", { recursive: true });
  writeFileSync(`target/benchmark/${name}`, text);
  return `target/benchmark/${name}`;
}

/** @param {number} component 0 or 1 @param {number} repeats @returns {string} a file of the record, that many times over */
export function record(component, repeats) {
  const lines = readFileSync(PAIR_PATHS[component], "utf8").trimEnd().split("\n");
  const head = lines.slice(0, 4).join("\n").replace("7999", String(7999 * repeats));
  return upload(`${component}.AT2`, `${head}\n${`${lines.slice(4).join("\n")}\n`.repeat(repeats)}`);
}

/** @param {number} count @returns {string[]} the files of that many copies of the pair, each its own recording */
export function suite(count) {
  const copy = (path, number) => upload(`${number}_${path.slice(-7)}`, readFileSync(path, "utf8").replace("Gilroy", `Station ${number}`));
  return Array.from({ length: count }, (_, number) => PAIR_PATHS.map((path) => copy(path, number))).flat();
}

/** @returns {string} a file of 20,000 seeded, noisy rows of 500 events */
export function flatfile() {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const rows = ["event,mag,dist,soil,pga_g"];
  for (let event = 0; event < 500; event++) {
    const [magnitude, offset] = [5 + event / 200, 0.4 * (random() - 0.5)];
    for (let station = 0; station < 40; station++) {
      const [km, soil] = [200 * random() ** 2, station % 2];
      const r = Math.hypot(km, 7);
      const logPga = -1 + 0.25 * magnitude - Math.log10(r) - 0.0025 * r + 0.1 * soil + offset + 0.7 * (random() - 0.5);
      rows.push([event, magnitude, km.toFixed(2), soil, (10 ** logPga).toPrecision(5)].join());
    }
  }
  return upload("flatfile.csv", rows.join("\n"));
}
