// The transport: the row with Play, the buttons that step, and the slider for the step.

import type { JSX } from "preact";
import { formatCount } from "../model/numbers";
import {
  lastStep,
  playing,
  progress,
  SPEEDS,
  script,
  seek,
  speed,
  step,
  stepBack,
  stepForward,
  togglePlay,
} from "../state/playback";
import { screen } from "../state/screen";
import { Icon, IconButton } from "../ui/Icon";
import { TRANSPORT } from "./wording/page";

export function Transport(): JSX.Element {
  const Options = screen.value.steps?.Options;
  const atStart = step.value === 0;
  const atEnd = step.value === lastStep.value;
  return (
    <div class="transport" data-at-start={atStart || undefined}>
      <div class="tools">
        <IconButton icon="first" label={TRANSPORT.first} onClick={() => seek(0)} idle={atStart} />
        <IconButton icon="previous" label={TRANSPORT.previous} onClick={stepBack} idle={atStart} />
        <button type="button" class="primary play" aria-disabled={lastStep.value === 0} onClick={togglePlay}>
          <Icon name={playing.value ? "pause" : "play"} />
          <span>{playing.value ? TRANSPORT.pause : TRANSPORT.play}</span>
        </button>
        <IconButton icon="next" label={TRANSPORT.next} onClick={stepForward} idle={atEnd} />
        <IconButton icon="last" label={TRANSPORT.last} onClick={() => seek(lastStep.value)} idle={atEnd} />
      </div>
      <Scrubber />
      {Options && <Options />}
      <select
        aria-label={TRANSPORT.speed}
        value={speed.value}
        onChange={(event) => (speed.value = Number(event.currentTarget.value))}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
    </div>
  );
}

function Scrubber(): JSX.Element {
  const { continuous } = script.value;
  const position = continuous ? Math.max(0, step.value - 1 + progress.value) : step.value;
  const now = formatCount(step.value);
  const last = formatCount(lastStep.value);
  return (
    <div class="scrubber">
      <input
        type="range"
        aria-label={TRANSPORT.scrubber}
        aria-valuetext={TRANSPORT.position(step.value, lastStep.value)}
        min={0}
        max={lastStep.value}
        step={continuous ? "any" : 1}
        value={position}
        style={{ "--done": `${(100 * position) / Math.max(1, lastStep.value)}%` }}
        onInput={(event) => seek(event.currentTarget.valueAsNumber)}
      />
      <span aria-hidden="true" style={{ minWidth: `${2 * last.length + 2}ch` }}>
        {now} / {last}
      </span>
    </div>
  );
}
