// Ways between screens that once lost work or gave an answer away. `journeys.test.js` looks for more of their kind.

import { expect, FIGURE_1, NEAR_MISS, THREE_AGENTS, TWO_AGENTS, test } from "./app.js";

const SCENE = "[data-testid=scene]";
const CARRIERS = "[aria-label=Legs] .leg > :first-child";
const keptLinks = (app) =>
  Object.entries(app.localStorage).flatMap(([key, text]) => (key.includes(".work.") ? JSON.parse(text).link : []));
const ownInput = (app) => [...app.document.querySelectorAll(".own-input input")].map(({ value }) => value).join("; ");
const openDeck = (app, ...deck) => app.pick("deck.json", JSON.stringify({ version: 1, deck }));

function fillStorage(app) {
  const refuse = () => {
    throw new DOMException("", "QuotaExceededError");
  };
  app.localStorage = { length: 0, getItem: () => null, removeItem() {}, setItem: refuse };
}

async function editOwnLine(app) {
  await app.open(FIGURE_1);
  await app.type("Position of t", "23");
}

async function typeOwnInput(app) {
  await app.press("Why hard?", "Full picture");
  await app.fill("Items", "1 2 3 4");
  await app.type("Sum S", "50");
}

async function openExercise(app, seed) {
  await app.press(/^Learn/, /^Exercises/);
  await app.fill("Seed", `${seed}`);
  await app.key("Enter");
}

for (const [name, leave] of Object.entries({
  "an edit there": async (app) => {
    await app.type("Position of t", "9");
    await app.press("Back to the lesson");
  },
  "the browser's Back": (app) => app.back(),
})) {
  test(`after Explore and ${name}, the user's line is back, also on the next visit`, async ({ app }) => {
    await editOwnLine(app);
    await app.follow("lesson=hand-off");
    await app.press("Explore this");
    await leave(app);
    await app.press("Leave the lesson");
    app.expectValue("target", 23);
    await app.press("Undo");
    app.expectValue("target", 22);
    await app.press("Redo");
    await app.open();
    app.expectValue("target", 23);
  });
}

test("an edit on a detour is kept as a piece of its own, and Undo does not lead out of the detour", async ({ app }) => {
  await editOwnLine(app);
  await app.follow("lesson=hand-off");
  await app.press("Explore this");
  await app.type("Position of t", "9");
  expect(keptLinks(app)).toEqual([expect.stringMatching("t=23"), expect.stringMatching("t=9")]);
  await app.press("Undo", "Undo", "Redo");
  app.expectValue("target", 9);
  await app.press("Stay here");
  await app.open();
  app.expectValue("target", 9);
});

test("a detour gives back the user's zoom, and a search that went on behind it", async ({ app }) => {
  await app.open(FIGURE_1);
  await app.press("Zoom in");
  const unit = app.state.viewport.value.scale;
  await app.follow("lesson=hand-off");
  await app.press("Explore this", "Back to the lesson");
  app.holds = () => true;
  await app.press("Leave the lesson");
  expect(app.state.viewport.value.scale).toBe(unit);
  app.expectVerdict("feasible");
});

test("the input of “Why hard?” outlasts Explore, a link and a new visit", async ({ app }) => {
  await app.open(FIGURE_1);
  await typeOwnInput(app);
  await app.follow("lesson=hard");
  await app.press("Explore this", "Random yes", "Back to the lesson", "Leave the lesson");
  expect(ownInput(app)).toBe("1, 2, 3, 4; 50");
  await app.follow("view=hardness&items=3,4,6,9,1,5,7,8&sum=105");
  await app.press("Solve");
  const visit = app.newTab();
  await visit.open();
  await visit.show("Why hard?");
  expect(ownInput(visit)).toBe("1, 2, 3, 4; 50");
});

