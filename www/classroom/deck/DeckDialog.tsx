import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { formatTime } from "../../model/numbers";
import { toggleHiding, unrevealed } from "../../state/hiding";
import { addressOf, SAFE_LINK_LENGTH } from "../../state/place";
import { isSandboxed } from "../../state/sandbox";
import { dialog } from "../../state/view";
import { showSheet } from "../../state/where";
import { Copyable } from "../../ui/Copyable";
import { Dialog } from "../../ui/Dialog";
import { download } from "../../ui/download";
import { Field } from "../../ui/Field";
import { IconButton } from "../../ui/Icon";
import { Checkbox } from "../../ui/Inputs";
import { writeLink } from "../../wasm/relayline";
import {
  addScene,
  amendScene,
  editedDeck,
  moveScene,
  removeScene,
  replaceScene,
  retitle,
  sceneShownOf,
  undoChange,
} from "./editing";
import { type DeckScene, toField, toFile } from "./format";
import { LECTURE } from "./lecture";
import { findDeck, newDeck, type OpenDeck, ownDeck } from "./state";
import { readDecks } from "./storage";
import { showScene } from "./talk";
import { DECK, DECK_FAULTS } from "./wording";

/** Lists another deck, which becomes "Your deck". */
function choose(deck: OpenDeck | undefined): void {
  if (deck) ownDeck.value = editedDeck.value = deck;
}

function showHandout(): void {
  dialog.value = undefined;
  showSheet({ kind: "handout", about: editedDeck.value.id });
}

export function DeckDialog(): JSX.Element {
  const hides = useSignal(unrevealed.peek().length > 0);
  const shares = useSignal(false);
  const close = (): undefined => (dialog.value = undefined);
  const isEmpty = editedDeck.value.scenes.length === 0;

  /** Makes a scene of the page, after hiding or revealing its answers as the box says. */
  function capture(makeScene: (deck: OpenDeck) => void): void {
    if (hides.value !== unrevealed.value.length > 0) toggleHiding();
    makeScene(editedDeck.value);
  }

  return (
    <Dialog title={DECK.title} class="deck" onClose={close}>
      <p>{isEmpty ? DECK.none : DECK.about}</p>
      <div class="tools">
        <button type="button" class="primary" data-once onClick={() => capture(addScene)}>
          {DECK.add}
        </button>
        <Checkbox label={DECK.hide} value={hides} />
      </div>
      <div class="tools">
        <IconButton
          icon="undo"
          label={DECK.undo}
          idle={!editedDeck.value.versions.canUndo.value}
          onClick={() => undoChange(editedDeck.value)}
        />
        {!isEmpty && (
          <>
            {!isSandboxed && (
              <button
                type="button"
                onClick={() => download("deck.json", toFile(editedDeck.value.scenes), "application/json")}
              >
                {DECK.save}
              </button>
            )}
            <button type="button" aria-expanded={shares.value} onClick={() => (shares.value = !shares.value)}>
              {DECK.share}
            </button>
            <button type="button" onClick={showHandout}>
              {DECK.handout}
            </button>
            <button type="button" onClick={() => choose(newDeck())}>
              {DECK.fresh}
            </button>
          </>
        )}
        {isEmpty && (
          <button type="button" onClick={() => choose(findDeck(LECTURE))}>
            {DECK.fromLecture}
          </button>
        )}
      </div>
      {shares.value && !isEmpty && <DeckLink />}
      <ol data-once>
        {editedDeck.value.scenes.map((each, index) => (
          <Row
            key={index}
            scene={each}
            index={index}
            onShown={close}
            onReplace={() => capture((deck) => replaceScene(deck, index))}
          />
        ))}
      </ol>
      <OtherDecks />
    </Dialog>
  );
}

interface RowProps {
  scene: DeckScene;
  index: number;
  onShown: () => void;
  onReplace: () => void;
}

function Row({ scene, index, onShown, onReplace }: RowProps): JSX.Element {
  const number = index + 1;
  const isOpen = useSignal(false);

  /** The focus goes with the scene, so that the same key moves it on. */
  function move(by: 1 | -1): void {
    moveScene(editedDeck.value, index, index + by);
    const label = (by < 0 ? DECK.up : DECK.down)(number + by);
    document.querySelector<HTMLElement>(`.deck [aria-label="${label}"]`)?.focus();
  }

  function show(): void {
    showScene(editedDeck.value, index);
    onShown();
  }

  return (
    <li aria-current={index === sceneShownOf(editedDeck.value) || undefined}>
      <span aria-hidden="true">{number}</span>
      <Field
        label={DECK.titleField(number)}
        value={scene.title}
        accept={(text) => retitle(editedDeck.value, index, text)}
      />
      <IconButton icon="notes" label={DECK.details(number)} onClick={() => (isOpen.value = !isOpen.value)} />
      <IconButton icon="play" label={DECK.show(number)} onClick={show} />
      <IconButton icon="up" label={DECK.up(number)} idle={index === 0} onClick={() => move(-1)} />
      <IconButton
        icon="down"
        label={DECK.down(number)}
        idle={number === editedDeck.value.scenes.length}
        onClick={() => move(1)}
      />
      <IconButton icon="replace" label={DECK.replace(number)} onClick={onReplace} />
      <IconButton icon="delete" label={DECK.remove(number)} onClick={() => removeScene(editedDeck.value, index)} />
      {isOpen.value && <Details scene={scene} index={index} />}
    </li>
  );
}

function Details({ scene, index }: { scene: DeckScene; index: number }): JSX.Element {
  function accept(key: keyof typeof DECK.fields, text: string): void {
    if (key !== "until") amendScene(editedDeck.value, index, { [key]: text });
    else if (/^\d{0,9}$/.test(text)) amendScene(editedDeck.value, index, { until: text ? Number(text) : undefined });
    else throw new RangeError(DECK_FAULTS.until);
  }

  return (
    <div class="details">
      {(["caption", "notes", "until"] as const).map((key) => (
        <div key={key}>
          <span aria-hidden="true">{DECK.fields[key]}</span>
          <Field
            label={DECK.field(DECK.fields[key], index + 1)}
            value={`${scene[key] ?? ""}`}
            lines={key === "notes" ? 3 : undefined}
            accept={(text) => accept(key, text.trim())}
          />
        </div>
      ))}
    </div>
  );
}

function DeckLink(): JSX.Element {
  const link = addressOf(
    writeLink(undefined, { deck: editedDeck.value.scenes === LECTURE ? "lecture" : toField(editedDeck.value.scenes) }),
  );
  return (
    <>
      {link.length > SAFE_LINK_LENGTH && <p class="warning">{DECK.long}</p>}
      <Copyable key={link} label={DECK.link} action={DECK.copy} text={link} />
    </>
  );
}

function OtherDecks(): JSX.Element | null {
  const others = readDecks().filter((kept) => toFile(kept.deck) !== toFile(editedDeck.value.scenes));
  if (others.length === 0) return null;
  return (
    <section>
      <h2>{DECK.others}</h2>
      {others.map(({ id, saved, deck: scenes }) => (
        <button key={id} type="button" class="other" onClick={() => choose(findDeck(scenes))}>
          <b translate={false}>{scenes[0]?.title}</b>
          <small>{DECK.summary(scenes.length, formatTime(saved))}</small>
        </button>
      ))}
    </section>
  );
}
