// The items in groups of four. Two are swapped by a drag, or by pressing one and then the other.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { at } from "../../model/numbers";
import { colourOf } from "../../stage/theme";
import { magnification, theme } from "../../state/look";
import { hovered } from "../../state/pointing";
import { Icon } from "../../ui/Icon";
import { CLICK_PIXELS } from "../../ui/point";
import { pointingAt } from "../../ui/pointing";
import { agentOfItem, held, hold, proof, swap } from "./state";
import { STAGES } from "./wording";

export function Groups(): JSX.Element {
  const { reduction, play } = proof.value;
  return (
    <>
      <p>{STAGES.aboutItems(reduction.sum)}</p>
      <table class="groups">
        <thead>
          <tr>
            {STAGES.headings.map((heading) => (
              <th key={heading} translate={false}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {play.groups.map(({ items, weight }, group) => {
            const miss = weight - reduction.sum;
            return (
              <tr key={group}>
                {items.map((item) => (
                  <td key={item}>
                    <Item item={item} group={group + 1} />
                  </td>
                ))}
                <td class={miss === 0n ? "good" : "warning"}>
                  <b>{`${weight}`}</b>{" "}
                  <span>
                    {miss === 0n ? STAGES.exact : miss > 0n ? STAGES.over(miss) : STAGES.under(-miss)}
                    {miss === 0n && <Icon name="check" />}
                  </span>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </>
  );
}

function Item({ item, group }: { item: number; group: number }): JSX.Element {
  const value = at(proof.value.reduction.items, item);
  const agent = agentOfItem(proof.value, item);
  const press = useRef<{ x: number; y: number; isDrag: boolean } | undefined>(undefined);
  const shift = useSignal<string | undefined>(undefined);

  /** The other item that lies under the pointer. */
  function itemAt({ clientX, clientY }: PointerEvent): number | undefined {
    const cells = document.elementsFromPoint(clientX, clientY).filter((element) => element.matches(".groups td"));
    const other = cells[0]?.querySelector<HTMLElement>("[data-item]")?.dataset.item;
    return other === undefined ? undefined : Number(other);
  }

  function onPointerDown(event: PointerEvent & { currentTarget: Element }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = { x: event.clientX, y: event.clientY, isDrag: false };
    hovered.value = agent;
  }

  function onPointerMove(event: PointerEvent & { currentTarget: Element }): void {
    const start = press.current;
    if (!start || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const [dx, dy] = [event.clientX - start.x, event.clientY - start.y];
    start.isDrag ||= Math.hypot(dx, dy) >= CLICK_PIXELS;
    if (!start.isDrag) return;
    shift.value = `${dx / magnification.value}px ${dy / magnification.value}px`;
    hovered.value = agentOfItem(proof.value, itemAt(event) ?? item);
  }

  function onPointerUp(event: PointerEvent): void {
    const other = shift.value === undefined ? undefined : itemAt(event);
    if (other !== undefined) swap(item, other);
  }

  function onClick({ detail }: MouseEvent): void {
    if (detail > 0 && press.current?.isDrag) return;
    if (held.value === undefined || !swap(held.value, item)) hold(held.value === item ? undefined : item);
    // The swap has moved this button to another row.
    else setTimeout(() => document.querySelector<HTMLElement>(`[data-item="${item}"]`)?.focus());
  }

  function abandon(): void {
    shift.value = undefined;
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== "Escape") return;
    if (shift.value) press.current = undefined;
    abandon();
  }

  return (
    <button
      type="button"
      class="number item"
      data-item={item}
      data-lit={hovered.value === agent || undefined}
      data-dragged={shift.value && ""}
      aria-label={STAGES.item(value, group)}
      aria-pressed={held.value === item}
      style={{ color: colourOf(theme.value, { id: agent }), translate: shift.value }}
      {...pointingAt(agent)}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onLostPointerCapture={abandon}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      {`${value}`}
    </button>
  );
}
