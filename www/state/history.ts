// A value with the values before and after it, for undo and redo.

import { computed, signal } from "@preact/signals";

const UNDO_STEPS = 200;

export class History<T> {
  private readonly state;
  readonly present = computed((): T => this.state.value.present);
  readonly canUndo = computed(() => this.state.value.past.length > 0);
  readonly canRedo = computed(() => this.state.value.future.length > 0);

  constructor(present: T) {
    this.state = signal<{ past: readonly T[]; present: T; future: readonly T[] }>({ past: [], present, future: [] });
  }

  push(next: T): void {
    const { past, present } = this.state.peek();
    this.state.value = { past: [...past.slice(1 - UNDO_STEPS), present], present: next, future: [] };
  }

  /** Extends the last step instead of making a new one. */
  amend(present: T): void {
    this.state.value = { past: this.state.peek().past, present, future: [] };
  }

  reset(present: T): void {
    this.state.value = { past: [], present, future: [] };
  }

  /** The result returns to all values as they are now. */
  remember(): () => void {
    const state = this.state.peek();
    return () => (this.state.value = state);
  }

  undo(): void {
    const { past, present, future } = this.state.peek();
    const previous = past.at(-1);
    if (previous) this.state.value = { past: past.slice(0, -1), present: previous, future: [present, ...future] };
  }

  redo(): void {
    const { past, present, future } = this.state.peek();
    const [next, ...rest] = future;
    if (next) this.state.value = { past: [...past, present], present: next, future: rest };
  }
}
