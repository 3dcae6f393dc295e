import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative, so that the site works from any folder of a host.
  base: "./",
  publicDir: "www/public",
  // One classic script, because a sandboxed frame and a page on disk cannot load modules.
  build: {
    // The oldest supported browsers, as named in docs/sharing.md and www/public/outdated.js.
    target: ["safari17", "ios17", "firefox126", "chrome117", "edge117"],
    modulePreload: false,
    cssCodeSplit: false,
    rolldownOptions: { output: { format: "iife" } },
  },
  worker: { format: "iife" },
  test: {
    testTimeout: 120_000,
    maxWorkers: "100%",
    projects: [
      { extends: true, test: { name: "parts", include: ["tests/unit/*.test.js"] } },
      // Each of these tests starts a page of its own, so their files can share its compiled script.
      { extends: true, test: { name: "page", include: ["tests/unit/page/*.test.js"], isolate: false } },
    ],
  },
});
