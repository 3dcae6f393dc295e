// A piece of work: one instance, and all that belongs to it. Its edits, hidden answers, orders, steps and zoom live
// here and nowhere else. So they go wherever the piece goes, and nobody has to clear, save or restore them.

import { batch, computed, signal } from "@preact/signals";
import { changeBetween } from "../model/change";
import { type Agent, type Instance, indexOf } from "../model/instance";
import type { Order } from "../model/order";
import type { Bookmark } from "../model/script";
import type { Viewport } from "../stage/viewport";
import type { Level } from "../wasm/relayline";
import type { OpenedFile } from "./file";
import { History } from "./history";
import type { Talk } from "./situation";
import { TITLES } from "./wording";

/** Rough sizes in memory: of an agent with its two numbers, and of its slot in a list. */
const AGENT_BYTES = 64;
const SLOT_BYTES = 4;
/** This many turns of a resumed order can be taken back one by one. */
const RESUMED_TURNS = 50;

/** Which answers are hidden, by their names in links. */
export interface Hiding {
  /** The answers that were hidden at first. Without this list, that was all of them. */
  only?: readonly string[];
  /** The answers that have been revealed since, oldest first. All others are still hidden. */
  revealed: readonly string[];
}

/** The order that Deliver plays in place of the solver's. */
export interface PlayedOrder {
  name: string;
  /** The agents in their order, as the last edit left them. `followEdits` in `order.ts` keeps this up to date. */
  agents: readonly { agent: Agent; isDeleted: boolean }[];
  /**
   * Whether hiding the schedule hides this order too. It does for an order from a link, but not for one chosen by hand.
   */
  hidesWithSchedule: boolean;
}

export const orderIn = (instance: Instance, played: PlayedOrder | undefined): Order =>
  played?.agents.flatMap(({ agent, isDeleted }) => (isDeleted ? [] : (indexOf(instance, agent.id) ?? []))) ?? [];

/** What a new piece can be told about itself. */
export interface PieceOptions {
  key?: string;
  id?: string;
  /** Whether it is saved before any edit, as a file is. An example or a link is not, since it can be opened again. */
  isKeptAtOnce?: boolean;
  /** Whether it was made on a detour. A new visit opens such a piece only if there is no other. */
  isAside?: boolean;
  /** What it was generated from, if it is an exercise. */
  exercise?: { level: Level; seed: number };
  /** The scene of a deck that its instance came from, if any. */
  scene?: Talk;
  /** What it was read from, if that is a file or pasted cells. */
  file?: OpenedFile;
  hiding?: Hiding;
}

export const newId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

/** An edit shares with the instance before it the agents that it leaves alone. */
function weighEdit(old: Instance, next: Instance): number {
  const replaced = changeBetween(old.agents, next.agents).removed.length;
  return old.agents === next.agents ? 0 : old.agents.length * SLOT_BYTES + replaced * AGENT_BYTES;
}

/** By their keys. The references are weak, so that a piece which nothing leads back to can leave memory. */
const pieces = new Map<string, WeakRef<Piece>>();

/** The pieces that this page still has. */
export const livePieces = (): Piece[] => [...pieces.values()].flatMap((each) => each.deref() ?? []);

export class Piece {
  /** Names this piece in the browser's history. A kept piece gets a new key on each visit and in each tab. */
  readonly key;
  /** Names the piece in storage. It changes if another tab has written there, so that both versions are kept. */
  readonly id;
  readonly isKeptAtOnce;
  readonly isAside;
  readonly exercise;
  readonly scene;
  readonly file;

  /** The instance, with one step for each edit. */
  readonly edits;
  /** The hidden answers about this instance. */
  readonly hiding;
  /**
   * The hidden answers of views that show another instance, as "Why hard?" does. They are apart from `hiding`, so that
   * revealing them gives nothing away about this instance.
   */
  readonly otherHiding = signal<Hiding | undefined>(undefined);
  /** The turns that the student has taken in Try it, and the version of the instance that they are for. */
  readonly turns;
  readonly played = signal<PlayedOrder | undefined>(undefined);
  /** The played order as indexes of the agents. It is empty while the solver's is played. */
  readonly playedOrder = computed(() => orderIn(this.instance, this.played.value));
  /**
   * The step of each view, by the view's name. `decimals` is the unit of their points, since an edit may change that.
   */
  readonly bookmarks = signal<{ decimals: number; byView: Partial<Record<string, Bookmark>> }>({
    decimals: 0,
    byView: {},
  });
  /** The part of the line that the user has zoomed or panned to. `decimals` is its unit, as for the bookmarks. */
  readonly zoomed = signal<{ viewport: Viewport; decimals: number } | undefined>(undefined);
  /** What this tab last read from storage or wrote there. The time tells whether another tab has written since. */
  readonly stored = signal<{ saved: number; instance?: Instance } | undefined>(undefined);

  constructor(
    private readonly firstTitle: string,
    /** The instance as it was opened. */
    readonly first: Instance,
    options: PieceOptions = {},
  ) {
    const {
      key = newId(),
      id = newId(),
      isKeptAtOnce = false,
      isAside = false,
      exercise,
      scene,
      file,
      hiding,
    } = options;
    this.key = key;
    this.id = signal(id);
    this.isKeptAtOnce = isKeptAtOnce;
    this.isAside = signal(isAside);
    this.exercise = exercise;
    this.scene = scene;
    this.file = file;
    this.edits = new History(first, weighEdit);
    this.hiding = signal(hiding);
    this.turns = new History<{ instance: Instance; order: Order }>({ instance: first, order: [] });
    pieces.set(key, new WeakRef(this));
  }

  get instance(): Instance {
    return this.edits.present.value;
  }

  get isEdited(): boolean {
    return this.instance !== this.first;
  }

  get title(): string {
    return this.isEdited ? TITLES.edited(this.firstTitle) : this.firstTitle;
  }

  /** The estimated memory of the piece with its history. */
  get bytes(): number {
    return this.edits.present.peek().agents.length * AGENT_BYTES + this.edits.bytes;
  }

  /** Sets the turns as if the student had just taken them, so that the last ones can be taken back one by one. */
  resumeTurns(order: Order): void {
    const { instance } = this;
    const fixed = Math.max(0, order.length - RESUMED_TURNS);
    batch(() => {
      this.turns.reset({ instance, order: order.slice(0, fixed) });
      for (let count = fixed + 1; count <= order.length; count++)
        this.turns.push({ instance, order: order.slice(0, count) });
    });
  }

  /** The same instance as a new piece, for a detour. Hidden answers about the instance stay hidden in the copy. */
  copy(): Piece {
    return new Piece(TITLES.copy(this.firstTitle), this.instance, { isAside: true, hiding: this.hiding.value });
  }
}
