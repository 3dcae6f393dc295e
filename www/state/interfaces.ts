// What a view is to the rest of the page. The page asks a view these things, and never which view it is.

import type { ReadonlySignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import type { Instance } from "../model/instance";
import type { Script } from "../model/script";
import type { Narration } from "../model/sentence";
import type { Question, ResultName } from "../solver/protocol";
import type { Frame } from "../stage/frame";
import type { Hit } from "../stage/scene";
import type { Key } from "../stage/wording";
import type { Leg, Partition, Verdict } from "../wasm/relayline";
import type { LinkField } from "./fields";

type Component = () => JSX.Element | null;

/** What a screen can need of the page's layouts. `shell/styles` says what each means. */
type Need =
  "pins-verdict" | "pins-sentence" | "panel-first" | "steps-first" | "asks" | "tall" | "fills-slide" | "table";

/** One thing to look at: a view as it opens, or a mode that it shows on request. A picture and a sentence make one. */
export interface Screen {
  /** As a link names it. */
  name: string;
  /** Draws the picture. Only slides may lack this and `narrate`, since they lay out their own page. */
  draw?(frame: Frame): void;
  /** The sentence for the step, or `undefined` while the solver is awaited. */
  narrate?(): Narration | undefined;

  /** Without it, a mode goes by the title of its view. */
  title?: string;
  /** For the stage, unless a figure gives its own pixels per unit. */
  legend?(scale?: number): readonly Key[];
  layout?: readonly Need[];
  /** Beside the picture, and under it. */
  Panel?: Component;
  Tools?: Component;

  steps?: Steps;
  pointer?: Pointer;
  /** What a clicker does here in place of a step. Tells whether there was anything left to do. */
  advance?(direction: 1 | -1): boolean;
  asText?: AsText;
  needs?: Needs;
  /** The answers that can wait, in the order of their revealing. Without it, the verdict and the schedule. */
  secrets?: readonly Secret[];
  /** A view's fields are in every link, so that they outlast a visit to another view. A mode's are there while it is open. */
  link?: readonly LinkField[];
  /** For a mode that changes the line for ends of its own. It works on a copy, and leaving it opens the mode named here. */
  returnsTo?: string;
  /** What a handout prints, if that is not the picture with its sentence. */
  onPaper?(): ComponentChildren;
}

export interface Steps {
  script(): Script | undefined;
  /** Any step at its end, with nothing pointed at. With it, the steps can be exported as slides. */
  still?(step: number): Still | undefined;
  /** Whether stepping stops at a step. With it, Play waits at each stop too. */
  stopsAt?(step: number): boolean;
  /** For a screen that keeps its step itself, since its bookmark holds something else. */
  goTo?(step: number): void;
  /** Whether the screen takes the steps itself, so that it has no transport. */
  areAutomatic?: boolean;
  /** Beside the transport. */
  Options?: Component;
}

export interface Still {
  draw(frame: Frame): void;
  narration: Narration;
}

interface Pointer {
  /** Gets the index of an agent that was clicked, in place of selecting it. */
  pickAgent?(agent: number): void;
  movePoint?(p: bigint): void;
  /** Tells whether it has used the click. */
  click?(hit: Hit | undefined): boolean;
  hover?(hit: Hit | undefined): void;
}

/** The picture for a screen reader. */
interface AsText {
  label?(): string;
  Tables?: Component;
  /** The legs on the stage, if they are not the verdict's. */
  legs?(): { caption: string; legs: readonly Leg[] } | undefined;
}

/** What the solver is to work out. */
interface Needs {
  /** What the screen is not complete without. Without it, the verdict. */
  results?(): readonly ResultName[];
  /** Further questions, the most pressing first. */
  questions?(): readonly Question[];
  /** Whether the screen is still at work of its own, as an experiment is while it runs. A handout waits for that. */
  isWorking?(): boolean;
  /** Whether it shows where the selected handle could go. */
  leeway?: boolean;
}

export type View = Tab &
  (
    | /** They show the user's instance, and an editor lets it be changed. */ { kind: "editor" | "viewer" }
    | { kind: "ownLine"; line: ReadonlySignal<Instance>; lineTitle(): string }
    | Chart
    | Slides
  );

interface Tab extends Screen {
  title: string;
  modes?: readonly Screen[];
  /** Reads what the view has kept. It runs before the page reads its address, and `start` runs after that. */
  load?(): void;
  start?(): void;
  /** What Undo acts on, if that is not the instance. */
  history?(): Undoable;
  /** Over the picture, and on top of it. */
  stage?: { Above?: Component; Overlay?: Component };
  verdict?: {
    /** What it means here, if that is not the usual. */
    words?(verdict: Verdict): { headline?: string; detail: string } | undefined;
    Link?: Component;
  };
  keys?: {
    shortcuts?: readonly Shortcut[];
    /** For Escape. Tells whether it has used the key. */
    dismiss?(): boolean;
    /** For a clicker that has run out of steps. Tells whether it has opened another screen of this view. */
    runOn?(direction: 1 | -1): boolean;
  };
  files?: {
    /** A chart's stand in place of the instance's. Any other view's are offered wherever the user's instance is shown. */
    exports?: ExportGroup;
    /** Opens the input of a reduction, which a file may hold in place of an instance. */
    open?(fileName: string, partition: Partition): Receipt;
  };
}

/** A view of many instances at once. It has no tab and no line, and opens from the menu “Learn”. */
interface Chart {
  kind: "chart";
  /** Under its title in that menu. */
  about: string;
  /** In place of the verdict. */
  Status: Component;
}

/** A view that fills the window with one slide after another, as the course does. Only a clicker's keys act on it. */
interface Slides {
  kind: "slides";
  /** Takes the place of the header, the stage and the panel. */
  Page: Component;
  /** The label of a button that leads back here from a detour. */
  wayBack: string;
}

/** What a view understood of a file. The functions read signals. */
export interface Receipt {
  summary: string;
  /** Whether what the file held is still on the page. */
  isCurrent: () => boolean;
  canUndo: () => boolean;
  undo: () => void;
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