test("kept work is read with its hidden answers, and those stay hidden if their record is damaged", async ({ app }) => {
  const keep = (id, saved, link, notes) =>
    app.localStorage.setItem(
      `relayline.work.${id}`,
      JSON.stringify({ version: 1, title: id, saved, agents: 2, link, ...notes }),
    );
  keep("later", 2, NEAR_MISS, { aside: true });
  for (const [hidden, verdict] of [
    [{ only: ["solution"], revealed: [] }, "pending"],
    [{ only: ["solution"], revealed: ["solution"] }, "feasible"],
    [{ revealed: ["verdict"] }, "feasible"],
    [{ only: "verdict", revealed: ["verdict"] }, "pending"],
    [7, "pending"],
    [null, "feasible"],
  ]) {
    keep("own", 1, TWO_AGENTS, { hidden });
    await app.open();
    app.expectValue("target", 4);
    app.expectVerdict(verdict);
  }
});

test("a damaged input of “Why hard?” in storage is passed over", async ({ app }) => {
  const inputs = ["7", "[null]", '[{"partition":{"lists":[["x"]],"sum":"1"}}]'];
  for (const text of ["{", "null", '{"version":1}', ...inputs.map((list) => `{"version":1,"inputs":${list}}`)]) {
    app.localStorage.setItem("relayline.puzzle", text);
    await app.open("view=hardness");
    expect([ownInput(app), app.alert]).toEqual(["1, 5, 7, 8, 3, 4, 6, 9; 105", ""]);
  }
});

for (const [way, enter] of Object.entries({
  "its button": (app) => app.press("How close?", /^Challenge/),
  "a link": (app) => app.follow("mode=challenge"),
})) {
  test(`the challenge, opened by ${way}, changes only a copy of the user's line`, async ({ app }) => {
    await editOwnLine(app);
    const [own] = keptLinks(app);
    await enter(app);
    await app.press("Start small", "Show me");
    await app.reload();
    expect(app.text(".narration h2")).toBe("The rule is defeated");
    expect(keptLinks(app)[0]).toBe(own);
    await app.press("Back to “How close?”");
    app.expectValue("target", 23);
    await app.open();
    app.expectValue("target", 23);
  });
}

test("a link's line is back after the lesson, also across a reload", async ({ app }) => {
  await app.open(`${NEAR_MISS}&view=scan&pace=columns&step=3`);
  await app.press(/^Learn/, /^Start the lesson/);
  await app.reload();
  await app.press("Leave the lesson");
  app.expectValue("target", 18);
  app.expectStep(3);
});

for (const [name, steps] of Object.entries({
  "Explore and back": (app) =>
    app.press(/^Learn/, /^Start the lesson/, "Explore this", "Back to the lesson", "Leave the lesson"),
  "an example and Undo": async (app) => {
    await app.choose("A near miss");
    await app.press("Edit", "Undo");
  },
  "a second exercise and Back": async (app) => {
    await openExercise(app, 2);
    await app.back();
  },
  "a link without a line": (app) => app.follow("view=deliver"),
  "a scene without a line": (app) => openDeck(app, { title: "Play", link: "#view=deliver" }),
  "H in “Why hard?”": async (app) => {
    await app.show("Why hard?");
    await app.key("h", "h", "1");
  },
  "renaming an agent and a new visit": async (app) => {
    await app.show("Edit");
    await app.type("Name of a1", "Ada");
    await app.open();
  },
  "pasting its link and a new visit": async (app) => {
    await app.pick("link.txt", `https://example.org/#${app.link}`);
    await app.open();
  },
})) {
  test(`an exercise stays unanswered after ${name}`, async ({ app }) => {
    await app.open(`${THREE_AGENTS}&exercise=1`);
    await steps(app);
    expect(app.state.shown.value.target).toBe(6n);
    expect(app.verdict).toMatch("hidden until you answer");
  });
}

test("Undo after a second exercise shows no verdict, and the way back skips the first", async ({ app }) => {
  await editOwnLine(app);
  await openExercise(app, 1);
  await app.press("Next exercise", "Edit", "Undo");
  expect(app.verdict).toMatch("hidden until you answer");
  await app.press("Back to your line");
  app.expectValue("target", 23);
});

