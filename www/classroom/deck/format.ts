// A deck as a file and as a link. Rust reads each scene's own link.

import { messageOf } from "../../model/errors";
import { at } from "../../model/numbers";
import { fromBase64, toBase64 } from "../../solver/base64";
import { refusal } from "../../state/notice";
import { faultOfPlace } from "../../state/place";
import { readLink } from "../../wasm/relayline";
import { LECTURE } from "./lecture";
import { DECK, DECK_FAULTS } from "./wording";

export interface DeckScene {
  title: string;
  /** With its `#`. */
  link: string;
  /** In place of the view's sentence. */
  caption?: string;
  notes?: string;
  /** Its last step. */
  until?: number;
}

export type Deck = readonly DeckScene[];

export const MOST_SCENES = 500;

export const toFile = (deck: Deck): string => `${JSON.stringify({ version: 1, deck }, undefined, 2)}\n`;

/** Gives nothing for a file that is not meant as a deck, and throws a `RangeError` for a bad one. */
export function readDeckFile(bytes: Uint8Array): Deck | undefined {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
  const text = decode(bytes, encoding).trim();
  if (/^[^\s{]*[#&;]deck(=|%3D)/i.test(text)) return fromField(readLink(text).place.deck ?? "");
  if (!text.startsWith("{") || !/"deck"\s*:/i.test(text) || /"agents"\s*:/i.test(text)) return undefined;
  const { version = 1, deck } = lowerKeys(parse(text, DECK_FAULTS.json));
  if (`${version}` !== "1") throw new RangeError(DECK_FAULTS.version(`${version}`.slice(0, 20)));
  return checked(deck);
}

/** The value of `deck=`: base64 in the letters that links keep. The last letter is no punctuation, whatever the deck. */
export function toField(deck: Deck): string {
  const bytes = new TextEncoder().encode(
    JSON.stringify(
      deck.map(({ title, link, ...more }) => (JSON.stringify(more) === "{}" ? [title, link] : [title, link, more])),
    ),
  );
  return `${toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}Z`;
}

export function fromField(field: string): Deck {
  if (field === "lecture") return LECTURE;
  let pairs: unknown;
  try {
    pairs = JSON.parse(
      new TextDecoder().decode(fromBase64(field.slice(0, -1).replaceAll("-", "+").replaceAll("_", "/"))),
    );
  } catch {
    throw new RangeError(DECK_FAULTS.cut);
  }
  return checked(
    Array.isArray(pairs) ? pairs.map((pair) => ({ ...pair?.[2], title: pair?.[0], link: pair?.[1] })) : undefined,
  );
}

/** As in Rust's readers, bytes that are no Unicode count as Windows-1252. Only titles can suffer. */
function decode(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function parse(text: string, fault: (reason: string) => string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new RangeError(fault(messageOf(error)));
  }
}

const lowerKeys = (value: unknown): Record<string, unknown> =>
  Object.fromEntries(Object.entries(value ?? {}).map(([key, each]) => [key.toLowerCase(), each]));

function checked(scenes: unknown): Deck {
  if (!Array.isArray(scenes)) throw new RangeError(DECK_FAULTS.noList);
  if (scenes.length === 0) throw new RangeError(DECK_FAULTS.empty);
  if (scenes.length > MOST_SCENES) throw new RangeError(DECK_FAULTS.tooLong(MOST_SCENES));
  return scenes.map((scene, index) => {
    const { title = DECK.untitled(index + 1), link, caption, notes, until } = lowerKeys(scene);
    const fault = faultOfKinds({ title, link, caption, notes, until }) ?? faultOf(`${link}`);
    if (fault) throw new RangeError(DECK_FAULTS.scene(index + 1, typeof title === "string" ? title : "", fault));
    return tidied({ title, link, caption, notes, until } as DeckScene);
  });
}

/** Without the fields that are empty. */
export const tidied = ({ title, link, ...more }: DeckScene): DeckScene => ({
  title,
  link,
  ...Object.fromEntries(Object.entries(more).filter(([, value]) => (value ?? "") !== "")),
});

function faultOfKinds({ title, link, caption, notes, until }: Record<keyof DeckScene, unknown>): string | undefined {
  const texts = Object.entries({ title, caption: caption ?? "", notes: notes ?? "" });
  const [key] = texts.find(([, text]) => typeof text !== "string") ?? [];
  if (key) return DECK_FAULTS.noText(key);
  if (typeof link !== "string") return DECK_FAULTS.noLink;
  return Number.isInteger(until ?? 0) && Number(until ?? 0) >= 0 ? undefined : DECK_FAULTS.until;
}

/** Why a scene would not show what its author meant. */
function faultOf(text: string): string | undefined {
  let fault: string | undefined;
  const reason = refusal(() => {
    const { instance, place, isDamaged, notUnderstood } = readLink(text);
    if (isDamaged) fault = DECK_FAULTS.damaged;
    else if (notUnderstood.length > 0) fault = DECK_FAULTS.unknown(at(notUnderstood, 0));
    else if (place.deck !== undefined) fault = DECK_FAULTS.nested;
    else if (!(instance ?? place.view ?? place.mode ?? place.lesson)) fault = DECK_FAULTS.blank;
    else fault = faultOfPlace(place, instance);
  });
  return reason ?? fault;
}
