// Turns trunk's output into the static site and the single file: node pack.js FROM TO
//
// Static hosts compress with gzip at best. xz makes the WebAssembly a fifth smaller than that, which
// more than pays for its 9 KB decoder.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";

const [from, to] = process.argv.slice(2);
const glue = `${from}.glue.js`;

/** @param {string} extension @returns {string} the name of trunk's one file of that kind */
function built(extension) {
  const name = readdirSync(from).find((file) => file.endsWith(extension));
  if (!name) throw new Error(`${from} holds no ${extension} file`);
  return name;
}

/** @type {Map<string, string>} */
const serials = new Map();

/**
 * The names that join the script to the WebAssembly end in hashes, which cannot be compressed.
 * Serial numbers of the same length can, and leave every offset in the binary as it was.
 * @param {string} extension @returns {Buffer} that file, with the names changed
 */
function renumbered(extension) {
  const text = readFileSync(join(from, built(extension)), "latin1");
  const renamed = text.replace(/(?<=__wbg_\w+?_)[0-9a-f]{16}/g, (hash) => {
    if (!serials.has(hash)) serials.set(hash, String(serials.size).padStart(hash.length, "0"));
    return serials.get(hash);
  });
  return Buffer.from(renamed, "latin1");
}

/** @param {string} response an expression for the packed WebAssembly's Response @returns {string} a script element */
function loader(response) {
  const contents = `
    import init from ${JSON.stringify(resolve(glue))};
    import { XzReadableStream } from "xz-decompress";
    (async () => {
      const packed = await ${response};
      if (!packed.ok) throw new Error("HTTP " + packed.status);
      await init({ module_or_path: new Response(new XzReadableStream(packed.body)).arrayBuffer() });
    })();`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    alias: { "stream/web": "./scripts/lib/web-streams.js" },
  });
  return `<script type="module">${outputFiles[0].text}</script>`;
}

/** @param {string} scripts @returns {string} trunk's page, with these in place of its own loading */
function page(scripts) {
  const html = readFileSync(join(from, "index.html"), "utf8").replace(/<link[^>]*rel="?(module)?preload[^>]*>/g, "");
  const trunkLoader = /<script type="?module"?>[^]*?<\/script>/;
  if (!trunkLoader.test(html)) throw new Error("trunk's loading script was not found");
  return html.replace(trunkLoader, () => scripts);
}

const xz = ["--check=crc32", "--lzma2=preset=9e,dict=2MiB,lc=4,pb=0"];
const packed = execFileSync("xz", xz, { input: renumbered(".wasm") });
const name = `${built(".wasm")}.xz`;
const embedded = `new Response(Uint8Array.from(atob(document.getElementById("wasm").textContent), (c) => c.charCodeAt(0)))`;

writeFileSync(glue, renumbered(".js"));
rmSync(to, { recursive: true, force: true });
mkdirSync(to);
writeFileSync(join(to, name), packed);
writeFileSync(join(to, "index.html"), page(`<link rel="preload" as="fetch" crossorigin href="${name}">${loader(`fetch("${name}")`)}`));
writeFileSync(join(to, "tripartite.html"), page(`<script id="wasm" type="text/plain">${packed.toString("base64")}</script>${loader(embedded)}`));