test("a link that hides one answer reveals no other", async ({ app }) => {
  await app.open(`${TWO_AGENTS}&hide=1`);
  await app.follow("hide=schedule");
  app.expectVerdict("pending");
});

test("the challenge also leaves a line alone that was edited on a detour", async ({ app }) => {
  await app.open("lesson=hand-off");
  await app.press("Explore this");
  await app.type("Position of t", "9");
  await app.press("How close?", /^Challenge/, "Start small", "Back to “How close?”");
  app.expectValue("target", 9);
  expect(keptLinks(app)[0]).toMatch("t=9");
});

test("revealing the verdict of “Why hard?” leaves that of the line hidden", async ({ app }) => {
  await app.open(`${TWO_AGENTS}&view=hardness&hide=verdict`);
  await app.press("Reveal it", "Edit");
  app.expectVerdict("pending");
});

test("a solved line that is shared with its answers hidden shows no order", async ({ app }) => {
  await app.open(`${TWO_AGENTS}&view=try`);
  await app.press("a1", "a2", "Share");
  await app.check(/^Hide/);
  const link = app.field(/^Link to this/).value.split("#")[1];
  expect(link).not.toMatch("order=");
  for (const each of [link, `${link}&order=1,2`, `${TWO_AGENTS}&view=deliver&order=1&hide=1`]) {
    await app.open(each);
    await app.show("Try it");
    expect(app.narration).toMatch("Pick the agents");
  }
});

test("a solved task and the way back to it outlast Back, Forward and a reload", async ({ app }) => {
  await app.open("lesson=crossing");
  await app.press("agent 2", "agent 3", "agent 4");
  const solved = app.narration;
  await app.press("Explore this");
  await app.back();
  expect(app.narration).toBe(solved);
  await app.forward();
  await app.reload();
  await app.press("Back to the lesson");
  expect([app.narration, app.attribute("[data-step]", "data-done")]).toEqual([solved, "true"]);
});

test("a reload keeps the lecture at its revealed answer, and inside its Explore", async ({ app }) => {
  await app.open("deck=lecture&present=1");
  await app.key("PageDown", "PageDown");
  const revealed = app.narration;
  expect(app.attribute("[data-step]", "data-done")).toBe("true");
  await app.reload();
  expect(app.narration).toBe(revealed);
  await app.press("More", "Explore this");
  await app.reload();
  await app.press("Back to the lesson", /^2 of/);
  expect(app.narration).toBe(revealed);
  expect(app.attribute("html", "data-presenting")).toBe("");
  expect(app.state.talk.value).toMatchObject({ deck: "lecture", scene: 1 });
});

test("there is one “Your order”, and it is the latest", async ({ app }) => {
  await app.open(`${TWO_AGENTS}&view=try`);
  await app.press("a2", "Play in Deliver", "Try it", "Start over", "a1", "a2", "Deliver");
  for (const _ of ["before", "after a reload"]) {
    expect(app.all(".orders button")).toEqual(["The solver's", "Your order"]);
    expect([app.isPressed("Your order"), app.all(CARRIERS)]).toEqual([true, ["a1", "a2"]]);
    await app.reload();
  }
});

test("a scene's caption and last step hold only for its line", async ({ app }) => {
  await app.open(`${FIGURE_1}&view=deliver`);
  await app.press(/^Learn/, /^Your deck/, "Add this scene", /^Caption, notes/);
  await app.type("Caption of scene 1", "Look left");
  await app.type("Last step of scene 1", "2");
  await app.press("Close");
  expect([app.narration, app.field("Step").max]).toEqual(["Look left", "2"]);
  await app.choose("A near miss");
  expect(app.narration).not.toBe("Look left");
  expect(Number(app.field("Step").max)).toBeGreaterThan(2);
  await app.press("Add this scene");
  expect(app.text(SCENE)).toMatch("2 of 2 Deliver: A near miss");
});

