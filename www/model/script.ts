// What the transport controls need to know about a view's steps.

/** A place in a script that still means something after the instance is edited. */
export interface Bookmark {
  step: number;
  /** Whether only the number is known so far, as from a link. The rest is filled in once the script is there. */
  isBare?: boolean;
  /** For one of the last steps, how many come after it. */
  fromEnd?: number;
  /** A cursor's position, and how many steps into its column. */
  column?: { p: bigint; offset: number };
}

/** What a step needs in order to be legible. */
export interface CloseUp {
  /** The least number of pixels per unit. */
  scale: number;
  /** The point that must be in view, and one that should be. */
  at: bigint;
  also?: bigint;
}

export interface Script {
  readonly length: number;
  /** Whether the picture between two steps means something, so that pausing may stop there. */
  readonly continuous: boolean;
  /** Seconds of movement in a step, and of rest afterwards when playing. */
  timing(step: number): { move: number; rest: number };
  /** The point of the line that should be in view. */
  focus(step: number): bigint | undefined;
  /** Nothing for a step that is about the whole line. */
  closeUp?(step: number): CloseUp | undefined;
  bookmark(step: number): Bookmark;
  locate(bookmark: Bookmark): number;
}

export const plainBookmark = (step: number, length: number): Bookmark => ({
  step,
  fromEnd: step > 0 && step === length - 1 ? 0 : undefined,
});

export const locatePlain = ({ step, fromEnd }: Bookmark, length: number): number =>
  fromEnd === undefined ? Math.min(step, length - 1) : Math.max(0, length - 1 - fromEnd);

/** Steps that all take equally long. */
export const plainScript = (length: number, timing: { move: number; rest: number }): Script => ({
  length,
  continuous: false,
  timing: () => timing,
  focus: () => undefined,
  bookmark: (step) => plainBookmark(step, length),
  locate: (bookmark) => locatePlain(bookmark, length),
});

/** For a view that has nothing to step through. */
export const STILL = plainScript(1, { move: 0, rest: 0 });
