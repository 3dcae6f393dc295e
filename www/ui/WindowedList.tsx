// A scrolling list that renders only the rows in view.

import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { printing, textScale } from "../state/look";
import { COMMON } from "./wording";

/** Browsers cut off taller elements, so a longer list scrolls faster than its scrollbar. */
const TALLEST = 8_000_000;
const SPARE_ROWS = 8;
const MOST_PRINTED = 500;

interface WindowedListProps {
  label: string;
  count: number;
  /** At the usual size of text. */
  rowHeight: number;
  /** A row to bring into view whenever it changes. */
  current?: number;
  /** Must return an `<li>` with a key. */
  row: (index: number) => ComponentChildren;
}

export function WindowedList({ label, count, current, row, ...usual }: WindowedListProps): JSX.Element {
  const rowHeight = Math.round(usual.rowHeight * textScale.value);
  const scroller = useRef<HTMLDivElement>(null);
  const scrolled = useSignal(0);
  const visible = useSignal(400);
  const height = Math.min(count * rowHeight, TALLEST);
  const stretch = height < TALLEST ? 1 : (count * rowHeight - visible.value) / (height - visible.value);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => (visible.value = scroller.current?.clientHeight ?? 0));
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, [visible]);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || current === undefined) return;
    const top = current * rowHeight;
    const room = element.clientHeight - rowHeight;
    const offset = element.scrollTop * stretch;
    if (top < offset || top > offset + room) element.scrollTop = (top - room / 2) / stretch;
    scrolled.value = element.scrollTop;
  }, [current, rowHeight, stretch, scrolled]);

  const offset = Math.min(scrolled.value, Math.max(0, height - visible.value)) * stretch;
  const first = printing.value ? 0 : Math.max(0, Math.floor(offset / rowHeight) - SPARE_ROWS);
  const end = Math.min(
    count,
    printing.value ? MOST_PRINTED : Math.ceil((offset + visible.value) / rowHeight) + SPARE_ROWS,
  );
  const shift = first * rowHeight - offset + offset / stretch;
  return (
    <div class="windowed" ref={scroller} onScroll={(event) => (scrolled.value = event.currentTarget.scrollTop)}>
      <div style={{ "--height": `${height}px` }}>
        <ul aria-label={label} style={{ top: `${shift}px`, gridAutoRows: `${rowHeight}px` }}>
          {Array.from({ length: Math.max(0, end - first) }, (_, index) => row(first + index))}
        </ul>
        {printing.value && end < count && <p>{COMMON.unprinted(count - end)}</p>}
      </div>
    </div>
  );
}
