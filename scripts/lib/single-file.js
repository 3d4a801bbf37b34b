// Adds tripartite.html, the whole site as one file, to trunk's output: node single-file.js FOLDER

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const PRELOAD_LINKS = /<link[^>]*rel="(module)?preload"[^>]*>/g;
const TRUNK_LOADER = /<script type="module">[^]*?<\/script>/;

const site = resolve(process.argv[2]);

/** @param {string} ending @returns {string} the path of the site's one file whose name ends so */
function siteFile(ending) {
  const names = readdirSync(site).filter((name) => name.endsWith(ending));
  if (names.length !== 1) throw new Error(`Expected one ${ending} file in ${site}, and found ${names.length}`);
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
    alias: { "wasm-bindings": siteFile(".js") },
    bundle: true,
    format: "esm",
    write: false,
  });
  return `<script type="module">${outputFiles[0].text}</script>`;
}

const page = readFileSync(siteFile("index.html"), "utf8").replace(PRELOAD_LINKS, "");
if (!TRUNK_LOADER.test(page)) throw new Error("trunk's loading script was not found");

// The files come last, so that the loading message shows while the browser reads them.
const files = embedded("embedded-wasm", siteFile(".wasm")) + embedded("embedded-licences", siteFile("licences.html"));
writeFileSync(join(site, "tripartite.html"), page.replace("</body>", `${files}</body>`).replace(TRUNK_LOADER, loader));
