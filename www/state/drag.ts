// What a drag does once it is under way. The shell decides when one begins and ends.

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

const EDGE_PIXELS = 5;

export interface Drag {
  move(point: Point): void;
  /** Keeps the result. */
  finish(): void;
  /** Puts things back. */
  abandon(): void;
}

/** A drag that edits. `change` gets the instance as the drag last left it. */
function dragInstance(change: (now: Instance, point: Point) => Instance): Drag {
  const start = pieceInstance.value;
  let own = { lanes: start, now: start };
  gesture.value = own;
  // Escape, undo, delete or another instance may have ended the gesture. The rest of it then does nothing.
  const isLive = (): boolean => gesture.value === own;
  return {
    move(point) {
      const now = isLive() ? change(own.now, point) : own.now;
      if (now === own.now) return;
      own = { lanes: now.agents.length === own.lanes.agents.length ? own.lanes : now, now };
      gesture.value = own;
    },
    finish: () => (isLive() ? commitGesture() : undefined),
    abandon: () => (isLive() ? cancelGesture() : undefined),
  };
}

/** Where the pointer cannot pick a single unit, an edge of the leeway draws it in. */
function edgeNear(handle: Handle, value: bigint): bigint | undefined {
  const reach = gridStep(viewport.value) > 1n ? toLength(viewport.value, EDGE_PIXELS) : -1n;
  const near = edgesOf(handle).filter((edge) => abs(edge - value) <= reach);
  return near.sort((a, b) => Number(abs(a - value) - abs(b - value)))[0];
}

export function dragHandle(handle: Handle, direction: 1 | -1, [startX]: Point): Drag {
  const start = pieceInstance.value;
  const startValue = handleValue(start, handle) ?? 0n;
  return dragInstance((now, [x]) => {
    const length = toLength(viewport.value, (x - startX) * direction);
    const edge = edgeNear(handle, startValue + length);
    const isBack = edge === undefined ? roundTo(length, snapStep.value) === 0n : edge === startValue;
    return isBack
      ? start
      : moveTogether(now, handle, edge ?? roundTo(startValue + length, snapStep.value), selection.value);
  });
}

/** The agent exists while the pointer is over the stage. */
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

/** Adds the agents in a box to the selection. */
export function dragBox([startX, startY]: Point): Drag {
  const [before, frame] = [selection.value, picture.value];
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

export const DRAG_POINT: Drag = {
  move: ([x]) => screen.value.pointer?.movePoint?.(snappedAt(x)),
  finish() {},
  abandon() {},
};

export const DRAG_OVERVIEW: Drag = {
  move: ([x]) => centreOn(overviewPoint(pieceInstance.value, size.value.width, x)),
  finish() {},
  abandon() {},
};
