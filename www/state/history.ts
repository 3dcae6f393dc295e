// A value with the values before and after it, for Undo and Redo.

import { computed, signal } from "@preact/signals";

const MOST_STEPS = 200;
/** Large values get fewer steps, so that Undo cannot fill the device's memory. */
export const MOST_BYTES = 128 * 2 ** 20;

interface Step<T> {
  value: T;
  /** The memory that it takes to keep this step. */
  bytes: number;
}

const bytesOf = (steps: readonly Step<unknown>[]): number => steps.reduce((sum, { bytes }) => sum + bytes, 0);

export class History<T> {
  private readonly state;
  readonly present = computed((): T => this.state.value.present);
  readonly canUndo = computed(() => this.state.value.past.length > 0);
  readonly canRedo = computed(() => this.state.value.future.length > 0);

  /** `weigh` estimates the bytes that an old value takes, apart from those that it shares with the next. */
  constructor(
    present: T,
    private readonly weigh: (old: T, next: T) => number = () => 0,
  ) {
    this.state = signal<{ past: readonly Step<T>[]; present: T; future: readonly Step<T>[] }>({
      past: [],
      present,
      future: [],
    });
  }

  /** The estimated memory of all steps but the present one. */
  get bytes(): number {
    const { past, future } = this.state.peek();
    return bytesOf(past) + bytesOf(future);
  }

  /** Makes a new step. The oldest steps give way at either limit, but the last one can always be undone. */
  push(next: T): void {
    const { past, present } = this.state.peek();
    const kept = [...past.slice(1 - MOST_STEPS), { value: present, bytes: this.weigh(present, next) }];
    while (kept.length > 1 && bytesOf(kept) > MOST_BYTES) kept.shift();
    this.state.value = { past: kept, present: next, future: [] };
  }

  /** Replaces the present value, without making a new step. */
  amend(present: T): void {
    this.state.value = { past: this.state.peek().past, present, future: [] };
  }

  /** Forgets the steps that Redo would bring back. */
  dropFuture(): void {
    this.amend(this.state.peek().present);
  }

  reset(present: T): void {
    this.state.value = { past: [], present, future: [] };
  }

  undo(): void {
    const { past, present, future } = this.state.peek();
    const step = past.at(-1);
    if (!step) return;
    this.state.value = {
      past: past.slice(0, -1),
      present: step.value,
      future: [{ ...step, value: present }, ...future],
    };
  }

  redo(): void {
    const { past, present, future } = this.state.peek();
    const [step, ...rest] = future;
    if (step) this.state.value = { past: [...past, { ...step, value: present }], present: step.value, future: rest };
  }
}