test("a Try it scene ends at its last step, and a handout shows each scene at rest where it ends", async ({ app }) => {
  // With motion, a step takes time.
  app.media = [];
  await app.open();
  await openDeck(
    app,
    { title: "Turns", link: `#${FIGURE_1}&view=try`, until: 2 },
    { title: "Predict", link: `#${THREE_AGENTS}&mode=predict`, until: 4 },
    { title: "Topic", link: "#lesson=table&step=1", until: 2 },
    { title: "Plot", link: "#view=experiment&n=4&r=0.5&trials=3" },
  );
  /** Clicks to the next scene. Gives the title and the picture with which this one ended. */
  async function clickThrough() {
    const holder = app.document.createElement("div");
    let title;
    for (const scene = app.text(SCENE); app.text(SCENE) === scene; await app.key("PageDown")) {
      await app.wait(3000);
      title = app.text(".narration h2");
      holder.innerHTML = await app.download("SVG");
    }
    return { title, picture: holder.querySelector("svg").outerHTML };
  }
  const ends = [await clickThrough(), await clickThrough()];
  expect(ends[0].title).toBe("Turn 2");

  const entries = app.entries.length;
  await app.press(/^3 of/, "Edit the deck", "Handout");
  const [turns, predict, topic, plot] = app.document.querySelectorAll(".handout");
  expect([turns, predict].map((page) => page.querySelector("svg").outerHTML)).toEqual(ends.map((it) => it.picture));
  expect(topic.querySelectorAll("figure")).toHaveLength(2);
  expect(plot.textContent).toMatch("3 trials in each cell");
  expect(app.entries).toHaveLength(entries + 1);
  await app.press("Close");
  expect(app.text(SCENE)).toMatch("3 of 4");
});

test("“Your deck…” lists the user's deck, also after and during the lecture", async ({ app }) => {
  await app.open();
  await openDeck(app, { title: "Mine", link: `#${TWO_AGENTS}` });
  for (const way of ["Explore this", "Leave the lesson"]) {
    await app.follow("deck=lecture");
    await app.press(way, /^Learn/, /^Your deck/);
    expect(app.named("input", /^Title of scene/).map(({ value }) => value)).toEqual(["Mine"]);
  }
});

test("a scene whose deck is emptied still has a way back", async ({ app }) => {
  await editOwnLine(app);
  await openDeck(app, { title: "Mine", link: `#${TWO_AGENTS}` });
  await app.press("Edit the deck", "Remove scene 1", "Close", "Back to your line");
  app.expectValue("target", 23);
});

test("Escape closes the deck's dialog, and keeps what was typed", async ({ app }) => {
  await app.open();
  await openDeck(app, { title: "Mine", link: `#${TWO_AGENTS}` });
  await app.press("Edit the deck", /^Caption, notes/);
  await app.fill("Notes of scene 1", "Take a vote.");
  await app.key("Escape");
  await app.press("Notes");
  expect(app.text("dialog[open] p")).toBe("Take a vote.");
});

test("text that is being typed goes to its own line when the user goes Back", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await app.follow(NEAR_MISS);
  await app.fill("Position of t", "17");
  await app.back();
  app.expectValue("target", 4);
  await app.forward();
  app.expectValue("target", 17);
});

test("a deck that storage has no room for comes with a warning, and outlasts a reload", async ({ app }) => {
  fillStorage(app);
  await app.open();
  await openDeck(app, { title: "Mine", link: `#${TWO_AGENTS}` });
  expect(app.alert).toMatch("no room to keep this deck");
  await app.reload();
  expect(app.text(SCENE)).toBe("1 of 1 Mine");
  await app.press("Edit the deck");
  await app.type("Title of scene 1", "Still mine");
  expect(app.alert).toMatch("no room to keep this deck");
});

test("the warning that a line is not kept comes with each edit, until the user closes it", async ({ app }) => {
  fillStorage(app);
  await editOwnLine(app);
  await app.type("Position of t", "24");
  expect(app.alert).toMatch("no room to keep this instance");
  await app.click(app.document.querySelector(".notice > button"));
  await app.type("Position of t", "25");
  expect(app.alert).toBe("");
  await app.choose("A near miss");
  await app.type("Position of t", "26");
  expect(app.alert).toMatch("no room to keep this instance");
});

