import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative, so that the site works from any folder of a host.
  base: "./",
  // One classic script, because a sandboxed frame and a page on disk cannot load modules.
  build: {
    target: "es2023",
    modulePreload: false,
    cssCodeSplit: false,
    rolldownOptions: { output: { format: "iife" } },
  },
  worker: { format: "iife" },
  test: { include: ["tests/unit/**/*.test.js"], testTimeout: 120_000 },
});
