// Random use of the page. Nothing may throw, and the verdict must always belong to the instance shown.

import { canFinish, canGroup } from "../unit/brute.js";
import { expect, FIGURE_1, sweep, test } from "./app.js";

/** Brute force is slow beyond this. */
const MOST_AGENTS = 9;

const KEYS = `ArrowRight ArrowLeft PageDown PageUp Home End Space Tab Enter Escape Delete n d c p 0 + - < >
  Control+z Control+z Control+y 1 1 1 2 2 3 4 5`.split(/\s+/);
const FIELDS = [
  "",
  "&view=scan&step=9",
  "&mode=explain",
  "&mode=lemma",
  "&mode=predict",
  "&exercise=1",
  "&view=deliver",
];

/** Notes what is on the page after every change to it, so that even a passing mismatch is seen. */
function watch() {
  window.seen = new Set();
  new MutationObserver(() => {
    const verdict = document.querySelector("[data-verdict]")?.dataset.verdict;
    const handles = [...document.querySelectorAll(".handle")].map((handle) => [handle.ariaLabel, handle.ariaValueText]);
    const items = [...document.querySelectorAll(".item")].map((item) => item.textContent);
    const sum = /S = (\d+)/.exec(document.querySelector(".groups")?.previousElementSibling.textContent)?.[1];
    if (verdict?.endsWith("feasible")) window.seen.add(JSON.stringify({ verdict, handles, items, sum }));
  }).observe(document, { subtree: true, childList: true, attributes: true });
}

/** Undefined where the page shows no numbers to go by, or too many. */
function isFeasible({ handles, items, sum }) {
  if (sum) return items.length <= 12 ? canGroup(items.map(BigInt), BigInt(sum)) : undefined;
  const values = new Map(handles.map(([name, text]) => [name, BigInt(text)]));
  const names = [...values.keys()].filter((name) => name.endsWith(" position"));
  const agents = names.map((name) => ({
    position: values.get(name),
    range: values.get(name.replace("position", "range")),
  }));
  const instance = { source: values.get("source"), target: values.get("target"), agents };
  return values.size === 0 || agents.length > MOST_AGENTS ? undefined : canFinish(instance, []);
}

for (const [seed, length] of [[1, 50], ...[1, 2, 3, 4].map((seed) => [seed, 220])]) {
  test(`${length} random actions from seed ${seed} break nothing`, sweep(length === 50), async ({ app, page }) => {
    test.slow();
    let state = seed * 7919;
    const below = (limit) => {
      state = (state * 48271) % 2147483647;
      return state % limit;
    };
    const oneOf = (choices) => choices[below(choices.length)];
    const agents = () => Array.from({ length: below(7) }, () => [below(16) - 2, below(10)]);
    const somewhere = () => [below(1000), 60 + below(600)];
    /** The middle of some visible element, or else any point. */
    const onOneOf = async (selector) => {
      const [index, fallback] = [below(1000), somewhere()];
      const middles = await page.locator(selector).evaluateAll((elements) =>
        elements
          .map((element) => element.getBoundingClientRect())
          .filter(({ width }) => width > 0)
          .map(({ x, y, width, height }) => [x + width / 2, y + height / 2]),
      );
      return middles[index % middles.length] ?? fallback;
    };
    const key = () => page.keyboard.press(oneOf(KEYS));
    const click = async () => page.mouse.click(...(await onOneOf("main button, [role=tab], summary")));
    const grab = async () => {
      await page.mouse.move(...(await onOneOf(".handle, .item")));
      await page.mouse.down();
      await page.mouse.move(...somewhere(), { steps: 3 });
    };
    const actions = [
      ...[key, key, key, key, click, click, click, click, grab, grab],
      () => grab().then(() => page.mouse.up()),
      () => page.mouse.up(),
      () => page.mouse.move(...somewhere(), { steps: 2 }),
      () => page.mouse.dblclick(...somewhere()),
      () => page.mouse.wheel(0, below(600) - 300),
      async () => {
        const buffer = Buffer.from(`t = ${below(14)}\n${agents().join("\n")}${oneOf(["", "", "\n1,-1"])}`);
        // The course has no File menu.
        if (await page.locator("input[type=file]").count())
          await app.pick({ name: "a.csv", mimeType: "text/csv", buffer });
      },
      () => {
        const link = `t=${below(14)}&agents=${agents().map((agent) => agent.join(":"))}${oneOf(FIELDS)}`;
        return page.evaluate(
          (hash) => Object.assign(location, { hash }) && undefined,
          oneOf([link, link, `lesson=${1 + below(10)}`]),
        );
      },
    ];

    await page.addInitScript(watch);
    await app.open(FIGURE_1);
    for (let count = 0; count < length; count++) {
      await oneOf(actions)();
      await page.evaluate(() =>
        [...document.querySelectorAll("dialog[open], :popover-open")].map((open) =>
          open.close ? open.close() : open.hidePopover(),
        ),
      );
      if (await page.locator(".sheet").count()) await app.button("Close").click();
    }
    await page.mouse.up();

    const seen = (await page.evaluate(() => [...window.seen])).map((text) => JSON.parse(text));
    const checked = seen.filter((state) => isFeasible(state) !== undefined);
    expect(checked.length).toBeGreaterThan(length / 15);
    expect(checked.filter((state) => isFeasible(state) !== (state.verdict === "feasible"))).toEqual([]);
    await expect(page.getByText("The solver failed")).toHaveCount(0);
  });
}