for (const way of [["Back to “Experiment”"], [/^Learn/, /^Experiment/], ["Stay here", /^Learn/, /^Experiment/]]) {
  test(`an experiment has its counts after a cell, a reload and ${way.at(0)}`, async ({ app }) => {
    await app.open("view=experiment&n=10,20&r=0.3&trials=7");
    await app.press(/^Cells of the plot/);
    await app.reload();
    app.holds = ({ kind }) => kind === "trials";
    await app.press(...way);
    expect(app.text(".tally")).toMatch("Done14 of 14 trials");
  });
}

test("a stopped experiment stays stopped after a reload, and another plan leaves its counts alone", async ({ app }) => {
  app.holds = ({ goal }) => goal > 3;
  await app.open("view=experiment&n=10&r=0.3&trials=100");
  await app.press("Stop");
  const stopped = app.text(".tally");
  app.holds = undefined;
  await app.reload();
  expect(app.text(".tally")).toBe(stopped);
  await app.follow("view=experiment&n=5&r=0.3&trials=2");
  await app.back();
  expect(app.text(".tally")).toBe(stopped);
});

test("the open piece stays forgotten after a reload, until it is edited again", async ({ app }) => {
  await editOwnLine(app);
  await app.press(/^Examples/, /^Forget From/, "Forget for good");
  await app.reload();
  expect(keptLinks(app)).toEqual([]);
  await app.type("Position of t", "24");
  expect(keptLinks(app)).toHaveLength(1);
});

test("Back closes a worksheet, Forward and a reload bring it back, and a link leaves it", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await app.press(/^Learn/, /^Exercises/, "Worksheet");
  const sheet = app.text(".sheet");
  await app.back();
  expect([app.all(".sheet"), app.link, app.all("dialog[open]").length]).toEqual([[], TWO_AGENTS, 1]);
  await app.forward();
  expect(app.text(".sheet")).toBe(sheet);
  await app.reload();
  expect(app.text(".sheet")).toBe(sheet);
  await app.follow("view=scan");
  expect(app.all(".sheet")).toEqual([]);
});

test("Back at once after an answer still finds that answer on Forward", async ({ app }) => {
  await app.open(TWO_AGENTS);
  await app.follow("lesson=crossing");
  for (const agent of [2, 3]) {
    app.button(`agent ${agent}`).click();
    await app.wait(10);
  }
  await app.back();
  await app.reload();
  await app.forward();
  expect([2, 3].map((agent) => app.isPressed(`agent ${agent}`))).toEqual([true, true]);
});

test("where the tab can note nothing, the history's entries alone bring a detour back", async ({ app }) => {
  app.sessionStorage = undefined;
  await editOwnLine(app);
  await app.follow("lesson=hand-off");
  await app.press("Explore this");
  await app.reload();
  await app.press("Back to the lesson", "Leave the lesson");
  app.expectValue("target", 23);
});

test("a large line comes back from a detour after a reload, and is kept only once", async ({ app }) => {
  await app.open();
  await app.generate(600, 1);
  await app.press("How close?", /^Challenge/);
  await app.reload();
  expect(app.verdict).toMatch("of 600 agents");
  await app.press("Back to “How close?”");
  expect(app.verdict).toMatch("of 600 agents");
  expect(keptLinks(app)).toHaveLength(1);
});

test("a history entry of an earlier release still opens its large line", async ({ app }) => {
  await app.open();
  await app.generate(600, 1);
  const id = Object.keys(app.localStorage)[0].split(".").at(-1);
  await app.open(TWO_AGENTS);
  await app.type("Position of t", "5");
  app.history.replaceState({ id, title: "Random", isOwn: false }, "", "#v=1&view=deliver&large=1");
  await app.reload();
  expect([app.attribute("#view", "data-screen"), app.alert]).toEqual(["deliver", ""]);
  expect(app.verdict).toMatch("of 600 agents");
});

