import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/lib/chromium.js";

// The release build, from a sub-path, as a static host would serve it.
const port = 8391;
const base = "/some/sub-path/";

export default defineConfig({
  testDir: "tests/browser",
  timeout: 400_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}${base}`,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    launchOptions,
  },
  webServer: {
    command: `node scripts/lib/static-server.js ${port} ${base}`,
    port,
  },
});
