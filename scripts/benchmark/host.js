// Serves the site as a static host does: every file gzipped, ahead of time.

import { readFileSync, readdirSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const MEDIA_TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

/** @param {string} folder @returns {Map<string, Buffer>} each file by its name, at gzip's default level */
export function gzippedSite(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return new Map(names.map((name) => [name, gzipSync(readFileSync(join(folder, name)))]));
}

/** @param {Map<string, Buffer>} site @returns {import("node:http").Server} listening on a free port of loopback */
export function serve(site) {
  const server = createServer((request, response) => {
    const name = request.url.slice(1) || "index.html";
    if (!site.has(name)) return response.writeHead(404).end();
    const type = MEDIA_TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip" }).end(site.get(name));
  });
  return server.listen(0, "127.0.0.1");
}
