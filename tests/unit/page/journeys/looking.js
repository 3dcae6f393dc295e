// What can be seen of the page after a move.

import { formatNumber } from "../../../../www/model/numbers";

const LINE_SCREENS = /^(edit|explain|challenge|scan|predict|direction|lemma|theorem|deliver|try)$/;

/** The kept lines, by their keys in storage. */
const keptLines = ({ localStorage }) =>
  Object.fromEntries(
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith("relayline.work."))
      .map(([key, text]) => [key, JSON.parse(text).link.replace(/^.*&s=/, "s=")]),
  );

/** The scenes of the kept decks, by their keys in storage. */
const keptDecks = ({ localStorage }) =>
  Object.fromEntries(
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith("relayline.deck."))
      .map(([key, text]) => [key, JSON.parse(text).deck]),
  );

function lineOf({ source, target, agents, decimals }) {
  const number = (units) => formatNumber(units, decimals);
  const written = agents.map(({ position, range, name }, index) =>
    [number(position), number(range), ...(name === `a${index + 1}` ? [] : [name])].join(":"),
  );
  return `s=${number(source)}&t=${number(target)}&agents=${written}`;
}

/** A deck's bar also stays over work that the user opens during the talk. The line's title tells the two apart. */
function isBorrowed(app, screen, title) {
  const isOfScene = !LINE_SCREENS.test(screen) || /^(Caption|Question|Turns|Copy of)/.test(title);
  return (
    screen === "challenge" || app.all(".way-back, .course").length > 0 || (app.all(".deck-bar").length > 0 && isOfScene)
  );
}

export function look(app) {
  const screen = app.attribute("#view", "data-screen") ?? app.attribute("[data-step]", "data-step") ?? "paper";
  const hasLine = app.all("#view").length > 0 && LINE_SCREENS.test(screen);
  const instance = hasLine ? app.state.shown.value : undefined;
  const title = app.text(".examples");
  const puzzle = [...app.document.querySelectorAll(".own-input input")].map(({ value }) => value).join();
  return {
    kept: keptLines(app),
    decks: keptDecks(app),
    line: instance && lineOf(instance),
    /** Tells one line from another, and outlasts the journey's edits. */
    agents: instance?.agents.map(({ position, range }) => `${position}:${range}`).join(),
    showsAnswer:
      hasLine &&
      (app.attribute("[data-verdict]", "data-verdict") !== "pending" ||
        (screen === "edit" && /\d to \d/.test(app.texts))),
    puzzle,
    isBorrowed: isBorrowed(app, screen, title),
    isPaper: screen === "paper",
    /** What stays the same even if the line has been changed since. */
    outline: screen.replace(/explain|challenge/, "edit").replace(/predict|lemma/, "scan"),
    scene: app.text("[data-testid=scene]"),
    title: title.replace(/, edited$/, ""),
    whole: {
      screen,
      title,
      puzzle,
      // The list of kept inputs rightly grows on a detour, as the menu of kept work does.
      text: app.text("#view, .course, .sheet").replace(/Back to your input .*? with sum \d+/g, ""),
      hasWayBack: app.all(".way-back").length > 0,
      pressed: app.all("main [aria-pressed=true]"),
    },
  };
}