test("Redo leads to the example that Undo has left, and not to an edit that was undone before it", async ({ app }) => {
  await editOwnLine(app);
  await app.press("Undo");
  await app.choose("A near miss");
  await app.press("Undo", "Redo");
  app.expectValue("target", 18);
});

test("the challenge that Back returns to has its copy as it was, although the line has changed since", async ({
  app,
}) => {
  await editOwnLine(app);
  await app.press("How close?", /^Challenge/, "Back to “How close?”");
  await app.reload();
  await app.drag("target", 1);
  app.expectValue("target", 24);
  await app.back();
  expect(app.attribute("#view", "data-screen")).toBe("challenge");
  app.expectValue("target", 23);
});

test("a bad input of the reduction, opened on a detour, gets its reason and leaves the way back", async ({ app }) => {
  await app.open("lesson=hand-off");
  await app.press("Explore this");
  for (const [items, sum] of [
    [[1, 2, 3], 50],
    [[1, 2, 3, 4], 0],
    [[1, 2, 3, -4], 50],
    [[1, 2, 3, 4], `1${"0".repeat(35)}`],
  ]) {
    await app.pick("input.json", JSON.stringify({ items, sum }));
    expect([app.alert, app.text(".way-back .primary")]).toEqual([
      expect.stringMatching("input.json"),
      "Back to the lesson",
    ]);
  }
});

test("Play at a scene's last step starts again at its first", async ({ app }) => {
  await app.open();
  await openDeck(app, { title: "Part", link: `#${FIGURE_1}&view=scan&step=3`, until: 6 });
  await app.press("Last step");
  app.button("Play").click();
  await app.wait(20);
  app.expectStep(4);
});

test("an input that is typed on a detour is kept beside the user's own, however many follow", async ({ app }) => {
  await app.open(FIGURE_1);
  await typeOwnInput(app);
  await app.follow("lesson=hard");
  await app.press("Explore this", ...Array(6).fill("Random yes"));
  await app.fill("Items", "2 3 4 5");
  await app.type("Sum S", "70");
  await app.open();
  await app.show("Why hard?");
  expect(ownInput(app)).toBe("1, 2, 3, 4; 50");
  await app.press("Back to your input 2, 3, 4, 5 with sum 70");
  await app.open();
  await app.show("Why hard?");
  expect(ownInput(app)).toBe("2, 3, 4, 5; 70");
  expect(app.named("button", "Back to your input 1, 2, 3, 4 with sum 50")).toHaveLength(1);
});

test("Back in the lesson shows an answer that was seen, and not one that was skipped", async ({ app }) => {
  const isSolved = () => app.attribute("[data-step]", "data-done") === "true";
  await app.open("lesson=scan");
  await app.press("Back");
  expect([app.text(".ask"), isSolved()]).toEqual([expect.stringMatching(/\w/), false]);
  await app.press("Show me", "Next");
  await app.reload();
  await app.press("Back");
  expect(isSolved()).toBe(true);
});

test("Back returns from an example, and from the line that “Why hard?” has opened", async ({ app }) => {
  await editOwnLine(app);
  await app.press("Try it", "a5");
  const turn = app.narration;
  await app.choose("A near miss");
  await app.back();
  expect([app.state.shown.value.target, app.narration]).toEqual([23n, turn]);
  await typeOwnInput(app);
  await app.press("Open the line in Edit");
  await app.back();
  expect(ownInput(app)).toBe("1, 2, 3, 4; 50");
  await app.show("Edit");
  app.expectValue("target", 23);
});

test("a reload keeps the zoom, also on a line of 30 digits", async ({ app }) => {
  await app.open(`s=${10n ** 29n}&t=${10n ** 29n + 40n}&agents=${10n ** 29n + 7n}:9`);
  await app.press("Zoom in", "Pan right");
  const zoomed = app.state.viewport.value;
  await app.reload();
  expect(app.state.viewport.value).toEqual(zoomed);
});

