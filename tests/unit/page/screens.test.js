// What must hold for each view and mode, also for one that is added later.

import { PICTURES } from "../../../scripts/gallery/pictures.mjs";
import { initSync, readLink, writeLink } from "../../../www/wasm/relayline";
import { expect, test } from "./app.js";
import { compiled } from "./tab.js";

const screensOf = (app) => app.state.views.value.flatMap((view) => [view, ...(view.modes ?? [])]);

test("the gallery has a picture of every view and mode", async ({ app }) => {
  const pictured = [];
  // The screen does not wait for the solver.
  app.holds = () => true;
  await app.open();
  // The gallery clicks through the course from its first topic.
  for (const link of [...Object.values(PICTURES), "lesson=title"]) {
    await app.follow(link);
    pictured.push(app.state.screen.value.name);
  }
  expect(pictured).toEqual(expect.arrayContaining(screensOf(app).map(({ name }) => name)));
});

test("Rust reads back every key that a screen puts in a link", async ({ app }) => {
  initSync({ module: compiled });
  await app.open();
  const keys = screensOf(app).flatMap(({ link = [] }) => link.flatMap(({ keys }) => keys));
  const place = Object.fromEntries(keys.map((key) => [key, "1"]));
  expect(keys).toContain("pace");
  expect(readLink(writeLink(undefined, place))).toMatchObject({ place, notUnderstood: [] });
});
