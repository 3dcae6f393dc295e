// Text that was typed into a form, and is not submitted yet. The form shows some value of the state, called its basis.

import { lasting } from "./session";

/** A draft outlasts a reload. It is dropped when its basis changes by other means, such as a link or Undo. */
export class Draft<T> {
  private readonly kept;

  constructor(name: string) {
    this.kept = lasting<{ basis: string; typed: T } | undefined>(name, undefined);
  }

  /** What was typed over `basis`, if anything. */
  over(basis: T): T | undefined {
    return this.kept.value?.basis === JSON.stringify(basis) ? this.kept.value.typed : undefined;
  }

  type(basis: T, typed: T): void {
    this.kept.value = { basis: JSON.stringify(basis), typed };
  }

  drop(): void {
    this.kept.value = undefined;
  }
}
