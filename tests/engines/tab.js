// The page as a user drives it, with WebDriver's real pointer and keys.

import { expect } from "@playwright/test";

const KEYS = {
  Control: "\uE009",
  Enter: "\uE007",
  Escape: "\uE00C",
  PageDown: "\uE00F",
  ArrowLeft: "\uE012",
  ArrowRight: "\uE014",
  Delete: "\uE017",
};

/** Parts of the page, each as a selector and perhaps a name. */
export const button = (name) => ({ selector: "button:not([role])", name });
export const field = (name) => ({ selector: "input", name });
export const handle = (name) => ({ selector: "[role=slider]", name });
export const view = (name) => ({ selector: "[role=tab]", name });
export const any = (selector) => ({ selector });
export const VERDICT = any("[data-testid=verdict]");
export const NARRATION = any("[data-testid=narration]");
export const ALERT = any("[role=alert]");

/** Runs in the page. Describes the first visible match, or gives null. */
function describe({ selector, name }, mayScroll) {
  const element = [...document.querySelectorAll(selector)].find(
    (each) => each.getClientRects().length > 0 && (!name || (each.ariaLabel ?? each.textContent.trim()) === name),
  );
  if (!element) return null;
  // Older WebKit leaves `zoom` out of its boxes. Then the magnified view seems narrower than the page that it fills.
  const [page, main] = [document.documentElement, document.querySelector("main")];
  const [corner, own] = [page.getBoundingClientRect(), element.getBoundingClientRect()];
  const zoom = element.closest("header, main") ? corner.width / main.getBoundingClientRect().width : 1;
  const [x, y] = ["x", "y"].map((axis) => corner[axis] + (own[axis] - corner[axis]) * zoom);
  const box = { x, y, width: own.width * zoom, height: own.height * zoom };
  const centre = { x: x + box.width / 2, y: y + box.height / 2 };
  const isOnTop = element.contains(document.elementFromPoint(centre.x, centre.y));
  if (mayScroll && !isOnTop) element.scrollIntoView({ block: "center" });
  const attributes = Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));
  return { ...attributes, text: element.textContent, value: element.value, box, centre, isOnTop };
}

const moveTo = ({ x, y }) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y), duration: 0 });
const [DOWN, UP] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));

export class Tab {
  constructor(send, address) {
    this.send = send;
    this.address = address;
  }

  run(script, ...args) {
    return this.send("ExecuteScript", { script: `return (${script})(...arguments)`, args });
  }

  /** Sets the size of the page, which is that of the window less its bars. */
  async resize({ width, height }) {
    const size = () => this.run(() => ({ width: innerWidth, height: innerHeight, bars: outerHeight - innerHeight }));
    await expect(async () => {
      await this.send("SetWindowRect", { width, height: height + (await size()).bars });
      expect(await size()).toMatchObject({ width, height });
    }).toPass({ timeout: 30_000 });
  }

  async visit(url) {
    await this.send("Navigate", { url: "about:blank" });
    await this.send("Navigate", { url });
  }

  async open(link, address = this.address) {
    await this.visit(`${address}#${link}`);
    await this.run(() => {
      window.faults = [];
      addEventListener("error", ({ message }) => faults.push(message));
      addEventListener("unhandledrejection", ({ reason }) => faults.push(`${reason}`));
    });
    await this.expect(VERDICT, "data-verdict").toMatch(/feasible$/);
    await this.until(() => document.fonts.status === "loaded");
  }

  until(script, ...args) {
    return expect.poll(() => this.run(script, ...args), { message: `${script}`, intervals: [50] }).toBeTruthy();
  }

  look(part) {
    return this.run(describe, part, false);
  }

  /** A matcher that waits. `property` is an attribute, or one of those that `describe` adds. */
  expect(part, property = "text") {
    const read = async () => (await this.look(part))?.[property] ?? "";
    return expect.poll(read, { message: `${property} of ${JSON.stringify(part)}`, intervals: [50] });
  }

  expectValue(name, value) {
    return this.expect(handle(name), "aria-valuetext").toBe(`${value}`);
  }

  expectGone(part) {
    return this.expect(part, "box").toBe("");
  }

  /** Waits until a part is there and holds still for a frame. One that is to be pressed must be in reach too. */
  async find(part, toPress = false) {
    let found;
    const isReady = async () => {
      const before = await this.run(describe, part, toPress);
      await this.run(() => new Promise((resolve) => requestAnimationFrame(() => resolve(true))));
      found = await this.look(part);
      const isStill = found && before?.centre.x === found.centre.x && before.centre.y === found.centre.y;
      return isStill && (found.isOnTop || !toPress);
    };
    await expect.poll(isReady, { message: `finding ${JSON.stringify(part)}`, intervals: [50] }).toBe(true);
    return found;
  }

  async centre(part) {
    return (await this.find(part)).centre;
  }

  /** Pixels per unit on screen, from where s and t lie. */
  async unit() {
    const [source, target] = [await this.find(handle("source")), await this.find(handle("target"))];
    return (target.centre.x - source.centre.x) / (target["aria-valuetext"] - source["aria-valuetext"]);
  }

  mouse(...actions) {
    const source = { type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions };
    return this.send("PerformActions", { actions: [source] });
  }

  async press(...parts) {
    for (const part of parts) await this.clickAt((await this.find(part, true)).centre);
  }

  clickAt(point) {
    return this.mouse(moveTo(point), DOWN, UP);
  }

  doubleClickAt(point) {
    return this.mouse(moveTo(point), DOWN, UP, DOWN, UP);
  }

  drag(from, to) {
    const between = (part) => ({ x: from.x + part * (to.x - from.x), y: from.y + part * (to.y - from.y) });
    return this.mouse(moveTo(from), DOWN, ...[0.5, 1].map(between).map(moveTo), UP);
  }

  async dragBy(name, units) {
    const [unit, from] = [await this.unit(), await this.centre(handle(name))];
    await this.drag(from, { x: from.x + units * unit, y: from.y });
  }

  async wheel({ x, y }, deltaY) {
    await this.mouse(moveTo({ x, y }));
    const scroll = { type: "scroll", x: Math.round(x), y: Math.round(y), deltaX: 0, deltaY };
    await this.send("PerformActions", { actions: [{ type: "wheel", id: "wheel", actions: [scroll] }] });
  }

  /** Each chord is a key, or keys that are held together, as in "Control+z". */
  keys(...chords) {
    const actions = chords.flatMap((chord) => {
      const values = chord.split(/\+(?=.)/).map((key) => KEYS[key] ?? key);
      return [
        ...values.map((value) => ({ type: "keyDown", value })),
        ...values.toReversed().map((value) => ({ type: "keyUp", value })),
      ];
    });
    return this.send("PerformActions", { actions: [{ type: "key", id: "keys", actions }] });
  }

  async type(name, text) {
    await this.press(field(name));
    await this.keys("Control+a", ...text, "Enter");
  }

  async pick(path) {
    const [id] = Object.values(await this.run(() => document.querySelector("input[type=file]")));
    await this.send("ElementSendKeys", { id, text: path });
  }
}
