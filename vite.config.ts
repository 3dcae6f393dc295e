import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative, so that the site works from any folder of a host.
  base: "./",
  build: { target: "es2023", modulePreload: false },
  worker: { format: "iife" },
  test: { include: ["tests/unit/**/*.test.js"] },
});
