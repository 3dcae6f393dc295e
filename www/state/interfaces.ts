// The interface between a view and the rest of the page. The page asks the open view these things, and never which view
// it is.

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

/** Hints for the layout, which become classes of the view's element. `shell/styles` says what each does. */
type Need =
  "pins-verdict" | "pins-sentence" | "panel-first" | "steps-first" | "asks" | "tall" | "fills-slide" | "table";

/**
 * One thing to look at, made of a picture and a sentence. A view is a screen, and so is each of its modes: further
 * screens that it shows on request, such as "How close?" in Edit.
 */
export interface Screen {
  /** Its name in links. */
  name: string;
  /** Draws the picture. Only slides may lack this and `narrate`, since they lay out their own page. */
  draw?(frame: Frame): void;
  /** The sentence for the step, or `undefined` while the solver is awaited. */
  narrate?(): Narration | undefined;

  /** The title of a mode. Without it, the title of its view is used. */
  title?: string;
  /** The marks to explain under the picture. An exported figure passes its own pixels per unit. */
  legend?(scale?: number): readonly Key[];
  layout?: readonly Need[];
  /** The panel stands beside the picture, and the tools under it. */
  Panel?: Component;
  Tools?: Component;

  steps?: Steps;
  pointer?: PointerHandlers;
  /** What a clicker does on this screen, in place of a plain step. Returns whether there was anything left to do. */
  advance?(direction: 1 | -1): boolean;
  asText?: TextForm;
  needs?: Needs;
  /**
   * The answers that can be hidden here, in the order in which a clicker reveals them. The default is the verdict, and
   * then the schedule.
   */
  secrets?: readonly Secret[];
  /**
   * The screen's fields of a link. A view's are written even while another view is open, so that its choices are not
   * lost. A mode's are written only while it is open.
   */
  link?: readonly LinkField[];
  /**
   * For a mode that replaces the instance, as the challenge does. It works on a copy, and leads back to the mode named
   * here.
   */
  returnsTo?: string;
  /** What a handout prints, if that is not the picture with its sentence. */
  onPaper?(): ComponentChildren;
}

export interface Steps {
  script(): Script | undefined;
  /**
   * Gives any step as it is at its end, with nothing pointed at. A screen that has this can be exported as Beamer
   * slides.
   */
  still?(step: number): Still | undefined;
  /** Whether "Next step" stops at this step, or passes over it. If a screen has this, Play also waits at each stop. */
  stopsAt?(step: number): boolean;
  /** Sets the step, for a screen that uses its bookmark for something else and so keeps the step itself. */
  goTo?(step: number): void;
  /** Whether the screen moves through its steps by itself. It then has no transport, which is the row with Play. */
  areAutomatic?: boolean;
  /** Further controls, which stand beside the transport. */
  Options?: Component;
}

export interface Still {
  draw(frame: Frame): void;
  narration: Narration;
}

interface PointerHandlers {
  /** Gets the index of an agent that was clicked, in place of selecting it. */
  pickAgent?(agent: number): void;
  movePoint?(p: bigint): void;
  /** Handles a click on the stage. Returns whether it has used the click. */
  click?(hit: Hit | undefined): boolean;
  hover?(hit: Hit | undefined): void;
}

/** The picture in words and tables, for a screen reader and for "As text". */
interface TextForm {
  label?(): string;
  Tables?: Component;
  /** The legs on the stage, if they are not the verdict's. */
  legs?(): { caption: string; legs: readonly Leg[] } | undefined;
}

/** What a screen needs the solver to work out. */
interface Needs {
  /** The results that the screen waits for. The default is the verdict alone. */
  results?(): readonly ResultName[];
  /** Further questions, the most pressing first. */
  questions?(): readonly Question[];
  /** Whether the screen is still at work of its own, as an experiment is while it runs. A handout waits for that. */
  isWorking?(): boolean;
  /** Whether the screen shows the leeway: the values of the selected handle with which the line delivers. */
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
  /** What Undo acts on in this view, if that is not the instance. */
  history?(): Undoable;
  /** `Above` stands above the picture, and `Overlay` lies on top of it. */
  stage?: { Above?: Component; Overlay?: Component };
  verdict?: {
    /** The words for the verdict in this view, if they are not the usual ones. */
    words?(verdict: Verdict): { headline?: string; detail: string } | undefined;
    Link?: Component;
  };
  keys?: {
    shortcuts?: readonly Shortcut[];
    /** Handles Escape. Returns whether it has used the key. */
    dismiss?(): boolean;
    /** Called when a clicker has run out of steps. Returns whether it has opened another screen of this view. */
    runOn?(direction: 1 | -1): boolean;
  };
  files?: {
    /**
     * A chart's exports replace those of the instance. Any other view's are offered in every view that shows the piece.
     */
    exports?: ExportGroup;
    /** Opens the input of a reduction, which a file may hold in place of an instance. */
    open?(fileName: string, partition: Partition): Receipt;
  };
}

/**
 * A view of many instances at once, such as the experiment. It has no tab and no line, and opens from the menu "Learn".
 */
interface Chart {
  kind: "chart";
  /** The sentence under its title in that menu. */
  about: string;
  /** Stands in place of the verdict. */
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

/** What a view made of a file that holds no instance, for the note that the page shows. Its functions read signals. */
export interface Receipt {
  summary: string;
  /** Whether what the file held is still on the page. */
  isCurrent: () => boolean;
  canUndo: () => boolean;
  undo: () => void;
}

export interface Secret {
  /** Its name in links. */
  name: string;
  /** The label of the button that reveals it. */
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
  /** Gets the index in `keys` of the key that was pressed. */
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
