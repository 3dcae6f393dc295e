// Exact values: the source, the target and the list of agents.

import type { JSX } from "preact";
import { badgeText } from "../../model/badge";
import { rename, typeValue } from "../../model/edits";
import { longestNumber } from "../../model/extent";
import { type Agent, format, type Handle, indexOf } from "../../model/instance";
import { at, formatNumber } from "../../model/numbers";
import { colourOf } from "../../stage/theme";
import { duplicate, remove, revealHandle } from "../../state/actions";
import { shown } from "../../state/answers";
import { theme } from "../../state/look";
import { mark, selected, selectFocused, selection, toggle } from "../../state/selection";
import { edit, pieceInstance } from "../../state/work";
import { Field } from "../../ui/Field";
import { IconButton } from "../../ui/Icon";
import { WindowedList } from "../../ui/WindowedList";
import { BottleneckTools } from "./bottleneck/Tools";
import { Reshape } from "./Reshape";
import { VALUES } from "./wording";

/** Longer numbers get a whole line each. */
const SHORT_NUMBER = 7;

export function EditPanel(): JSX.Element {
  const instance = shown.value;
  const isLong = longestNumber(pieceInstance.value) > SHORT_NUMBER;
  return (
    <div class={`values ${isLong ? "long" : ""}`}>
      <BottleneckTools />
      <div class="ends">
        <span aria-hidden="true">{VALUES.source}</span>
        <NumberField
          value={format(instance, instance.source)}
          handle={{ kind: "source" }}
          label={VALUES.positionOf("s")}
        />
        <span aria-hidden="true">{VALUES.target}</span>
        <NumberField
          value={format(instance, instance.target)}
          handle={{ kind: "target" }}
          label={VALUES.positionOf("t")}
        />
      </div>
      {instance.agents.length > 0 && (
        <>
          <div class="agent headings" aria-hidden="true">
            {VALUES.headings.map((heading) => (
              <span key={heading}>{heading}</span>
            ))}
          </div>
          <WindowedList
            label={VALUES.agents}
            count={instance.agents.length}
            rowHeight={isLong ? 108 : 38}
            current={indexOf(instance, selected.value)}
            row={(index) => {
              const agent = at(instance.agents, index);
              return (
                <Row key={agent.id} agent={agent} decimals={instance.decimals} badge={badgeText(instance, agent)} />
              );
            }}
          />
        </>
      )}
      <Reshape />
    </div>
  );
}

/** Its props leave out the instance, so that a drag renders only the row that it changes. */
function Row({ agent, decimals, badge }: { agent: Agent; decimals: number; badge: string }): JSX.Element {
  const { id, name } = agent;

  const isSelected = selection.value.has(id);

  function onFocusIn({ target }: FocusEvent): void {
    if (target instanceof Element && !target.matches(".badge")) selectFocused(id);
    revealHandle({ kind: "position", id });
  }

  /** With Shift, a press anywhere on the row selects. A field that is being typed in keeps Shift for its text. */
  function onShiftPress(event: MouseEvent): void {
    if (!event.shiftKey || (event.target instanceof HTMLInputElement && event.target === document.activeElement))
      return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type !== "click") return;
    toggle(id);
    // Delete and the arrows are now for the selection, and not for a field.
    (event.currentTarget as Element).querySelector("button")?.focus();
  }

  return (
    <li
      class="agent"
      aria-current={isSelected}
      onFocusIn={onFocusIn}
      onMouseDownCapture={onShiftPress}
      onClickCapture={onShiftPress}
    >
      <button
        type="button"
        class="badge"
        aria-label={VALUES.select(name)}
        title={VALUES.select(name)}
        aria-pressed={isSelected}
        style={{ background: colourOf(theme.value, agent) }}
        data-badge={badge.length <= 3 ? badge : ""}
        onClick={() => mark(id)}
      />
      <Field label={VALUES.nameOf(name)} value={name} accept={(text) => edit((now) => rename(now, id, text))} />
      <span class="caption" aria-hidden="true">
        {VALUES.at}
      </span>
      <NumberField
        value={formatNumber(agent.position, decimals)}
        handle={{ kind: "position", id }}
        label={VALUES.positionOf(name)}
      />
      <span class="caption" aria-hidden="true">
        {VALUES.range}
      </span>
      <NumberField
        value={formatNumber(agent.range, decimals)}
        handle={{ kind: "range", id }}
        label={VALUES.rangeOf(name)}
      />
      <IconButton icon="duplicate" label={VALUES.duplicate(name)} onClick={() => duplicate(new Set([id]))} />
      <IconButton icon="delete" label={VALUES.remove(name)} onClick={() => remove(new Set([id]))} />
    </li>
  );
}

function NumberField({ value, handle, label }: { value: string; handle: Handle; label: string }): JSX.Element {
  return <Field label={label} value={value} accept={(text) => edit((now) => typeValue(now, handle, text))} />;
}
