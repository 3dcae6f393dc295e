// Playwright only runs these tests. The browsers are the system's own, driven through WebDriver.

import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../../test-results/engines",
  forbidOnly: true,
  workers: 1,
  reporter: "dot",
  timeout: 180_000,
  expect: { timeout: 30_000 },
  projects: [
    { name: "webkit", use: { engine: "webkit" }, testIgnore: "outdated.spec.js" },
    { name: "firefox", use: { engine: "firefox" }, testIgnore: "outdated.spec.js" },
    // Without `popover`, WebKit is like Safari 16.
    { name: "outdated", use: { engine: "webkit", features: ["-PopoverAttribute"] }, testMatch: "outdated.spec.js" },
  ],
});
