// Drives WebKitGTK, the nearest thing to Safari on Linux, through WebDriver on a virtual display.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";

/** @returns {Promise<number>} a port of loopback that nothing uses */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export class WebKit {
  /** Starts the driver and a browser. Call `stop` even if this fails. @param {string} driver WebKitWebDriver's path */
  async start(driver) {
    const port = await freePort();
    this.address = `http://127.0.0.1:${port}`;
    // The display, the driver and the browser form one process group, which `stop` ends.
    this.process = spawn("xvfb-run", ["--auto-servernum", "--server-args=-screen 0 1440x900x24", driver, "--host=127.0.0.1", `--port=${port}`], {
      detached: true,
      stdio: "ignore",
    });
    await once(this.process, "spawn");
    await expect(() => this.send("GET", "/status"), "WebKitWebDriver starts").toPass({ timeout: 30_000 });
    // The driver's default browser is MiniBrowser with --automation, wherever the system keeps it.
    const { sessionId } = await this.send("POST", "/session", { capabilities: {} });
    this.session = `/session/${sessionId}`;
    await this.command("/window/rect", { width: 1366, height: 850 });
  }

  async stop() {
    if (this.session) await this.send("DELETE", this.session).catch(() => {});
    if (this.process?.pid && this.process.exitCode === null) process.kill(-this.process.pid);
  }

  /** @param {string} method @param {string} path @param {object} [body] @returns {Promise<any>} the driver's answer */
  async send(method, path, body) {
    const response = await fetch(this.address + path, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  /** @param {string} path @param {object} [body] @returns {Promise<any>} */
  command = (path, body = {}) => this.send("POST", this.session + path, body);

  /** @param {string} url */
  async open(url) {
    await this.command("/url", { url: "about:blank" });
    await this.command("/url", { url });
  }

  /** @param {Function} script runs in the page @param {unknown[]} args @returns {Promise<any>} */
  evaluate = (script, ...args) => this.command("/execute/sync", { script: `return (${script})(...arguments)`, args });

  /** @param {string} xpath @returns {Promise<string>} the path of that element's commands */
  element = async (xpath) => `/element/${Object.values(await this.command("/element", { using: "xpath", value: xpath }))[0]}`;

  /** @param {string} xpath */
  click = async (xpath) => this.command(`${await this.element(xpath)}/click`);

  /** @param {string} xpath @param {string} text keys to press, or a path for a file input */
  type = async (xpath, text) => this.command(`${await this.element(xpath)}/value`, { text });
}
