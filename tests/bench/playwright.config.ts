import { defineConfig } from "@playwright/test";
import { chromiumLaunch } from "../browsers.ts";

export default defineConfig({
  testMatch: "targets.ts",
  outputDir: "../../target/playwright-bench",
  workers: 1,
  reporter: "dot",
  timeout: 900_000,
  use: { launchOptions: chromiumLaunch(), viewport: { width: 1366, height: 768 }, actionTimeout: 120_000 },
});
