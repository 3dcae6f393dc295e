// The built site under the documented policy, and a browser that stays open from test to test.

import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { preview } from "vite";
import { DRIVERS } from "./drivers.js";
import { Processes } from "./processes.js";
import { Tab } from "./tab.js";

export { FIGURE_1 } from "../links.js";
export const ONE_FILE = pathToFileURL(resolve("dist/relayline.html")).href;
export const DESK = { width: 1366, height: 768 };
/** Firefox's window gets no narrower. The layout is that of a phone. */
export const NARROW = { width: 500, height: 844 };

const POLICY = /^default-src .*$/m.exec(readFileSync("docs/sharing.md", "utf8"))[0];

export const test = base.extend({
  engine: ["webkit", { option: true, scope: "worker" }],
  features: [[], { option: true, scope: "worker" }],

  address: [
    async ({ engine: _ }, use) => {
      const headers = { "content-security-policy": POLICY };
      const server = await preview({ preview: { host: "127.0.0.1", port: 0, headers }, logLevel: "silent" });
      await use(server.resolvedUrls.local[0]);
      await server.close();
    },
    { scope: "worker" },
  ],

  send: [
    async ({ engine, features }, use) => {
      const processes = new Processes();
      try {
        await use(await DRIVERS[engine](processes, features));
      } finally {
        await processes.stop();
      }
    },
    { scope: "worker" },
  ],

  tab: async ({ send, address }, use, info) => {
    const tab = new Tab(send, address);
    await tab.resize(DESK);
    await use(tab);
    if (info.status !== info.expectedStatus) {
      writeFileSync(info.outputPath("failure.png"), await send("TakeScreenshot", { full: false }), "base64");
    }
    await send("ReleaseActions");
    const faults = await tab.run(() => window.faults ?? []);
    await tab.visit("about:blank");
    expect(faults).toEqual([]);
  },
});

export { expect };
