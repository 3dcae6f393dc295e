// A canvas cannot take the focus in parts. So each handle in the picture gets a twin: an invisible slider that lies
// over it, for keyboards and screen readers.

import type { JSX } from "preact";
import { extentOf } from "../model/extent";
import { format, type Handle, handleName, handleValue, type Instance } from "../model/instance";
import { clamp } from "../model/numbers";
import { type Box, centred } from "../stage/scene";
import { revealHandle } from "../state/actions";
import { picture } from "../state/picture";
import { attend, mark, selected } from "../state/selection";
import { nudgeByKey } from "./input/nudging";

/** With more agents than this, only the selected one has twins. */
const MOST_AGENTS = 60;
/** WCAG 2.2 asks for targets of this many pixels. */
const SMALLEST = 24;

const elementId = (handle: Handle): string => `handle-${handle.kind}-${"id" in handle ? handle.id : ""}`;

export function focusHandle(handle: Handle): void {
  const focus = (): void => document.getElementById(elementId(handle))?.focus({ preventScroll: true });
  // Among many agents, the twin of one that was just selected is not rendered yet.
  if (document.getElementById(elementId(handle))) focus();
  else setTimeout(focus);
}

export function Handles(): JSX.Element {
  const { targets, instance, width } = picture.value;
  const isCrowded = instance.agents.length > MOST_AGENTS;
  const twins = targets.flatMap(({ hit, ...box }) => {
    if (hit.kind !== "handle" || hit.direction < 0) return [];
    const id = "id" in hit.handle ? hit.handle.id : -1;
    if (isCrowded && id >= 0 && id !== selected.value) return [];
    const twin = centred(
      box.x + box.width / 2,
      box.y + box.height / 2,
      Math.max(SMALLEST, box.width),
      Math.max(SMALLEST, box.height),
    );
    return { id, handle: hit.handle, box: { ...twin, x: clamp(twin.x, 0, width - twin.width) } };
  });
  // At the stage's right edge, the twin of a range would cover that of its agent. So it moves to the agent's left.
  for (const [index, { id, handle, box }] of twins.entries()) {
    const disc = handle.kind === "range" && twins[index - 1]?.id === id ? twins[index - 1]?.box : undefined;
    if (disc && box.x > width / 2 && box.x < disc.x + disc.width / 2) box.x = disc.x - box.width;
  }
  return (
    <>
      {twins
        .sort((a, b) => a.id - b.id)
        .map(({ handle, box }) => (
          <Twin key={elementId(handle)} instance={instance} handle={handle} box={box} />
        ))}
    </>
  );
}

function Twin({ instance, handle, box }: { instance: Instance; handle: Handle; box: Box }): JSX.Element {
  const value = handleValue(instance, handle) ?? 0n;
  const { lowest, highest } = extentOf(instance);
  const [least, most] = handle.kind === "range" ? [0n, highest - lowest] : [lowest, highest];
  const approximately = (units: bigint): number => Number(format(instance, units));

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter" && "id" in handle) mark(handle.id);
    else nudgeByKey(handle, event);
  }

  function onFocus(): void {
    attend(handle);
    revealHandle(handle);
  }

  return (
    <div
      id={elementId(handle)}
      class="handle"
      role="slider"
      tabIndex={0}
      aria-label={handleName(instance, handle)}
      aria-valuetext={format(instance, value)}
      aria-valuenow={approximately(value)}
      aria-valuemin={approximately(least)}
      aria-valuemax={approximately(most)}
      style={{ translate: `${box.x}px ${box.y}px`, width: `${box.width}px`, height: `${box.height}px` }}
      onKeyDown={onKeyDown}
      onFocus={onFocus}
    />
  );
}
