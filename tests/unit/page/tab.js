// A browser's tab in Node: happy-dom's document, and fakes of the rest. It has no layout, styles or pixels.

import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { Storage, Window } from "happy-dom";
import { vi } from "vitest";
import { measure } from "../measure.js";
import { runPage } from "./scripts.js";
import { FakeWorker } from "./worker.js";

const WASM = readFileSync("www/wasm/relayline_bg.wasm");
/** While a module lives, V8 does not compile the same bytes again. */
export const compiled = new WebAssembly.Module(WASM);

const ADDRESS = "https://relayline.test/";
const FROM_WINDOW = `document getComputedStyle CSS Node Text Element HTMLElement HTMLInputElement HTMLSelectElement
  DOMRect PointerEvent WheelEvent MutationObserver ResizeObserver AbortController innerWidth innerHeight devicePixelRatio`.split(
  /\s+/,
);
/** Long enough for every wait of the page but the watchdog's, and the pause before large work is kept. */
const SETTLE_MS = 700;

export class Tab {
  /** The media queries that hold. Without motion, a step draws one frame. */
  media = ["(prefers-reduced-motion: reduce)"];
  navigator = {};
  /** As in a window of 1366 by 768. */
  stage = { width: 1006, height: 560 };
  sessionStorage = new Storage();
  /** All that this page has started, ended or not. */
  workers = [];
  /** Tells which jobs the workers hold back. */
  holds = undefined;
  /** What passes on a worker's clock each time the solver looks at it. */
  millisecondsPerCheck = 0.1;
  /** The files that the page has handed out. */
  saved = [];
  faults = [];

  entries = [];
  index = -1;
  /** Stands for one visit. The entries of one visit share a page, also across a reload. */
  page = {};
  history = Object.defineProperty(
    {
      pushState: (state, _, hash) => this.entries.splice(++this.index, Infinity, this.entryOf(state, hash)),
      replaceState: (state, _, hash) => this.entries.splice(this.index, 1, this.entryOf(state, hash)),
    },
    "state",
    { get: () => this.entries[this.index].state },
  );

  constructor(localStorage = new Storage()) {
    this.localStorage = localStorage;
  }

  entryOf = (state, hash) => ({ state: structuredClone(state), hash: hash === "#" ? "" : hash, page: this.page });

  /** What follows `#` in the address bar. */
  get link() {
    return this.entries[this.index].hash.slice(1);
  }

  async wait(milliseconds = SETTLE_MS) {
    await vi.advanceTimersByTimeAsync(milliseconds);
  }

  /** Loads the page anew. */
  async open(link = "") {
    this.close();
    this.page = {};
    this.history.pushState(null, "", `#${link}`);
    await this.load("navigate");
  }

  async reload() {
    // A reload has chosen its address before the page hears of it.
    const entry = this.entries[this.index];
    this.close();
    this.entries[this.index] = entry;
    await this.load("reload");
  }

  /** Follows a link within the page. */
  async follow(link) {
    this.history.pushState(null, "", `#${link}`);
    this.dispatch(this.window, "popstate");
    await this.fire(this.window, "hashchange");
  }

  back = () => this.travel(-1);
  forward = () => this.travel(1);

  /** Moves through the browser's history. An entry of an earlier page loads the page anew. */
  async travel(by) {
    const from = this.entries[this.index];
    const to = this.entries[this.index + by];
    if (to.page !== from.page) this.close();
    this.index += by;
    this.page = to.page;
    if (!this.window) return this.load("back_forward");
    this.dispatch(this.window, "popstate");
    if (to.hash !== from.hash) this.dispatch(this.window, "hashchange");
    await this.wait();
  }

  /** Gives false if the page prevented the default. */
  dispatch(target, type, fields) {
    const event = new this.window.Event(type, { bubbles: true, cancelable: true });
    return target.dispatchEvent(Object.assign(event, fields));
  }

  async fire(target, type, fields) {
    this.dispatch(target, type, fields);
    await this.wait();
  }

  close() {
    if (!this.window) return;
    this.dispatch(this.window, "pagehide");
    for (const worker of this.workers.splice(0)) Object.assign(worker, { isEnded: true, onmessage: null });
    this.window.happyDOM.close();
    this.window = undefined;
  }

  async load(type) {
    const window = new Window({ url: ADDRESS, width: 1366, height: 768 });
    Object.assign(this, { window, document: window.document });
    window.addEventListener("error", ({ error }) => this.faults.push(error.stack));
    this.completeDocument();
    ({ state: this.state } = runPage(this.globals(type)));
    // The wasm loads in real time.
    while (!this.document.querySelector("#app > *")) await setImmediate();
    await this.wait();
  }

  globals(type) {
    const [tab, { window }] = [this, this];
    const later = (run, milliseconds) => setTimeout(() => tab.window === window && run(), milliseconds);
    return {
      ...Object.fromEntries(FROM_WINDOW.map((name) => [name, window[name]])),
      window: undefined,
      origin: window.location.origin,
      addEventListener: window.addEventListener.bind(window),
      removeEventListener: window.removeEventListener.bind(window),
      matchMedia: (query) => ({ matches: this.media.includes(query), addEventListener() {} }),
      scrollBy() {},
      scrollTo() {},
      navigator: this.navigator,
      localStorage: this.localStorage,
      sessionStorage: this.sessionStorage,
      history: this.history,
      location: {
        href: ADDRESS,
        get hash() {
          return tab.link && `#${tab.link}`;
        },
      },
      setTimeout: later,
      requestAnimationFrame: (run) => later(() => run(Date.now()), 16),
      cancelAnimationFrame: (timer) => clearTimeout(timer),
      performance: { now: () => Date.now(), getEntriesByType: () => [{ type }] },
      fetch: async () => new Response(WASM),
      Worker: FakeWorker.bind(null, this),
      URL: { createObjectURL: (blob) => void this.saved.push(blob), revokeObjectURL() {} },
    };
  }

  /** Adds what the page uses and happy-dom lacks. */
  completeDocument() {
    const { window, document } = this;
    const box = (element) => (element.id === "surface" ? this.stage : { width: 300, height: 400 });
    const context = {
      measureText: (text) => ({ width: measure(text, { size: Number(/([\d.]+)px/.exec(context.font)[1]) }) }),
    };
    const createElement = document.createElementNS.bind(document);
    document.createElementNS = (...names) => {
      const element = createElement(...names);
      return Object.defineProperties(element, {
        getContext: { value: () => (element.isConnected ? null : context) },
        hidePopover: { value: () => delete element.dataset.open },
        clientWidth: { get: () => box(element).width },
        clientHeight: { get: () => box(element).height },
        getBoundingClientRect: { value: () => new window.DOMRect(0, 0, element.clientWidth, element.clientHeight) },
      });
    };
    window.open = () => {};
    document.elementFromPoint = () => null;
    document.fonts = new EventTarget();
    document.documentElement.style.fontSize = "16px";
    document.body.innerHTML = '<div id="app"></div>';
  }
}
