// Serves the site as a static host does: every file gzipped, ahead of time.

import { readFileSync, readdirSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";

const CHUNK_BYTES = 8192;
const MEDIA_TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

/** @param {string} folder @returns {Map<string, Buffer>} each file by its name, at gzip's default level */
export function gzippedSite(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return new Map(names.map((name) => [name, gzipSync(readFileSync(join(folder, name)))]));
}

/** @typedef {{ megabitsPerSecond: number, roundTripMs: number }} Network */

/**
 * @param {Network} network
 * @returns {(response: import("node:http").ServerResponse, body: Buffer) => Promise<void>} a function that sends a body
 * after one round trip. The bodies that are being sent share the network's rate.
 */
function pacedSender({ megabitsPerSecond, roundTripMs }) {
  let freeAtMs = 0;
  return async (response, body) => {
    let arrivalMs = performance.now() + roundTripMs;
    for (let start = 0; start < body.length && !response.destroyed; start += CHUNK_BYTES) {
      const chunk = body.subarray(start, start + CHUNK_BYTES);
      // Each arrival is counted from the last one, so a timer that fires late does not lower the rate.
      arrivalMs = Math.max(arrivalMs, freeAtMs) + (8 * chunk.length) / (1000 * megabitsPerSecond);
      freeAtMs = arrivalMs;
      await sleep(Math.max(0, arrivalMs - performance.now()));
      response.write(chunk);
    }
    response.end();
  };
}

/**
 * @param {Map<string, Buffer>} site
 * @param {Network} [network] the network to imitate; without one, files are sent at once
 * @returns {import("node:http").Server} listening on a free port of loopback
 */
export function serve(site, network) {
  const send = network ? pacedSender(network) : (response, body) => response.end(body);
  const server = createServer((request, response) => {
    const name = request.url.slice(1) || "index.html";
    if (!site.has(name)) return response.writeHead(404).end();
    const type = MEDIA_TYPES[extname(name)] ?? "application/octet-stream";
    send(response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip" }), site.get(name));
  });
  return server.listen(0, "127.0.0.1");
}
