// What a user can do on a journey. Each move presses only what is on the page, and knows nothing of the page's code.

import { expect } from "../app.js";

/** A line, an input of the reduction and a deck, each with a fault. */
const BAD_FILES = [
  '{"source": 0, "target": 4, "agents": [{"position": 1, "range": -2}]}',
  '{"items": [1, 2, 3], "sum": 50}',
  '{"version": 1, "deck": [{"title": "No link"}]}',
];

const DECK = [
  { title: "Caption", link: "#t=4&agents=1:2,2:5&view=deliver", caption: "Look left", until: 2 },
  { title: "Question", link: "#t=9&agents=2:6,6:2,7:6,8:1&hide=1" },
  { title: "No line", link: "#view=scan" },
  { title: "Topic", link: "#lesson=order", until: 1 },
  { title: "Turns", link: "#t=6&agents=3:2,4:5,4:6&view=try", until: 1 },
  { title: "Puzzle", link: "#view=hardness&items=1,2,3,4&sum=49" },
  { title: "Plot", link: "#view=experiment&n=4&r=0.5&trials=2" },
];
/** The line of the scene "Question". */
export const HIDDEN_SCENE = "2:6,6:2,7:6,8:1";

const has = (name) => (app) => app.named("button, summary", name).length > 0;
const hasHeader = (app) => app.all("header").length > 0;
const isOn =
  (...names) =>
  (app) =>
    names.includes(app.attribute("#view", "data-screen"));

/** A move that presses these buttons in turn. It is possible wherever the first one is. */
const pressing = (names, more) => ({
  name: names.join(" > "),
  when: has(names[0]),
  run: (app) => app.press(...names),
  ...more,
});

/** A move that presses one of the buttons that `selector` finds. */
function pressingAny(name, selector, more) {
  const buttons = (app) => [...app.document.querySelectorAll(selector)];
  return {
    name,
    when: (app) => buttons(app).length > 0,
    run: (app, dice) => app.click(dice.pick(buttons(app))),
    ...more,
  };
}

/** A link to a line that no other move opens. The last agent is out of everyone's way, and only makes it unique. */
const newLine = (dice) => `t=6&agents=3:2,4:5,4:6,${900 + dice.serial()}:1`;

async function type(app, name, text) {
  await app.type(name, text);
  // A selection changes the sentence, and is no part of where the user is.
  app.document.activeElement.blur();
  await app.key("Escape");
}

async function openFromDialog(app, button) {
  await app.press(/^Learn/, /^Your deck/);
  await app.press(has(button)(app) ? button : "Close");
}

/**
 * `weight` says how often a move is picked. What it may do:
 * - `edits`: change the line on the stage. `marks`: change its order or its hidden answers.
 * - `opens`: keep a new line. `adopts`: make the line on the stage the user's own.
 * - `hides`: the line that it opens has hidden answers. `reveals`: it may earn or ask for them.
 * - `editsDeck`: change a kept deck. `staysPut`: nothing at all, so the screen must be the same afterwards.
 * - `returns`: it leads back from a detour. `isWayIn`: it opens the challenge from the screen that this leads back to.
 */
