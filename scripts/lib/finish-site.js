// Completes Trunk's output. Trunk runs this after each build, before it replaces the previous site.

import { createHash } from "node:crypto";
import { cpSync, readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @param {string} name @returns {string} that file's path in the new site */
const staged = (name) => join(process.env.TRUNK_STAGING_DIR, name);

/** @param {string[]} names files of the new site @returns {string} a hash of their contents */
function contentHash(names) {
  const hash = createHash("sha256");
  for (const name of names) hash.update(readFileSync(staged(name)));
  return hash.digest("hex").slice(0, 16);
}

/** @param {string} text @param {string} old @param {string} replacement @returns {string} */
function replaceOnce(text, old, replacement) {
  const pieces = text.split(old);
  if (pieces.length !== 2) throw new Error(`Expected ${old} once, and found it ${pieces.length - 1} times`);
  return pieces.join(replacement);
}

/** Trunk hashes only the page's file names. With the worker's hashed too, a page can never load another release's worker. */
function hashWorkerNames() {
  const names = ["tripartite-worker.js", "tripartite-worker_bg.wasm"];
  const hash = contentHash(names);
  let page = readFileSync(staged("index.html"), "utf8");
  for (const name of names) {
    const hashed = name.replace("-worker", `-worker-${hash}`);
    renameSync(staged(name), staged(hashed));
    page = replaceOnce(page, `"${name}"`, `"${hashed}"`);
  }
  writeFileSync(staged("index.html"), page);
}

/** Adds the service worker. The release's hash covers every file, so any change makes browsers store the site again. */
function addServiceWorker() {
  const source = readFileSync("web/service-worker.js", "utf8");
  writeFileSync(staged("service-worker.js"), source);
  const names = readdirSync(staged("."), { recursive: true }).filter((name) => statSync(staged(name)).isFile()).sort();
  const release = contentHash(names);
  const files = names.filter((name) => !["index.html", "service-worker.js"].includes(name));
  const filled = replaceOnce(replaceOnce(source, "RELEASE-HASH", release), '["RELEASE-FILES"]', JSON.stringify(files));
  writeFileSync(staged("service-worker.js"), filled);
  const page = readFileSync(staged("index.html"), "utf8");
  writeFileSync(staged("index.html"), replaceOnce(page, "<!-- release -->", `<meta name="release" content="${release}" />`));
}

hashWorkerNames();
cpSync("web/static", staged("."), { recursive: true });
// `trunk serve` would store a large copy of the site at each edit. scripts/run names a Cargo profile.
if (process.env.TRUNK_PROFILE === "release" || process.env.TRUNK_BUILD_CARGO_PROFILE) addServiceWorker();
