// The benchmarks that run in Chromium.

import { readFileSync } from "node:fs";
import { openSite } from "../scripts/site.mjs";

const FRAMES = 240;
const ROUNDS = 3;

/**
 * Runs `work` on the built site, with the bare wasm bindings beside it under /wasm.
 * @template T
 * @param {(page: import("@playwright/test").Page, address: string) => Promise<T>} work
 */
async function withPage(work) {
  const { browser, address, close } = await openSite();
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.route("**/wasm/*", (route) => route.fulfill({ path: `www${new URL(route.request().url()).pathname}` }));
    return await work(page, address);
  } finally {
    await close();
  }
}

/** @type {(files: string[]) => Promise<{ verdict: string, seconds: number }[]>} */
export const solveInBrowser = (files) =>
  withPage(async (page, address) => {
    await page.goto(address);
    /** @type {{ verdict: string, seconds: number }[]} */
    const fastest = [];
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, file] of files.entries()) {
        const result = await page.evaluate(timeSolver, {
          text: readFileSync(file, "utf8"),
          bindings: "/wasm/relayline.js",
        });
        if (result.seconds < (fastest[index]?.seconds ?? Number.POSITIVE_INFINITY)) fastest[index] = result;
      }
    }
    return fastest;
  });

/** @param {{ text: string, bindings: string }} input */
async function timeSolver({ text, bindings }) {
  const wasm = await import(bindings);
  await wasm.default({ module_or_path: bindings.replace(".js", "_bg.wasm") });
  const { source, target, agents } = wasm.readFile(new TextEncoder().encode(text));
  const solver = new wasm.Solver(() => {});
  let [verdict, seconds] = ["", Number.POSITIVE_INFINITY];
  for (const started = performance.now(); performance.now() - started < 400; ) {
    // All agents anew, or the solver would keep them sorted.
    solver.patch({ source, target, start: 0, removed: verdict ? agents.length : 0, added: agents });
    verdict = solver.verdict(10).kind;
    seconds = Math.min(seconds, solver.seconds);
  }
  solver.free();
  return { verdict, seconds };
}

/** For each agent of each file, the seconds that its leeway takes. One that the page's 4 s leave open takes forever. */
export const leewayInBrowser = (/** @type {string[]} */ files) =>
  withPage(async (page, address) => {
    await page.goto(address);
    const texts = files.map((file) => readFileSync(file, "utf8"));
    return page.evaluate(timeLeeway, { texts, bindings: "/wasm/relayline.js" });
  });

/** @type {(input: { texts: string[], bindings: string }) => Promise<number[]>} */
async function timeLeeway({ texts, bindings }) {
  const wasm = await import(bindings);
  await wasm.default({ module_or_path: bindings.replace(".js", "_bg.wasm") });
  return texts.flatMap((text) => {
    const { source, target, agents } = wasm.readFile(new TextEncoder().encode(text));
    const solver = new wasm.Solver(() => {});
    solver.patch({ source, target, start: 0, removed: 0, added: agents });
    return [...agents.keys()].map((agent) => {
      const started = performance.now();
      const isOpen = solver.leeway(4, agent).unknown.length > 0;
      return isOpen ? Number.POSITIVE_INFINITY : (performance.now() - started) / 1000;
    });
  });
}

/** @type {(page: import("@playwright/test").Page, family: string, agents: number) => Promise<void>} */
async function generate(page, family, agents) {
  await page.getByRole("button", { name: /^Examples/ }).click();
  await page.getByRole("combobox", { name: "Kind" }).selectOption(family);
  await page.getByRole("spinbutton", { name: "Agents" }).fill(`${agents}`);
  await page.getByRole("button", { name: "Generate" }).click();
}

/** For a newly loaded page, the milliseconds until each of the list's first agents shows its leeway. */
export const measureLeeway = (/** @type {string} */ family, /** @type {number} */ agents) =>
  withPage(async (page, address) => {
    await page.goto(address);
    await generate(page, family, agents);
    await page.waitForTimeout(2500);
    return page.evaluate(async () => {
      const times = [];
      for (const field of document.querySelectorAll("input[aria-label^='Position of a']")) {
        const start = await new Promise(requestAnimationFrame);
        /** @type {HTMLElement} */ (field).focus();
        const name = field.ariaLabel?.replace("Position of ", "") ?? "";
        let now = await new Promise(requestAnimationFrame);
        while (!document.querySelector("[data-testid=leeway]")?.textContent.includes(name))
          now = await new Promise(requestAnimationFrame);
        if (times.push(now - start) === 12) break;
      }
      return times;
    });
  });

