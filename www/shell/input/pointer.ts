// Turns mouse, pen and touch on the stage into clicks, drags, pinches and hovering. `state/drag.ts` says what each drag
// does.

import { batch } from "@preact/signals";
import { type Handle, indexOf } from "../../model/instance";
import { agentOf, type Hit, type Point } from "../../stage/scene";
import { addAgentAt, nearestAgent } from "../../state/actions";
import { shown } from "../../state/answers";
import { pan, zoom } from "../../state/camera";
import { DRAG_OVERVIEW, DRAG_POINT, type Drag, dragBox, dragHandle, dragStage } from "../../state/drag";
import { presenting } from "../../state/look";
import { picture } from "../../state/picture";
import { seek } from "../../state/playback";
import { hovered } from "../../state/pointing";
import { hasTransport, screen } from "../../state/screen";
import { attend, grab, select, selecting, selection, toggle } from "../../state/selection";
import { editable, embedded, home, showsPiece, view } from "../../state/view";
import { gesture } from "../../state/work";
import { CLICK_PIXELS, pointOn } from "../../ui/point";

/** A finger also hits what lies within this many pixels of it. */
const FINGER_SLACK = 10;

interface Press {
  pointer: number;
  start: Point;
  hit: Hit | undefined;
  /** Whether it adds to the selection, by Shift or by the Select tool. */
  adds: boolean;
  drag?: Drag;
}

/** Listens until `signal` aborts. `focusHandle` gives the keyboard to a handle that was pressed. */
export function listenToPointer(stage: HTMLElement, signal: AbortSignal, focusHandle: (handle: Handle) => void): void {
  const pointers = new Map<number, Point>();
  let press: Press | undefined;

  const on = <K extends keyof HTMLElementEventMap>(type: K, listener: (event: HTMLElementEventMap[K]) => void): void =>
    stage.addEventListener(type, listener, { signal, passive: false });

  function release(how: "finish" | "abandon"): void {
    press?.drag?.[how]();
    press = undefined;
    delete stage.dataset.dragging;
  }

  on("pointerdown", (event) => {
    if (event.button !== 0) return;
    // A field that was being typed in commits first.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    if (event.isPrimary) pointers.clear();
    const start = pointOn(stage, event);
    pointers.set(event.pointerId, start);
    stage.setPointerCapture(event.pointerId);
    release("abandon");
    const adds = editable.value && (event.shiftKey || usesSelectTool());
    if (pointers.size === 1) press = { pointer: event.pointerId, start, hit: hitAt(start, event.pointerType), adds };
  });

  on("pointermove", (event) => {
    const point = pointOn(stage, event);
    if (press?.pointer === event.pointerId) {
      // A press becomes a drag once it has moved far enough. Moving up or down counts only for a selection box.
      const across = point[0] - press.start[0];
      const down = press.adds ? point[1] - press.start[1] : 0;
      if (!press.drag && Math.hypot(across, down) >= CLICK_PIXELS) {
        press.drag = beginDrag(press, event.pointerType);
        stage.dataset.dragging = "";
      }
      press.drag?.move(point);
    } else if (pointers.size === 2 && showsPiece.value) pinch(pointers, event.pointerId, point);
    else if (pointers.size === 0 && event.pointerType !== "touch") hover(stage, hitAt(point, event.pointerType));
    if (pointers.has(event.pointerId)) pointers.set(event.pointerId, point);
  });

  on("pointerup", (event) => {
    pointers.delete(event.pointerId);
    if (press?.pointer !== event.pointerId) return;
    const { hit, drag, adds } = press;
    if (!drag) click(press);
    release("finish");
    // A pressed handle gets the focus, so that the arrow keys move it. In a view with steps, they must keep stepping.
    const handle = handleOf(hit);
    if (handle && !adds && !hasTransport.value) focusHandle(handle);
  });

  for (const type of ["pointercancel", "lostpointercapture"] as const) {
    on(type, (event) => {
      if (type === "lostpointercapture" && event.target !== stage) return;
      pointers.delete(event.pointerId);
      if (press?.pointer === event.pointerId) release("abandon");
    });
  }
  addEventListener(
    "blur",
    () => {
      pointers.clear();
      release("finish");
    },
    { signal },
  );

  on("pointerleave", (event) => {
    if (event.pointerType !== "touch") hover(stage, undefined);
  });
  on("mousedown", (event) => event.preventDefault());
  // A finger on a handle must not scroll the page, while one on the empty stage may.
  on("touchstart", (event) => {
    if (event.cancelable && (press?.hit?.kind === "handle" || press?.adds || event.touches.length > 1))
      event.preventDefault();
  });

  // Closing a note moves the stage under the pointer. A double click that began on such a button must not add an agent.
  let wasOutside = false;
  let isOutside = false;
  const notePress = (event: Event): void => {
    [wasOutside, isOutside] = [isOutside, !event.composedPath().includes(stage)];
  };
  addEventListener("pointerdown", notePress, { signal, capture: true });
  on("dblclick", (event) => {
    if (wasOutside) return;
    const point = pointOn(stage, event);
    const kind = hitAt(point, "mouse")?.kind;
    const isFree = kind === undefined || kind === "band" || kind === "density";
    if (isFree && !screen.value.pointer?.pickAgent && !event.shiftKey && !usesSelectTool()) addAgentAt(point[0]);
  });

  on("wheel", (event) => {
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    const isSideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
    const mayScroll = embedded.value || document.documentElement.scrollHeight > innerHeight;
    if (!showsPiece.value || (!isSideways && !event.ctrlKey && mayScroll)) return;
    event.preventDefault();
    if (gesture.value) return;
    if (isSideways) pan(-(event.deltaX || event.deltaY) * unit);
    else zoom(2 ** (-event.deltaY * unit * (event.ctrlKey ? 0.01 : 0.003)), pointOn(stage, event)[0]);
  });
}

