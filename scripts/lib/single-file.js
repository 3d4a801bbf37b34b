// Adds tripartite.html, the whole site as one file, to trunk's output: node single-file.js FOLDER

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const PRELOAD_LINKS = /<link[^>]*rel="(module)?preload"[^>]*>/g;
const SITE_ONLY = /<!-- site only -->[^]*?<!-- \/site only -->/g;
const TRUNK_LOADER = /<script type="module">[^]*?<\/script>/;

const site = resolve(process.argv[2]);

/** @param {RegExp} pattern @returns {string} the path of the site's one file whose name matches */
function siteFile(pattern) {
  const names = readdirSync(site).filter((name) => pattern.test(name));
  if (names.length !== 1) throw new Error(`Expected one file like ${pattern} in ${site}, and found ${names.length}`);
  return join(site, names[0]);
}

/** @param {string} id @param {string} path @returns {string} an inert element that holds the file, gzipped, in base64 */
function embedded(id, path) {
  return `<script id="${id}" type="text/plain">${gzipSync(readFileSync(path)).toString("base64")}</script>`;
}

/** @returns {string} a script element that holds the loader and wasm-bindgen's JavaScript */
function loader() {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL("single-file-loader.js", import.meta.url))],
    alias: { "wasm-bindings": siteFile(/^tripartite-[0-9a-f]+\.js$/) },
    bundle: true,
    format: "esm",
    write: false,
  });
  return `<script type="module">${outputFiles[0].text}</script>`;
}

const page = readFileSync(join(site, "index.html"), "utf8")
  .replace(PRELOAD_LINKS, "")
  .replace(SITE_ONLY, "")
  // Firefox gained DecompressionStream in version 113.
  .replace("Firefox 98,", "Firefox 113,");
if (!TRUNK_LOADER.test(page)) throw new Error("trunk's loading script was not found");

// The files come last, so that the loading message shows while the browser reads them.
const files = [
  embedded("embedded-wasm", siteFile(/^tripartite-[0-9a-f]+_bg\.wasm$/)),
  embedded("embedded-licences", join(site, "licences.html")),
  // The launcher asks for the worker's files by name.
  ...[/^tripartite-worker-.*\.js$/, /^tripartite-worker-.*\.wasm$/].map(siteFile).map((path) => embedded(basename(path), path)),
].join("");
writeFileSync(join(site, "tripartite.html"), page.replace("</body>", `${files}</body>`).replace(TRUNK_LOADER, loader));
