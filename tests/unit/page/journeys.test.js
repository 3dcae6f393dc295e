// Random journeys between all screens. Three rules hold after every move:
//
// 1. The user's work changes only when the user edits it.
// 2. A hidden answer shows only when it is earned or revealed.
// 3. Back, Forward, a reload and a way back show the screen that was left.

import { expect, FIGURE_1, test } from "./app.js";
import { look } from "./journeys/looking.js";
import { HIDDEN_SCENE, isPossible, MOVES } from "./journeys/moves.js";

/** `npm run test:slow` goes on many long journeys, and `npm test` on a few short ones. */
const [JOURNEYS, LENGTH] = process.env.RELAYLINE_SWEEPS ? [60, 200] : [8, 100];
const OWN_PUZZLE = "1, 2, 3, 4,50";

function diceOf(seed) {
  let state = seed * 7919 + 1;
  let serial = 0;
  function below(limit) {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  }
  return { below, pick: (items) => items[below(items.length)], serial: () => ++serial };
}

/** Rule 1. */
function watchWork(start) {
  /** The keys of the kept lines that were edited outside any detour. */
  const own = new Set(Object.keys(start.kept));
  /** The lines that a new visit may open: the user's latest, or a later one that the user has taken over from a detour. */
  let latest = [...own];
  let later = [];
  /** The titles of lines from a detour that the user has taken over. Back may still show one with its way back. */
  const adopted = new Set();
  let mayHaveOtherPuzzle = false;
  let beforeUndo;

  return (move, before, after) => {
    const keys = Object.keys({ ...before.kept, ...after.kept });
    const changed = keys.filter((key) => before.kept[key] !== after.kept[key]);
    if (!move.edits && !move.opens) expect(changed, "kept work changed without an edit").toEqual([]);
    if (!move.editsDeck) expect(after.decks, "a kept deck changed without an edit").toMatchObject(before.decks);
    if (move.staysPut) expect([after.line, after.whole], "the screen changed").toEqual([before.line, before.whole]);
    if (move.name === "Undo") beforeUndo = before.line;
    if (move.name === "Redo after Undo" && before.line !== beforeUndo)
      expect(after.line, "Redo did not take Undo back").toBe(beforeUndo);
    for (const key of changed) {
      if (after.line) expect(after.kept[key], "an edit changed a line that is not on the stage").toBe(after.line);
      if (after.isBorrowed && adopted.has(after.title)) latest.push(key);
      else if (after.isBorrowed) {
        expect(own.has(key), "an edit on a detour changed the user's work").toBe(false);
        later.push(key);
      } else {
        own.add(key);
        [latest, later] = [[key], []];
      }
    }
    if (move.adopts) {
      latest.push(...later);
      if (!/^From a link$/.test(after.title)) adopted.add(after.title);
    }
    if (move.name === "Stay here") mayHaveOtherPuzzle = true;
    if (after.puzzle && !after.isBorrowed && !mayHaveOtherPuzzle)
      expect(after.puzzle, "the input of “Why hard?” changed").toBe(OWN_PUZZLE);
    if (move.name === "new visit") {
      const lines = latest.map((key) => after.kept[key]);
      expect(lines, "a new visit opened other work").toContain(after.line);
    }
  };
}

/** Rule 2. */
function watchSecrets() {
  const hidden = new Set([HIDDEN_SCENE]);
  return (move, before, after) => {
    if (move.hides) hidden.add(after.agents);
    if (move.reveals && after.showsAnswer && before.agents === after.agents) hidden.delete(after.agents);
    expect(hidden.has(after.agents) && after.showsAnswer, "a hidden answer shows").toBe(false);
  };
}

/** Rule 3. A line that has been changed since a screen was left comes back as it is now, so then only the outline counts. */
function watchScreens(app, start) {
  /** By entry of the browser's history: its screen, and the screen from which its detours began. */
  const entries = [{ seen: start }];
  const outdated = new WeakSet();
  let index = app.index;

  function expectSame(after, left, what) {
    const part = outdated.has(left) ? "outline" : "whole";
    expect(after[part], `${what} shows another screen`).toEqual(left[part]);
  }

  /** The screen to which the detour that is open now must lead back, if the journey can tell. */
  function homeAfter(move, before, after, home) {
    if (!after.isBorrowed && !after.isPaper) return undefined;
    // A link or other work that opens in the challenge leads back to "How close?". An exercise shows Edit in its place.
    const isHeldBack = after.whole.screen === "edit" && after.whole.hasWayBack && after.title.startsWith("Copy of");
    if ((after.whole.screen === "challenge" || isHeldBack) && !move.isWayIn && !move.edits) return undefined;
    // Under a deck's bar, the user's own work may look like a scene.
    if (after.scene && (move.adopts || (!before.isBorrowed && before.scene === after.scene))) return undefined;
    return before.isBorrowed || before.isPaper ? home : before;
  }

  return (move, before, after) => {
    const isTravel = ["reload", "Back", "Forward"].includes(move.name);
    const { seen, home } = entries[isTravel ? app.index : index];
    if (isTravel) {
      expect(after.scene, `${move.name} shows another scene`).toBe(seen.scene);
      expectSame(after, seen, move.name);
    } else if (move.returns && before.isBorrowed && !after.isBorrowed && home) expectSame(after, home, "the way back");

    const isChanged = ({ title }) => [before, after].some((it) => it.title && title.startsWith(it.title));
    if (move.edits || move.marks || move.adopts)
      for (const left of entries.flatMap(({ seen, home }) => [seen, home ?? []].flat()))
        if (isChanged(left) || left.isPaper) outdated.add(left);
    index = app.index;
    entries[index] = { seen: after, home: isTravel ? home : homeAfter(move, before, after, home) };
  };
}

/** The user has edited a line, and has typed an input in "Why hard?". */
async function setOut(app) {
  await app.open(FIGURE_1);
  await app.type("Name of a1", "Mine");
  await app.press("Why hard?", "Full picture");
  await app.fill("Items", "1 2 3 4");
  await app.type("Sum S", "50");
  await app.show("Edit");
  await app.key("Escape");
}

for (let seed = 1; seed <= JOURNEYS; seed++) {
  test(`${LENGTH} random moves from seed ${seed} lose nothing, and give nothing away`, async ({ app }) => {
    const dice = diceOf(seed);
    await setOut(app);
    let before = look(app);
    const rules = [watchWork(before), watchSecrets(), watchScreens(app, before)];
    const made = [];
    while (made.length < LENGTH) {
      const possible = MOVES.filter((move) => isPossible(move, app, made.at(-1)));
      const move = dice.pick(possible.flatMap((each) => Array(each.weight ?? 1).fill(each)));
      made.push(move.name);
      try {
        await move.run(app, dice);
        // A handout that is made again takes a while.
        if (app.all(".notice.busy").length > 0) await app.wait(3000);
        app.document.querySelector("dialog[open]")?.close();
        // What the pointer is over changes the sentence, and is no part of where the user is.
        for (const stage of app.document.querySelectorAll("#surface")) app.dispatch(stage, "pointerleave");
        await app.wait();
        const after = look(app);
        expect(app.alert).toBe("");
        for (const rule of rules) rule(move, before, after);
        before = after;
      } catch (error) {
        error.message += `\nAfter ${made.length} moves, ending in: ${made.slice(-12).join("; ")}\nAt #${app.link}`;
        throw error;
      }
    }
  });
}
