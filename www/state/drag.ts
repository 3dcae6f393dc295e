// What each kind of drag does once it is under way. `shell/input/pointer.ts` decides when one begins and ends.

import { batch } from "@preact/signals";
import { moveHandle, moveTogether, nextId } from "../model/edits";
import { type Handle, handleValue, type Instance } from "../model/instance";
import { abs, roundTo } from "../model/numbers";
import { overviewPoint } from "../stage/overview";
import type { Point } from "../stage/scene";
import { agentsIn } from "../stage/selection";
import { gridStep, toLength } from "../stage/viewport";
import { withAgentAt } from "./actions";
import { centreOn, pan, size, snappedAt, snapStep, viewport } from "./camera";
import { edgesOf } from "./leeway";
import { orNotice } from "./notice";
import { picture } from "./picture";
import { screen } from "./screen";
import { hold, marquee, select, selection } from "./selection";
import { cancelGesture, commitGesture, gesture, pieceInstance } from "./work";

/** How near the pointer must come to an edge of the leeway for the handle to snap to it. */
const EDGE_PIXELS = 5;

export interface Drag {
  move(point: Point): void;
  /** Ends the drag, and keeps its result. */
  finish(): void;
  /** Ends the drag, and takes back its edit or its selection box. A pan, or a move of the point p, stays. */
  abandon(): void;
}

/** A drag that edits. `change` gets the instance as the drag last left it. */
function dragInstance(change: (now: Instance, point: Point) => Instance): Drag {
  const start = pieceInstance.value;
  let own = { lanes: start, now: start };
  gesture.value = own;
  // Escape, Undo, Delete or another piece may have ended the gesture. Further moves of this drag then do nothing.
  const isLive = (): boolean => gesture.value === own;
  return {
    move(point) {
      const now = isLive() ? change(own.now, point) : own.now;
      if (now === own.now) return;
      // The bands keep their rows during a drag, unless an agent has come or gone.
      own = { lanes: now.agents.length === own.lanes.agents.length ? own.lanes : now, now };
      gesture.value = own;
    },
    finish: () => (isLive() ? commitGesture() : undefined),
    abandon: () => (isLive() ? cancelGesture() : undefined),
  };
}

/**
 * The edge of the leeway to snap to, if one is near. Snapping is needed only where the grid is too coarse for the
 * pointer to hit a single unit.
 */
function edgeNear(handle: Handle, value: bigint): bigint | undefined {
  if (gridStep(viewport.value) <= 1n) return undefined;
  const reach = toLength(viewport.value, EDGE_PIXELS);
  const near = edgesOf(handle).filter((edge) => abs(edge - value) <= reach);
  return near.sort((a, b) => Number(abs(a - value) - abs(b - value)))[0];
}

/**
 * Drags one number of the instance. `direction` is -1 for a band's left end, where moving left makes the range larger.
 */
export function dragHandle(handle: Handle, direction: 1 | -1, [startX]: Point): Drag {
  const start = pieceInstance.value;
  const startValue = handleValue(start, handle) ?? 0n;
  return dragInstance((now, [x]) => {
    const length = toLength(viewport.value, (x - startX) * direction);
    const edge = edgeNear(handle, startValue + length);
    const isAtStart = edge === undefined ? roundTo(length, snapStep.value) === 0n : edge === startValue;
    return isAtStart
      ? start
      : moveTogether(now, handle, edge ?? roundTo(startValue + length, snapStep.value), selection.value);
  });
}

/** Drags a new agent from the palette. It is in the instance only while the pointer is over the stage. */
export function dragNewAgent(): Drag {
  const start = pieceInstance.value;
  const id = nextId(start);
  return dragInstance((now, [x, y]) => {
    if (x < 0 || y < 0 || x > size.value.width || y > size.value.height) return start;
    if (now !== start) return moveHandle(now, { kind: "position", id }, snappedAt(x));
    let added = start;
    orNotice(() => {
      added = withAgentAt(start, x);
      select(id);
    });
    return added;
  });
}

/** Draws a box, and adds the agents in it to the selection. */
export function dragBox([startX, startY]: Point): Drag {
  const before = selection.value;
  const frame = picture.value;
  let own = { x: startX, y: startY, width: 0, height: 0 };
  marquee.value = own;
  // Escape may have taken the box away.
  const isLive = (): boolean => marquee.value === own;
  return {
    move([x, y]) {
      if (!isLive()) return;
      own = {
        x: Math.min(x, startX),
        y: Math.min(y, startY),
        width: Math.abs(x - startX),
        height: Math.abs(y - startY),
      };
      batch(() => {
        marquee.value = own;
        hold([...before, ...agentsIn(frame, own)]);
      });
    },
    finish: () => (marquee.value = undefined),
    abandon() {
      if (isLive()) hold(before);
      marquee.value = undefined;
    },
  };
}

/** Pans the picture. */
export function dragStage([startX]: Point): Drag {
  let before = startX;
  return {
    move([x]) {
      pan(x - before);
      before = x;
    },
    finish() {},
    abandon() {},
  };
}

/** Moves the point p, on a screen that has one. */
export const DRAG_POINT: Drag = {
  move: ([x]) => screen.value.pointer?.movePoint?.(snappedAt(x)),
  finish() {},
  abandon() {},
};

/** Pans by the small overview of the whole line, which stands over a close-up. */
export const DRAG_OVERVIEW: Drag = {
  move: ([x]) => centreOn(overviewPoint(pieceInstance.value, size.value.width, x)),
  finish() {},
  abandon() {},
};
