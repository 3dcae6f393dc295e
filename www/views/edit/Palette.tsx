// The new agent that waits under the stage, to be dragged onto it or clicked.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { addAgentAt } from "../../state/actions";
import { type Drag, dragNewAgent } from "../../state/drag";
import { Icon } from "../../ui/Icon";
import { boxOnScreen, pointOn } from "../../ui/point";
import { EDIT } from "./wording";

export function Palette(): JSX.Element {
  const drag = useRef<Drag | undefined>(undefined);
  const hasLeft = useRef(false);

  function onPointerDown(event: PointerEvent & { currentTarget: Element }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = dragNewAgent();
    hasLeft.current = false;
  }

  function onPointerMove(event: PointerEvent & { currentTarget: Element }): void {
    const stage = document.getElementById("surface");
    if (!drag.current || !stage) return;
    const { left, right, top, bottom } = boxOnScreen(event.currentTarget);
    hasLeft.current ||= event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
    drag.current.move(pointOn(stage, event));
  }

  function end(how: "finish" | "abandon"): void {
    drag.current?.[how]();
    drag.current = undefined;
  }

  return (
    <button
      type="button"
      class="palette"
      title={EDIT.aboutAdd}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={() => end("finish")}
      onLostPointerCapture={() => end("abandon")}
      onBlur={() => end("abandon")}
      onClick={(event) => (event.detail > 0 && hasLeft.current ? undefined : addAgentAt())}
    >
      <span class="new-agent">
        <Icon name="plus" />
      </span>
      {EDIT.add}
    </button>
  );
}
