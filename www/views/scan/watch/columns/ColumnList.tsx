// All sets of one column, over the table.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { agentsAt, format } from "../../../../model/instance";
import { setOf } from "../../../../model/sentence";
import { picture } from "../../../../state/picture";
import { step } from "../../../../state/playback";
import { IconButton } from "../../../../ui/Icon";
import { words } from "../../../../ui/Words";
import { COMMON } from "../../../../ui/wording";
import { ROUTE_ROW } from "../route";
import { clearPointing, columnScript, openColumn, previewed } from "../state";
import { SCAN } from "../wording/panel";
import type { ColumnScript } from "./script";

const SETS_AT_A_TIME = 200;

export function ColumnList(): JSX.Element | null {
  const column = openColumn.value;
  return column !== undefined && columnScript.value ? (
    <Sets key={column} scan={columnScript.value} column={column} />
  ) : null;
}

function Sets({ scan, column }: { scan: ColumnScript; column: number }): JSX.Element {
  const most = useSignal(SETS_AT_A_TIME);
  const section = useRef<HTMLElement>(null);
  useLayoutEffect(() => section.current?.focus({ preventScroll: true }), []);
  const { p, first } = scan.column(column);
  const found = scan.madeIn(column, step.value);
  const title = (scan.trace ? SCAN.sets : SCAN.sortedSets)(found, format(scan.instance, p));
  const frame = picture.value;
  const side = frame.x(p) < frame.width / 2 ? "right" : "left";
  return (
    <section
      ref={section}
      class="column-list"
      tabIndex={-1}
      aria-label={title}
      style={{ top: `${frame.below.top + ROUTE_ROW}px`, [side]: "8px" }}
    >
      <h2>{title}</h2>
      <IconButton icon="close" label={SCAN.closeList} onClick={clearPointing} />
      <div>
        {Array.from({ length: Math.min(found, most.value) }, (_, index) => {
          const entry = first + index;
          const preview = (): number => (previewed.value = entry);
          return (
            <button
              key={entry}
              type="button"
              aria-pressed={previewed.value === entry}
              class={scan.isDropped(entry, step.value) ? "dropped" : undefined}
              onPointerEnter={(event) => event.pointerType !== "touch" && preview()}
              onFocus={preview}
              onClick={preview}
            >
              {words([setOf(agentsAt(scan.instance, scan.entry(entry).set))])}
            </button>
          );
        })}
        {found > most.value && (
          <button type="button" class="link" onClick={() => (most.value += SETS_AT_A_TIME)}>
            {COMMON.more}
          </button>
        )}
      </div>
    </section>
  );
}
