// Turns trunk's output into the static site and the single file: node pack.js FROM TO
//
// Static hosts compress with gzip at best. xz makes the WebAssembly a fifth smaller than that, which
// more than pays for its 9 KB decoder.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";

const [from, to] = process.argv.slice(2);

/** @param {string} extension @returns {string} the name of trunk's one file of that kind */
function built(extension) {
  const name = readdirSync(from).find((file) => file.endsWith(extension));
  if (!name) throw new Error(`${from} holds no ${extension} file`);
  return name;
}

/** @param {string} response an expression for the packed WebAssembly's Response @returns {string} a script element */
function loader(response) {
  const contents = `
    import init from ${JSON.stringify(resolve(from, built(".js")))};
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

const xz = ["--check=crc32", "--lzma2=preset=9e,dict=2MiB,lc=4,pb=0", "--stdout", join(from, built(".wasm"))];
const packed = execFileSync("xz", xz);
const name = `${built(".wasm")}.xz`;
const embedded = `new Response(Uint8Array.from(atob(document.getElementById("wasm").textContent), (c) => c.charCodeAt(0)))`;

rmSync(to, { recursive: true, force: true });
mkdirSync(to);
writeFileSync(join(to, name), packed);
writeFileSync(join(to, "index.html"), page(`<link rel="preload" as="fetch" crossorigin href="${name}">${loader(`fetch("${name}")`)}`));
writeFileSync(join(to, "tripartite.html"), page(`<script id="wasm" type="text/plain">${packed.toString("base64")}</script>${loader(embedded)}`));
