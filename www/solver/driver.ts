// Drives one worker, a job at a time. Only what changed travels, and a worker that fails or grows large is replaced.

import type { Instance } from "../model/instance";
import type { Leg, Progress } from "../wasm/relayline";
import { startWorker } from "./load";
import { isBloated } from "./memory";
import { completed, difference } from "./patch";
import type { Job, PageMessage, ResultOf, SentResults, WorkerMessage } from "./protocol";
import { SOLVER_FAULTS } from "./wording";

/** A search reports progress ten times a second. Reading or making instances reports none, and can be slow on a phone. */
const SILENCE_MS = { searching: 10_000, making: 300_000 };

/** Copying so many agents to a worker takes a few milliseconds. */
const AGENTS_AT_ONCE = 4000;

interface Listener<Result> {
  done(result: Result): void;
  failed(message: string): void;
  progress?(progress: Progress): void;
}

export class WorkerDriver<Kind extends Job = Job> {
  /** What it is busy with. */
  job: Kind | undefined;
  private worker: Worker | undefined;
  /** The instance that the worker holds, and the last schedule that it sent. */
  private held: Instance | undefined;
  private schedule: Leg[] = [];
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  /** The job is about `instance`, if it is about any. */
  send<J extends Kind>(job: J, listener: Listener<ResultOf<J>>, instance?: Instance): void {
    const fail = (message: string): void => {
      // A trap can leave the wasm unusable.
      this.close();
      listener.failed(message);
    };
    const expectReply = (): void => {
      this.watchdog = setTimeout(() => fail(SOLVER_FAULTS.silence), SILENCE_MS[instance ? "searching" : "making"]);
    };
    const receive = (reply: WorkerMessage): void => {
      clearTimeout(this.watchdog);
      if (reply.kind === "failed") fail(reply.message);
      else if (reply.kind === "progress") {
        expectReply();
        listener.progress?.(reply.progress);
      } else {
        this.job = undefined;
        if (instance && isBloated(reply.bytes, instance.agents.length)) this.close();
        listener.done((job.kind === "solve" ? this.whole(reply.result as SentResults) : reply.result) as ResultOf<J>);
      }
    };

    try {
      this.worker ??= startWorker();
      this.worker.onmessage = ({ data }: MessageEvent<WorkerMessage>) => receive(data);
      this.worker.onerror = (event) => fail(event.message || SOLVER_FAULTS.noWorker);
      const patch = instance && instance !== this.held ? difference(this.held, instance) : undefined;
      [this.job, this.held] = [job, instance];
      this.worker.postMessage({ ...job, patch } satisfies PageMessage);
      expectReply();
    } catch (error) {
      fail(String(error));
    }
  }

  /** As `send`. A new worker gets a large instance in pieces, so that the page never pauses. */
  sendGently<J extends Job>(this: WorkerDriver, job: J, listener: Listener<ResultOf<J>>, instance: Instance): void {
    const sendUpTo = (count: number): void => {
      if (count >= instance.agents.length) this.send(job, listener, instance);
      else {
        const part = { ...instance, agents: instance.agents.slice(0, count) };
        this.send({ kind: "hold" }, { done: () => sendUpTo(count + AGENTS_AT_ONCE), failed: listener.failed }, part);
      }
    };
    sendUpTo(
      this.held?.agents[0] === instance.agents[0] || this.held?.agents.at(-1) === instance.agents.at(-1)
        ? instance.agents.length
        : AGENTS_AT_ONCE,
    );
  }

  /** Ends the worker, and its job without a word. The next job gets a new one. */
  close(): void {
    clearTimeout(this.watchdog);
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = this.held = this.job = undefined;
  }

  /** A verdict comes as a change to the one before. A new worker sends its first one whole. */
  private whole({ change, ...results }: SentResults): unknown {
    const verdict = change && completed(change, this.schedule);
    if (verdict?.kind === "feasible") this.schedule = verdict.schedule;
    return verdict ? { ...results, verdict } : results;
  }
}

/** Does a job in a worker of its own, which ends with it. */
export function runAlone<J extends Job>(job: J, signal: AbortSignal): Promise<ResultOf<J>> {
  const driver = new WorkerDriver();
  return new Promise<ResultOf<J>>((done, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(signal.reason));
    driver.send(job, { done, failed: (message) => reject(new Error(message)) });
  }).finally(() => driver.close());
}
