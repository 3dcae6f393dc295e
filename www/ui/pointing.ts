import { hovered } from "../state/pointing";

type Handlers = Record<"onPointerEnter" | "onPointerLeave" | "onFocus" | "onBlur", (event: Event) => void>;

/** Props for a control that stands for an agent, and lights it on the stage. A finger's touch outlasts its press. */
export function pointingAt(id: number): Handlers {
  const enter = (): void => {
    hovered.value = id;
  };
  const leave = (event: Event): void => {
    if (hovered.value === id && !(event instanceof PointerEvent && event.pointerType === "touch"))
      hovered.value = undefined;
  };
  return { onPointerEnter: enter, onFocus: enter, onPointerLeave: leave, onBlur: leave };
}
