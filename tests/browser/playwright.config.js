import { defineConfig } from "@playwright/test";

const port = process.env.TEST_PORT ?? "8713";

export default defineConfig({
  outputDir: "test-results",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    // The site is served from a sub-path, as GitHub Pages serves it.
    baseURL: `http://127.0.0.1:${port}/dist/`,
    viewport: { width: 1366, height: 768 },
    // A service worker would hide requests from the tests that count or route them. offline.spec.js allows it.
    serviceWorkers: "block",
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
  webServer: {
    command: `node scripts/lib/serve.js . ${port}`,
    cwd: "../..",
    url: `http://127.0.0.1:${port}/dist/`,
  },
});