export const measurePage = () =>
  withPage(async (page, address) => {
    const loaded = ["index.html"];
    page.on("request", (request) => loaded.push(request.url().replace(address, "")));
    const settled = () => page.waitForSelector("[data-verdict$=feasible]");
    await page.goto(address);
    await settled();
    const firstLoad = loaded.filter((path) => path !== "");

    const rows = [];
    for (const [gesture, view, family, agents] of /** @type {const} */ ([
      ["Drag", "Edit", "uniform", 1000],
      ["Drag", "Edit", "depots", 1000],
      ["Drag", "Scan", "uniform", 1000],
      ["Drag", "Deliver", "uniform", 1000],
      ["Drag", "Edit", "uniform", 100_000],
      ["Pan", "Edit", "uniform", 100_000],
      ["Pan", "Edit", "uniform", 200_000],
    ])) {
      await generate(page, family, agents);
      await page.getByRole("tab", { name: view }).click();
      await settled();
      await page.waitForTimeout(2500);
      await page.mouse.click(300, 200);
      const box = await page.getByRole("slider", { name: /position$/ }).boundingBox();
      const [x, y] = gesture === "Drag" && box ? [box.x + box.width / 2, box.y + box.height / 2] : [300, 690];
      await page.mouse.move(x, y);
      await page.mouse.down();
      const { gaps } = await page.evaluate(moveEachFrame, { x, y, frames: FRAMES });
      const waits = gesture === "Drag" ? await page.evaluate(awaitVerdicts, { x, y, moves: 40 }) : [];
      await page.mouse.up();
      const pause = gesture === "Drag" ? `${(await page.evaluate(longestPause)).toFixed(0)} ms` : "";
      const dropped = gaps.reduce((sum, gap) => sum + Math.max(0, Math.round(gap / (1000 / 60)) - 1), 0);
      const name = `${gesture} in ${view}, ${agents.toLocaleString("en")} agents, ${family}`;
      rows.push([
        name,
        gaps.length,
        dropped,
        `${Math.max(...gaps).toFixed(0)} ms`,
        waits.length > 0 ? `${waits[waits.length >> 1]}, at most ${waits.at(-1)}` : "",
        pause,
      ]);
    }
    return { rows, loaded: firstLoad };
  });

/**
 * Moves the held pointer to and fro, by more than a grid step on every frame.
 * @param {{ x: number, y: number, frames: number }} input
 */
async function moveEachFrame({ x, y, frames }) {
  const nextFrame = () => /** @type {Promise<number>} */ (new Promise(requestAnimationFrame));
  const gaps = [];
  let before = await nextFrame();
  for (let frame = 0; frame < frames; frame++) {
    const clientX = x + 20 * (1 + Math.abs((frame % 40) - 20));
    document
      .getElementById("surface")
      ?.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, clientX, clientY: y }));
    const now = await nextFrame();
    gaps.push(now - before);
    before = now;
  }
  return { gaps };
}

/**
 * The frames of 1/60 s from each move until the handle is shown at its new place with a verdict, fewest first.
 * @param {{ x: number, y: number, moves: number }} input
 */
async function awaitVerdicts({ x, y, moves }) {
  const shown = () => document.querySelector("[role=slider][aria-label$=position]")?.getAttribute("aria-valuetext");
  const waits = [];
  for (let move = 0; move < moves; move++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    const [value, start] = [shown(), await new Promise(requestAnimationFrame)];
    document
      .getElementById("surface")
      ?.dispatchEvent(
        new PointerEvent("pointermove", { pointerId: 1, clientX: x + 20 * ((move % 20) + 1), clientY: y }),
      );
    let now = start;
    while (shown() === value || document.querySelector("[data-verdict=pending]"))
      now = await new Promise(requestAnimationFrame);
    waits.push(Math.round((now - start) / (1000 / 60)));
  }
  return waits.sort((a, b) => a - b);
}

/** The longest time for which the page does not answer, while it keeps the edit in storage. */
async function longestPause() {
  await new Promise((resolve) => setTimeout(resolve, 1000));
  let longest = 0;
  for (const end = performance.now() + 4000; performance.now() < end; ) {
    const before = performance.now();
    await new Promise((resolve) => setTimeout(resolve));
    longest = Math.max(longest, performance.now() - before);
  }
  return longest;
}
