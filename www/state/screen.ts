// What a view is to the rest of the page. The page asks a view these things, and never which view it is.

import type { ReadonlySignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import type { Instance } from "../model/instance";
import type { Script } from "../model/script";
import type { Narration } from "../model/sentence";
import type { ScanTask } from "../solver/client";
import type { Frame } from "../stage/frame";
import type { Hit } from "../stage/scene";
import type { Key } from "../stage/wording";
import type * as Rust from "../wasm/relayline";
import type { Leg, Place } from "../wasm/relayline";
import type { Choice } from "./choice";

type Part = () => JSX.Element | null;

/** One thing to look at: a view as it opens, or a mode that it shows on request. */
export interface Screen {
  /** As a link names it. */
  name: string;
  /** Without it, a mode goes by the title of its view. */
  title?: string;
  choice?: Choice;
  /** Beside the picture. The page may hand it controls of its own, to come last. */
  Panel: (props: { children?: ComponentChildren }) => JSX.Element | null;
  draw(frame: Frame): void;
  /** Nothing while the solver is awaited. */
  narrate(): Narration | undefined;
  /** For the stage, unless a figure gives its own pixels per unit. */
  legend(scale?: number): readonly Key[];
  /** What it needs of the page's layouts. `shell/styles` says what each means. */
  layout: readonly ("pins-verdict" | "pins-sentence" | "panel-first" | "asks" | "tall" | "fills-slide")[];

  script?(): Script | undefined;
  /** Any step at its end, with nothing pointed at. With it, the steps can be exported as slides. */
  atStep?(step: number): Still | undefined;
  /** Whether stepping stops at a step. Without it, stepping stops at all. */
  stopsAt?(step: number): boolean;
  /** Whether Play waits at each stop. */
  waits?: boolean;
  /** What a clicker does here in place of a step. Tells whether there was anything left to do. */
  advance?(direction: 1 | -1): boolean;
  /** The answers that can wait, in the order of their revealing. Without it, the verdict and the schedule. */
  secrets?: readonly Secret[];
  /** Controls of its own beside the transport, and under the picture. */
  TransportOptions?: Part;
  Tools?: Part;

  /** The picture as text: its own tables, and the legs on the stage if they are not the verdict's. */
  AsText?: Part;
  legs?(): { caption: string; legs: readonly Leg[] } | undefined;

  /** Gets the index of an agent that was clicked, in place of selecting it. */
  pickAgent?(agent: number): void;
  movePoint?(p: bigint): void;
  /** Tells whether it has used the click. */
  click?(hit: Hit | undefined): boolean;
  hover?(hit: Hit | undefined): void;
}

export interface Still {
  draw(frame: Frame): void;
  narration: Narration;
}

/** A tab of the page, unless it is a survey. */
export interface View extends Screen {
  title: string;
  modes?: readonly Screen[];
  start?(): void;

  /** Whether it has a transport. */
  hasSteps?: boolean;
  /** Whether a clicker runs on into it from the view before. */
  isInTalk?: boolean;
  /** For a clicker that has run out of steps. Tells whether it has opened another of its screens. */
  runOn?(direction: 1 | -1): boolean;
  /** Whether an exercise is answered here. */
  takesAnswers?: boolean;
  /** Whether it plays an order that another view hands over. */
  playsOrders?: boolean;
  /** Whether the instance cannot be changed here. */
  isLocked?: boolean;
  /** Whether it draws an axis of its own, which always shows the whole line. */
  hasFixedAxis?: boolean;
  /** Whether the part under the line needs all the room that it can get. */
  hasTable?: boolean;
  /** A line that it shows in place of the user's. */
  own?: OwnLine;
  /** Marks a view of many instances at once. It has no tab and no verdict, and its own line stays empty. */
  survey?: Survey;
  /** What the solver is to work out beside the verdict. */
  wants?(): ScanTask | undefined;
  /** What Undo acts on, if that is not the instance. */
  history?(): Undoable;

  /** Over the picture, on top of it, and inside the verdict. */
  Above?: Part;
  Overlay?: Part;
  VerdictLink?: Part;
  shortcuts?: readonly Shortcut[];
  /** For Escape. Tells whether it has used the key. */
  dismiss?(): boolean;
  /** Offered wherever the user's line is shown. */
  exports?: ExportGroup;

  /** Every view is asked for its fields of a link and is handed each link, whether it is open or not. */
  linkFields?(): Partial<Place>;
  follow?(place: Place): void;
  /** Throws a `RangeError` for fields that `follow` would refuse. */
  check?(place: Place, instance: Rust.Instance | undefined): void;
  /** Fields that only the address has, so that a reload loses nothing. */
  addressFields?(): Partial<Place>;
  /** Opens the input of a reduction, which a file may hold in place of an instance. */
  open?(fileName: string, partition: Rust.Partition): Receipt;
}

/** What was understood of a file. The functions read signals. */
export interface Receipt {
  summary: string;
  /** On lines that were skipped or are in doubt, those with numbers first. */
  remarks: string[];
  /** One remark may stand for many lines. */
  lineCount: number;
  /** Whether what the file held is still on the page. */
  isCurrent: () => boolean;
  canUndo: () => boolean;
  undo: () => void;
}

interface OwnLine {
  line: ReadonlySignal<Instance>;
  title(): string;
  /** What a screen reader says of the picture. */
  picture(): string;
  /** What each verdict means here, if it means more than usual. */
  verdicts(): Record<"feasible" | "infeasible", { headline: string; detail: string }> | undefined;
}

interface Survey {
  /** Under its title in the menu of examples, from which it opens. */
  about: string;
  /** In place of the verdict. */
  Status: Part;
  /** In place of the instance's files. */
  data: ExportGroup;
}

export interface Secret {
  /** As a link names it. */
  name: string;
  /** Of the button that reveals it. */
  label: string;
}

export interface Undoable {
  canUndo: ReadonlySignal<boolean>;
  canRedo: ReadonlySignal<boolean>;
  undo(): void;
  redo(): void;
}

export type Term = readonly [term: string, meaning: string];

export interface Shortcut {
  /** In lower case, such as "c" or "ctrl+z". */
  keys: readonly string[];
  term: Term;
  /** Gets the place of the key in `keys`. */
  action: (index: number) => void;
  repeats?: boolean;
}

export interface Export {
  label: string;
  file: string;
  type: string;
  make(signal: AbortSignal, report: (text: string) => void): BlobPart | Promise<BlobPart>;
}

export interface ExportGroup {
  heading: string;
  items: readonly Export[];
}
