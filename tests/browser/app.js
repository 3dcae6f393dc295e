// The built site on a free port, and the page as a user drives it.

import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { preview } from "vite";

export * from "../links.js";

/** For one test of a long sweep. Unless it is the sweep's sample, only `npm run test:slow` runs it. */
export const sweep = (isSample) => ({ tag: isSample ? [] : "@slow" });
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Keeps the ground and the text of the canvas's latest frame, with each piece's place. */
export function recordCanvasText() {
  const prototype = CanvasRenderingContext2D.prototype;
  const { fillRect, fillText, resetTransform } = prototype;
  prototype.resetTransform = function () {
    window.drawn = [];
    resetTransform.call(this);
  };
  prototype.fillRect = function (...box) {
    window.ground = this.fillStyle;
    fillRect.apply(this, box);
  };
  prototype.fillText = function (text, x, y) {
    window.drawn.push({ text, x, y });
    fillText.call(this, text, x, y);
  };
}

export class App {
  constructor(page, address) {
    this.page = page;
    this.address = address;
    this.verdict = page.getByTestId("verdict");
    this.narration = page.getByTestId("narration");
    this.alert = page.getByRole("alert");
    this.canvas = page.locator("canvas");
    this.scrubber = page.getByRole("slider", { name: "Step", exact: true });
  }

  async load(link) {
    // Otherwise only the fragment would change, and the page would stay.
    if (this.page.url() !== "about:blank") await this.page.goto("about:blank");
    await this.page.goto(`${this.address}#${link}`);
  }

  async open(link = "") {
    await this.load(link);
    await this.settled();
  }

  /** For a link whose verdict is hidden. */
  async visit(link) {
    await this.load(link);
    await expect(this.narration).toBeVisible();
  }

  async press(...names) {
    for (const name of names) await this.button(name).click();
  }

  async settled() {
    await expect(this.verdict).toHaveAttribute("data-verdict", /^(feasible|infeasible|unknown)$/);
    await expect(this.narration).not.toContainText("The steps appear");
    await expect(this.verdict).not.toContainText("Looking for");
    await this.page.evaluate(() => document.fonts.ready);
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  handle(name) {
    return this.page.getByRole("slider", { name, exact: true });
  }

  field(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  async show(view) {
    await this.page.getByRole("tab", { name: view }).click();
    await this.settled();
  }

  async choose(example) {
    await this.page.getByRole("button", { name: /^Examples/ }).click();
    await this.page.locator("#examples").getByRole("button", { name: example }).first().click();
  }

  async generate(agents, seed) {
    await this.page.getByRole("button", { name: /^Examples/ }).click();
    await this.page.getByRole("spinbutton", { name: "Agents" }).fill(`${agents}`);
    await this.page.getByRole("spinbutton", { name: "Seed" }).fill(`${seed}`);
    await this.button("Generate").click();
  }

  pick(file) {
    return this.page.locator("input[type=file]").setInputFiles(file);
  }

  /** The bytes that an item of the File menu saves. */
  async download(item) {
    await this.button("File").click();
    const [download] = await Promise.all([
      this.page.waitForEvent("download", { timeout: 80_000 }),
      this.button(item).click(),
    ]);
    return readFileSync(await download.path());
  }

  async type(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press("Enter");
  }

  async expectValue(name, value) {
    await expect(this.handle(name)).toHaveAttribute("aria-valuetext", `${value}`);
  }

  async expectVerdict(verdict) {
    await expect(this.verdict).toHaveAttribute("data-verdict", verdict);
  }

  async expectStep(step) {
    await expect(this.scrubber).toHaveAttribute("aria-valuetext", new RegExp(`^Step ${step} of`));
  }

  async centre(name) {
    const { x, y, width, height } = await this.handle(name).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Pixels per unit on screen, from where s and t lie. */
  async unit() {
    const value = async (name) => Number(await this.handle(name).getAttribute("aria-valuetext"));
    const [source, target] = [await this.centre("source"), await this.centre("target")];
    return (target.x - source.x) / ((await value("target")) - (await value("source")));
  }

  /** Presses on a handle and moves it by some units, without letting go. */
  async hold(name, units) {
    const [{ x, y }, unit] = [await this.centre(name), await this.unit()];
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + units * unit, y, { steps: 5 });
    return { x, y, unit };
  }

  async drag(name, units) {
    await this.hold(name, units);
    await this.page.mouse.up();
  }

  /** The canvas's text, with places on the page. */
  async drawn() {
    const box = await this.canvas.boundingBox();
    const pieces = await this.page.evaluate(() => window.drawn);
    return pieces.map(({ text, x, y }) => ({ text, x: box.x + x, y: box.y + y }));
  }

  async texts() {
    return (await this.drawn()).map(({ text }) => text);
  }

  /** Real touch input: call the result with a phase and the fingers that are down. */
  async fingers() {
    const session = await this.page.context().newCDPSession(this.page);
    return (phase, ...points) =>
      session.send("Input.dispatchTouchEvent", {
        type: `touch${phase}`,
        touchPoints: points.map((point, id) => ({ ...point, id })),
      });
  }
}

export const test = base.extend({
  address: [
    async ({ browserName: _ }, use) => {
      const server = await preview({ preview: { host: "127.0.0.1", port: 0 }, logLevel: "silent" });
      await use(server.resolvedUrls.local[0]);
      await server.close();
    },
    { scope: "worker" },
  ],

  app: async ({ page, address }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(address)) faults.push(`loaded ${request.url()}`);
    });
    await page.addInitScript(recordCanvasText);
    await use(new App(page, address));
    expect(faults).toEqual([]);
  },
});

export { expect };
