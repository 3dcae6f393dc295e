// One worker that solves, and the pass that it is busy with.

import type { Instance } from "../model/instance";
import type { Leg, Progress } from "../wasm/relayline";
import { Connection } from "./connection";
import { completed } from "./patch";
import type { Results, SentResults, Solving } from "./protocol";

/** `known` is what was known when the pass began. */
export type Pass<Known> = Solving & { known: Known };

interface Listener<Known> {
  done(pass: Pass<Known>, results: Results): void;
  progress(pass: Pass<Known>, progress: Progress): void;
  failed(pass: Pass<Known>, message: string): void;
}

export class Lane<Known extends { instance: Instance }> {
  pass: Pass<Known> | undefined;
  private readonly connection: Connection<SentResults>;
  /** The last schedule that a worker sent. A new worker sends its first one whole. */
  private schedule: Leg[] = [];

  constructor(
    startWorker: () => Worker,
    private readonly listener: Listener<Known>,
  ) {
    this.connection = new Connection(startWorker, {
      done: (results) => this.finish(results),
      progress: (progress) => this.pass && listener.progress(this.pass, progress),
      failed: (message) => this.fail(message),
    });
  }

  run(pass: Pass<Known>): void {
    const { known, ...job } = pass;
    this.pass = pass;
    try {
      this.connection.send(known.instance, { kind: "solve", ...job });
    } catch (error) {
      this.fail(String(error));
    }
  }

  /** Ends the worker. The next pass gets a new one. */
  close(): void {
    this.connection.close();
    this.pass = undefined;
  }

  private finish({ change, ...results }: SentResults): void {
    const { pass } = this;
    const verdict = change && completed(change, this.schedule);
    if (verdict?.kind === "feasible") this.schedule = verdict.schedule;
    this.pass = undefined;
    if (pass) this.listener.done(pass, verdict ? { ...results, verdict } : results);
  }

  /** A trap can leave the wasm unusable, so the worker goes. */
  private fail(message: string): void {
    const { pass } = this;
    this.close();
    if (pass) this.listener.failed(pass, message);
  }
}
