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
  test: { include: ["tests/unit/**/*.test.js"], testTimeout: 120_000 },
});
