import { defineConfig } from "@playwright/test";
import { chromiumLaunch, findProgram } from "./tests/browsers.ts";

export default defineConfig({
  testDir: "tests",
  outputDir: "target/playwright",
  // The solver and the analysis keep two cores busy in each page.
  workers: process.env.CI ? 2 : 1,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: { viewport: { width: 1366, height: 768 }, actionTimeout: 30_000 },
  projects: [
    { name: "chromium", use: { launchOptions: chromiumLaunch() } },
    {
      name: "firefox",
      grep: /@firefox/,
      use: {
        browserName: "firefox",
        // This channel drives an unpatched Firefox by WebDriver BiDi. Playwright is held at 1.64, because
        // 1.66 sends it a command that Firefox ESR lacks (emulation.setMediaFeaturesOverride).
        channel: "moz-firefox",
        launchOptions: { executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]) },
      },
    },
  ],
});
