import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests/browser",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: "dot",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  projects: [
    { name: "quick", grepInvert: /@slow|latex\.spec/ },
    { name: "sweeps", grep: /@slow/ },
    { name: "latex", testMatch: "latex.spec.js" },
  ],
  use: {
    viewport: { width: 1366, height: 768 },
    // An emulated GPU only costs time.
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: ["--disable-background-networking", "--disable-gpu", "--disable-software-rasterizer"],
    },
  },
});
