// What was typed into a form that shows some part of the state, and is not submitted yet.

import { lasting } from "./session";

/** It outlasts a reload, and gives way when the state changes by other means, such as a link or Undo. */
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