/** The Select tool counts only while its button is shown. */
const usesSelectTool = (): boolean => selecting.value && view.value === home.value && !presenting.value;

const hitAt = (point: Point, pointerType: string): Hit | undefined =>
  picture.value.hitAt(point, pointerType === "touch" ? FINGER_SLACK : 1);

function handleOf(hit: Hit | undefined): Handle | undefined {
  return hit?.kind === "handle" ? hit.handle : hit?.kind === "band" ? { kind: "position", id: hit.id } : undefined;
}

function beginDrag({ hit, start, adds }: Press, pointerType: string): Drag | undefined {
  if (hit?.kind === "point") return DRAG_POINT;
  if (hit?.kind === "overview") return DRAG_OVERVIEW;
  // A finger cannot drag an agent by its band. Bands cover much of a phone's stage, and a finger needs somewhere to
  // pan.
  const handle = hit?.kind === "band" && (pointerType === "touch" || !editable.value) ? undefined : handleOf(hit);
  const isSelected = selection.value.has(agentOf(hit) ?? -1);
  // Among many bands there is little background, so a box may begin on a band or its end.
  const isGrip = hit?.kind === "handle" ? hit.handle.kind !== "range" : handle && isSelected;
  if (adds && !isGrip) return dragBox(start);
  if (!handle) return showsPiece.value ? dragStage(start) : undefined;
  if ("id" in handle) (adds && !isSelected ? toggle : grab)(handle.id);
  else attend(handle);
  return dragHandle(handle, hit?.kind === "handle" ? hit.direction : 1, start);
}

function pinch(pointers: ReadonlyMap<number, Point>, moved: number, [x, y]: Point): void {
  const before = pointers.get(moved);
  const other = [...pointers].find(([id]) => id !== moved)?.[1];
  if (!before || !other) return;
  const apart = ([x, y]: Point): number => Math.max(20, Math.hypot(x - other[0], y - other[1]));
  batch(() => {
    pan((x - before[0]) / 2);
    zoom(apart([x, y]) / apart(before), (x + other[0]) / 2);
  });
}

function hover(stage: HTMLElement, hit: Hit | undefined): void {
  const isRange = hit?.kind === "handle" && hit.handle.kind === "range";
  // `data-over` picks the cursor. Where a band cannot be dragged, it looks like something to press.
  stage.dataset.over = isRange ? "range" : hit?.kind === "band" && !editable.value ? "part" : (hit?.kind ?? "");
  batch(() => {
    hovered.value = agentOf(hit);
    screen.value.pointer?.hover?.(hit);
  });
}

function click({ hit, start: point, adds }: Press): void {
  const [x] = point;
  const agent = indexOf(shown.value, agentOf(hit));
  batch(() => {
    const id = hit?.kind === "density" ? nearestAgent(x) : agentOf(hit);
    if (adds && id !== undefined) toggle(id);
    else if (screen.value.pointer?.click?.(hit)) return;
    else if (hit?.kind === "point") DRAG_POINT.move(point);
    else if (hit?.kind === "overview") DRAG_OVERVIEW.move(point);
    else if (hit?.kind === "step") seek(hit.step);
    else if (screen.value.pointer?.pickAgent && agent !== undefined) screen.value.pointer.pickAgent(agent);
    else if (editable.value) select(id);
  });
}
