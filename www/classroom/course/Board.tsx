// The course's picture. It glides from one slide to the next, and follows the learner's finger.

import { effect, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../../model/numbers";
import { paint } from "../../stage/painters/canvas";
import type { Point, Shape } from "../../stage/scene";
import { printing, reducedMotion, theme } from "../../state/look";
import { measure } from "../../state/picture";
import { glide } from "./picture/glide";
import { DISC, Pen } from "./picture/pen";
import { dragged, now, page, respond } from "./state";
import { COURSE } from "./wording";

const GLIDE_SECONDS = 0.45;
const DRAG_SECONDS = 0.1;
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

export function Board(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSignal<{ width: number; height: number } | undefined>(undefined);
  /** The picture as it will be at rest. */
  const rest = useSignal<Pen | undefined>(undefined);
  const press = useRef<{ x: number; value: number } | undefined>(undefined);
  const task = page.value?.slide.task;

  useLayoutEffect(() => {
    const target = canvas.current;
    const board = canvas.current?.parentElement;
    if (!target || !board) return;
    const observer = new ResizeObserver(() => (size.value = { width: board.clientWidth, height: board.clientHeight }));
    observer.observe(board);
    let painted: ReadonlyMap<string, Shape> = new Map();
    const stop = effect(() => {
      const room = size.value;
      const colours = theme.value;
      const ruler = measure.value;
      const drawing = page.value?.slide.draw(now.value);
      if (!room || !drawing) return;
      const drawAt = (time?: number): Pen => {
        const pen = new Pen(room, colours, ruler, time);
        drawing(pen);
        return pen;
      };
      const before = painted;
      const end = drawAt();
      const start = performance.now();
      const gliding = dragged.peek() === undefined ? GLIDE_SECONDS : DRAG_SECONDS;
      const isInstant = reducedMotion.value || printing.value;
      let request = 0;
      const frame = (): void => {
        const time = isInstant ? Number.POSITIVE_INFINITY : (performance.now() - start) / 1000;
        painted = glide(before, time < end.seconds ? drawAt(time).shapes : end.shapes, time / gliding);
        paint(target, { ...room, theme: colours, shapes: [...painted.values()] }, devicePixelRatio);
        if (time < Math.max(gliding, end.seconds)) request = requestAnimationFrame(frame);
      };
      rest.value = end;
      frame();
      return () => cancelAnimationFrame(request);
    });
    return () => {
      stop();
      observer.disconnect();
    };
  }, []);

  const within = (value: number): number => clamp(value, task?.handle?.least ?? 0, task?.handle?.most ?? 0);

  function pointOf({ clientX, clientY, currentTarget }: PointerEvent & { currentTarget: Element }): Point {
    const { left, top } = currentTarget.getBoundingClientRect();
    const zoom = rest.value?.zoom ?? 1;
    return [(clientX - left) / zoom, (clientY - top) / zoom];
  }

  /** With one handle in the picture, a drag anywhere moves it, so that a finger need not cover it. */
  function onPointerDown(event: PointerEvent & { currentTarget: Element }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = { x: pointOf(event)[0], value: now.value.value };
  }

  function onPointerMove(event: PointerEvent & { currentTarget: Element }): void {
    const from = press.current;
    const grip = rest.value?.grip;
    if (!from || !grip) return;
    const value = within(from.value + Math.round((pointOf(event)[0] - from.x) / grip.unit));
    if (value !== now.value.value) dragged.value = value;
  }

  /** A tap moves the handle there, or presses the agent that it hits. */
  function onPointerUp(event: PointerEvent & { currentTarget: Element }): void {
    const from = press.current;
    const pen = rest.value;
    const [x, y] = pointOf(event);
    press.current = undefined;
    if (!from || !pen) return;
    const hit = pen.discs.find(({ at }) => Math.hypot(at[0] - x, at[1] - y) < 2 * DISC);
    const option = task?.options?.indexOf(`[${hit?.agent}]`) ?? -1;
    if (pen.grip) respond(dragged.value ?? within(from.value + Math.round((x - pen.grip.at[0]) / pen.grip.unit)));
    else if (option >= 0) respond(option);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    respond(within(now.value.value + step));
  }

  const grip = rest.value?.grip;
  const zoom = rest.value?.zoom ?? 1;
  return (
    <div
      class="board"
      data-drags={task?.handle ? "" : undefined}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onLostPointerCapture={() => (press.current = dragged.value = undefined)}
    >
      <canvas ref={canvas} role="img" aria-label={rest.value?.description || COURSE.picture} />
      {task?.handle && grip && (
        <div
          class="handle"
          role="slider"
          tabIndex={0}
          aria-label={task.handle.name}
          aria-valuenow={now.value.value}
          aria-valuetext={`${now.value.value}`}
          aria-valuemin={task.handle.least}
          aria-valuemax={task.handle.most}
          style={{ translate: `${grip.at[0] * zoom}px ${grip.at[1] * zoom}px` }}
          onKeyDown={onKeyDown}
        />
      )}
    </div>
  );
}