test("a deck's large scenes add nothing to kept work, and still outlast a reload", async ({ app }) => {
  const agents = Array.from({ length: 600 }, (_, index) => `${index}:3`);
  await app.open();
  await openDeck(
    app,
    ...["edit", "deliver"].map((view) => ({ title: view, link: `#t=600&agents=${agents}&view=${view}` })),
  );
  await app.press("Next scene");
  await app.reload();
  expect([app.text(SCENE), app.alert]).toEqual(["2 of 2 deliver", ""]);
  await app.back();
  expect([app.text(SCENE), app.state.shown.value.agents.length]).toEqual(["1 of 2 edit", 600]);
  expect(keptLinks(app)).toEqual([]);
});

test("Back finds a scene under its own title after the deck has changed, and a removed one has a way back", async ({
  app,
}) => {
  await editOwnLine(app);
  await openDeck(app, ...[5, 6, 7].map((t) => ({ title: `To ${t}`, link: `#t=${t}&agents=1:9` })));
  await app.press("Next scene", "Next scene", "Edit the deck", "Move scene 2 down", "Remove scene 1", "Close");
  await app.reload();
  await app.back();
  expect([app.text(SCENE), app.value("target")]).toEqual(["2 of 2 To 6", "6"]);
  await app.back();
  expect([app.text(SCENE), app.value("target")]).toEqual(["", "5"]);
  await app.forward();
  await app.press("Edit the deck", "Remove scene 2", "Close");
  expect([app.text(SCENE), app.value("target")]).toEqual(["1 of 1 To 7", "7"]);
});

test("Back from a scene with an early last step does not cut short the scene before", async ({ app }) => {
  await app.open();
  await openDeck(app, ...[2, 1].map((until) => ({ title: `${until}`, link: `#${FIGURE_1}&view=deliver`, until })));
  await app.press("Last step", "Next scene");
  await app.reload();
  for (const move of [app.back, app.forward, app.back]) await move();
  app.expectStep(2);
});

test("an embedded exercise has a way back from Deliver", async ({ app }) => {
  await app.open(`${TWO_AGENTS}&exercise=1&embed=1`);
  await app.press("a1", "Play in Deliver", "Back to “Try it”", "a2");
  app.expectVerdict("feasible");
  expect(app.all(".way-back")).toEqual([]);
});

test("a challenge that an exercise holds back does not start on the line that Undo returns to", async ({ app }) => {
  await editOwnLine(app);
  await app.follow(`${THREE_AGENTS}&exercise=1`);
  await app.follow("mode=challenge");
  await app.press("Undo");
  app.expectValue("target", 6);
  await app.press("Back to your line", "Undo");
  expect([app.attribute("#view", "data-screen"), app.value("target")]).toEqual(["explain", "23"]);
});

test("Page Up shows a scene's answer only if the talk has been through it", async ({ app }) => {
  await app.open();
  await openDeck(app, ...[5, 6].map((t) => ({ title: `To ${t}`, link: `#t=${t}&agents=1:9&hide=verdict` })));
  await app.press("Next scene");
  await app.key("PageUp");
  app.expectVerdict("pending");
  await app.key("PageDown", "PageDown");
  await app.reload();
  await app.key("PageUp");
  expect(app.text(SCENE)).toBe("1 of 2 To 5");
  app.expectVerdict("feasible");
});

test("a scene that is replaced hides its answers if the box says so", async ({ app }) => {
  await editOwnLine(app);
  await app.press(/^Learn/, /^Your deck/, "Add this scene");
  await app.check(/^Hide its answers/);
  await app.press(/^Replace scene 1/, "Show scene 1");
  app.expectVerdict("pending");
});

test("the note about a file shows only in the views of its line", async ({ app }) => {
  await app.open();
  await app.pick("line.csv", "position,range,target\n1,2,4\n2,5,4");
  await app.show("Why hard?");
  expect(app.all("[data-testid=opened]")).toEqual([]);
  await app.show("Edit");
  expect(app.text("[data-testid=opened]")).toMatch("line.csv");
});