export const MOVES = [
  // The browser.
  { name: "reload", weight: 6, run: (app) => app.reload() },
  { name: "Back", weight: 7, when: (app) => app.index > 0, run: (app) => app.back() },
  { name: "Forward", weight: 8, when: (app) => app.index < app.entries.length - 1, run: (app) => app.forward() },
  { name: "new visit", weight: 2, run: (app) => app.open() },

  // Views, modes and steps.
  pressingAny("a tab", "[role=tab]", { weight: 8 }),
  pressingAny("a mode", ".panel .segments:not(.orders) button, .build-up button", { weight: 4 }),
  pressingAny("a rule", ".rules button", { weight: 2, marks: true, reveals: true }),
  pressingAny("an order", ".orders button", { weight: 3, marks: true }),
  pressing(["How close?"], { weight: 5 }),
  pressing(["Next step"], { weight: 3 }),
  pressing(["Last step"]),
  pressingAny("a pick", "[data-screen=predict] .picker button", { weight: 4 }),
  pressing(["Check"], { weight: 6 }),
  pressingAny("a turn", "[data-screen=try] .picker button", { weight: 5, marks: true, reveals: true }),
  pressing(["Start over"], { marks: true }),
  pressing(["Play in Deliver", "Last step"], {
    marks: true,
    when: (app) => has("Play in Deliver")(app) && /order=/.test(app.link),
  }),
  { name: "Page Down", weight: 5, marks: true, reveals: true, returns: true, run: (app) => app.key("PageDown") },
  { name: "Page Up", weight: 2, marks: true, returns: true, run: (app) => app.key("PageUp") },

  // Work.
  {
    name: "move t",
    weight: 5,
    edits: true,
    when: isOn("edit", "challenge"),
    run: (app, dice) => type(app, "Position of t", `${30 + dice.serial()}`),
  },
  {
    name: "rename",
    weight: 3,
    edits: true,
    when: (app) => isOn("edit")(app) && app.named("input", /^Name of/).length > 0,
    run: (app, dice) => type(app, /^Name of/, `n${dice.serial()}`),
  },
  // In "Why hard?", Undo would rightly take back the user's own input.
  ...["Undo", "Redo"].map((name) =>
    pressing([name], { weight: 3, edits: true, when: isOn("edit", "scan", "deliver", "try", "challenge") }),
  ),
  {
    ...pressing(["Redo"], { weight: 40, edits: true }),
    name: "Redo after Undo",
    when: (app, last) => last === "Undo" && isOn("edit")(app),
  },
  {
    name: "a bad file",
    staysPut: true,
    when: hasHeader,
    async run(app, dice) {
      await app.pick("bad.json", dice.pick(BAD_FILES));
      expect(app.alert).toMatch("bad.json");
      await app.click(app.document.querySelector(".notice button:last-child"));
    },
  },
  { name: "an example", when: hasHeader, run: (app) => app.choose("A near miss") },
  {
    name: "kept work",
    weight: 2,
    adopts: true,
    when: hasHeader,
    async run(app, dice) {
      await app.press(/^Examples/);
      await app.click(dice.pick([...app.document.querySelectorAll(".kept .choice")]));
    },
  },
  { name: "a link", run: (app, dice) => app.follow(`${newLine(dice)}&view=${dice.pick(["edit", "deliver"])}`) },
  {
    name: "a link without a line",
    marks: true,
    run: (app, dice) => app.follow(dice.pick(["view=deliver", "mode=challenge"])),
  },

  // Hidden answers.
  {
    name: "a link with hidden answers",
    weight: 2,
    hides: true,
    run: (app, dice) => app.follow(`${newLine(dice)}&${dice.pick(["exercise=1", "hide=1"])}`),
  },
  {
    name: "a pasted exercise",
    opens: true,
    hides: true,
    when: hasHeader,
    run: (app, dice) => app.pick("link.txt", `https://example.org/#${newLine(dice)}&exercise=1`),
  },
  {
    name: "an exercise",
    weight: 2,
    hides: true,
    when: hasHeader,
    async run(app, dice) {
      await app.press(/^Learn/, /^Exercises/);
      await app.fill("Level", "medium");
      await app.fill("Seed", `${10 * dice.serial()}`);
      await app.key("Enter");
    },
  },
  pressing([/^Reveal/], { marks: true, reveals: true }),
  pressing(["No order works"], { marks: true, reveals: true }),

  // Detours.
  pressing([/^Learn/, /the lesson/], { weight: 2 }),
  {
    name: "a topic",
    run: (app, dice) => app.follow(`lesson=${dice.pick(["order", "crossing", "gate", "hard", "four-sets"])}`),
  },
  pressingAny("an answer", ".options button", { weight: 8 }),
  pressingAny("Next", ".onward", { weight: 8, when: (app) => /Next|Show me/.test(app.text(".onward")) }),
  pressing(["Explore this"], { weight: 20 }),
  pressing(["Leave the lesson"], { weight: 6, returns: true }),
  pressingAny("the way back", ".way-back > :first-child", { weight: 5, returns: true }),
  pressing(["Stay here"], { adopts: true }),
  pressing([/^Challenge/], { weight: 20, isWayIn: true }),
  pressing(["Start small"], { weight: 8, edits: true }),
  pressing(["Back to “How close?”"], { weight: 6, returns: true }),
  pressing(["Random yes"], { weight: 8, when: (app) => app.all(".way-back").length > 0 && has("Random yes")(app) }),
  {
    name: "the experiment",
    run: (app, dice) => app.follow(`view=experiment&n=3,5&r=0.4&trials=2&seed=${dice.pick([1, 2])}`),
  },
  pressing([/^Cells of the plot/], { weight: 20, marks: true }),

  // Decks and paper.
  { name: "the lecture", run: (app) => app.follow("deck=lecture") },
  { name: "a deck", when: hasHeader, run: (app) => app.pick("deck.json", JSON.stringify({ version: 1, deck: DECK })) },
  {
    name: "a scene",
    when: hasHeader,
    run: (app, dice) => openFromDialog(app, `Show scene ${1 + dice.below(DECK.length)}`),
  },
  {
    name: "a scene's notes",
    editsDeck: true,
    when: has("Edit the deck"),
    async run(app, dice) {
      await app.press("Edit the deck", /^Caption, notes/);
      await app.fill(/^Notes of scene/, `Note ${dice.serial()}`);
      await app.key("Escape");
    },
  },
  pressing(["Next scene"], { weight: 10 }),
  pressing(["Previous scene"], { weight: 2 }),
  pressing(["Leave the deck"], { weight: 3, returns: true }),
  {
    name: "a handout",
    when: hasHeader,
    async run(app) {
      await openFromDialog(app, "Handout");
      await app.wait(3000);
    },
  },
  { ...pressing([/^Learn/, /^Exercises/, "Worksheet"]), name: "a worksheet" },
  pressingAny("Close", ".sheet .tools button:last-child", { weight: 20 }),
];

/** `last` is the name of the move before. On paper, the page has only its own buttons. */
export const isPossible = (move, app, last) =>
  (move.when?.(app, last) ?? true) && !(app.all(".sheet").length > 0 && /^Page/.test(move.name));
