// The page as a user drives it, without a browser. An action returns once the page has come to rest.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { test as base, expect, onTestFinished, vi } from "vitest";
import { Tab } from "./tab.js";

export * from "../../links.js";
export { expect };

const textOf = (element) => element.textContent.replace(/\s+/g, " ").trim();
const fits = (text, name) => (typeof name === "string" ? text === name : name.test(text));

function nameOf(element) {
  if (element.caption) return textOf(element.caption);
  const label = element.closest("label");
  const parts = [...(label?.childNodes ?? [])].filter((node) => !node.contains(element));
  return element.getAttribute("aria-label") ?? (label ? parts.map(textOf).join("") : textOf(element));
}

export class App extends Tab {
  /** Those that a user can reach: not in a closed menu, nor behind a dialog. */
  named(selector, name) {
    const elements = (this.document.querySelector("dialog[open]") ?? this.document).querySelectorAll(selector);
    return [...elements].filter((it) => fits(nameOf(it), name) && !it.closest("[popover]:not([data-open])"));
  }

  find(selector, name) {
    const [element] = this.named(selector, name);
    if (!element) throw new Error(`There is no ${selector} called ${name}.`);
    return element;
  }

  button = (name) => this.find("button, summary", name);
  field = (name) => this.find("input, select, textarea", name);
  /** The text of each match. */
  all = (selector) => [...this.document.querySelectorAll(selector)].map(textOf);
  text = (selector) => this.all(selector).join("\n");
  /** The body of a table, with spaces between the cells. */
  rows = (name) =>
    [...this.find("table", name).querySelectorAll("tbody tr")].map((row) => [...row.children].map(textOf).join(" "));
  attribute = (selector, name) => this.document.querySelector(selector)?.getAttribute(name);
  /** Of a handle on the stage. */
  value = (name) => this.named(".handle", name)[0]?.getAttribute("aria-valuetext");
  isPressed = (name) => this.button(name).getAttribute("aria-pressed") === "true";

  get verdict() {
    return this.text("[data-testid=verdict]");
  }

  get narration() {
    return this.text("[data-testid=narration]");
  }

  get alert() {
    return this.text("[role=alert]");
  }

  get shapes() {
    return this.state.picture.value.shapes;
  }

  /** The text in the picture. */
  get texts() {
    return this.shapes.flatMap(({ text }) => text ?? []);
  }

  expectValue = (name, value) => expect(this.value(name)).toBe(`${value}`);
  expectVerdict = (kind) => expect(this.attribute("[data-verdict]", "data-verdict")).toBe(kind);
  expectStep = (step) => expect(this.field("Step").getAttribute("aria-valuetext")).toMatch(`Step ${step} of`);

  async click(element) {
    const menu = this.document.getElementById(element.getAttribute("popovertarget"));
    this.dispatch(element, "pointerdown");
    element.focus();
    element.dispatchEvent(new this.window.MouseEvent("click", { bubbles: true, cancelable: true, detail: 1 }));
    if (menu) {
      menu.toggleAttribute("data-open", true);
      for (const type of ["beforetoggle", "toggle"]) this.dispatch(menu, type, { newState: "open" });
    }
    await this.wait();
  }

  async press(...names) {
    for (const name of names) await this.click(this.button(name));
  }

  show = (view) => this.press(view);
  check = (name) => this.click(this.field(name));

  /** Such as "n" or "Control+z", on whatever has the focus. */
  async key(...keys) {
    for (const chord of keys) {
      const fields = { key: chord.split("+").at(-1), ctrlKey: /Control/.test(chord), shiftKey: /Shift/.test(chord) };
      const target = this.document.activeElement;
      const isFree = this.dispatch(target, "keydown", fields);
      if (isFree && chord === "Enter") target.closest("form")?.querySelector("[type=submit]").click();
      if (isFree && chord === "Escape") this.document.querySelector("dialog[open]")?.close();
      await this.wait();
    }
  }

  /** Also picks an option, or moves a slider. */
  async fill(name, text) {
    const field = this.field(name);
    field.focus();
    field.value = text;
    this.dispatch(field, "input");
    await this.fire(field, "change");
  }

  /** Picks the option with this text, from whichever list has it. */
  async select(text) {
    const option = this.find("option", text);
    option.parentElement.value = option.value;
    await this.fire(option.parentElement, "change");
  }

  isSelected(text) {
    const option = this.find("option", text);
    return option.parentElement.value === option.value;
  }

  async type(name, text) {
    await this.fill(name, text);
    await this.key("Enter");
  }

  async choose(example) {
    await this.press(/^Examples/);
    await this.click(this.find("#examples button", RegExp(example)));
  }

  async generate(agents, seed) {
    await this.press(/^Examples/);
    await this.fill("Agents", `${agents}`);
    await this.fill("Seed", `${seed}`);
    await this.press("Generate");
  }

  /** A file on disk, or one with this content. */
  async pick(path, content = readFileSync(path)) {
    // A real file would be read in real time.
    const slice = (start, end) => ({ arrayBuffer: async () => Buffer.from(content).subarray(start, end) });
    const file = { name: basename(path), slice };
    const picker = this.document.querySelector("input[type=file]");
    Object.defineProperty(picker, "files", { value: [file], configurable: true });
    await this.fire(picker, "change");
  }

  /** The text that these buttons save. */
  async save(...names) {
    await this.press(...names);
    return this.saved.pop().text();
  }

  download = (item) => this.save("File", item);

  centre(name) {
    const { style } = this.find(".handle", name);
    const [x, y] = style.translate.split(" ").map(Number.parseFloat);
    return { x: x + Number.parseFloat(style.width) / 2, y: y + Number.parseFloat(style.height) / 2 };
  }

  /** Pixels per unit, from where s and t lie. */
  unit = () => (this.centre("target").x - this.centre("source").x) / (this.value("target") - this.value("source"));

  /** The mouse on the stage. `phase` is "down", "move", "up" or "cancel". */
  pointer(phase, { x, y } = this.mouse) {
    this.mouse = { x, y };
    const fields = { clientX: x, clientY: y, button: 0, pointerId: 1, pointerType: "mouse", isPrimary: true };
    return this.fire(this.document.querySelector("canvas"), `pointer${phase}`, fields);
  }

  /** Presses on a handle and moves it by some units, without letting go. */
  async hold(name, units) {
    const [{ x, y }, unit] = [this.centre(name), this.unit()];
    await this.pointer("down", { x, y });
    await this.pointer("move", { x: x + units * unit, y });
    return { x, y, unit };
  }

  async drag(name, units) {
    await this.hold(name, units);
    await this.pointer("up");
  }

  /** Another tab of the same browser. */
  newTab = () => start(this.localStorage);
}

function start(localStorage) {
  const app = new App(localStorage);
  onTestFinished(() => {
    app.close();
    expect(app.faults).toEqual([]);
  });
  return app;
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
  app: async ({}, use) => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
    onTestFinished(() => vi.useRealTimers());
    await use(start());
  },
});
