// The built site on a free port, and a Chromium to look at it.

import { chromium } from "@playwright/test";
import { preview } from "vite";

export async function openSite(outDir = "dist") {
  const server = await preview({ build: { outDir }, preview: { host: "127.0.0.1", port: 0 }, logLevel: "silent" });
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-background-networking"],
  });
  async function close() {
    await browser.close();
    await server.close();
  }
  return { browser, address: server.resolvedUrls?.local[0] ?? "", close };
}
