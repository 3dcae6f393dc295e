// Runs jobs on one worker, one at a time. The worker keeps the last instance, so only what has changed is sent to it.
// A worker that fails, falls silent or holds too much memory is ended, and the next job gets a new one.

import type { Instance } from "../model/instance";
import type { Leg, Progress } from "../wasm/relayline";
import { startWorker } from "./load";
import { isBloated } from "./memory";
import { completed, difference } from "./patch";
import type { Job, PageMessage, ResultOf, SentResults, WorkerMessage } from "./protocol";
import { SOLVER_FAULTS } from "./wording";

/**
 * How long a worker may be silent before it counts as failed. A search reports progress ten times a second. Reading or
 * making instances reports none, and can be slow on a phone.
 */
const SILENCE_MS = { searching: 10_000, making: 300_000 };

/** Copying this many agents to a worker takes a few milliseconds. */
const AGENTS_AT_ONCE = 4000;

interface Listener<Result> {
  done(result: Result): void;
  failed(message: string): void;
  progress?(progress: Progress): void;
}

export class WorkerDriver<Kind extends Job = Job> {
  /** The job that is running, if any. */
  job: Kind | undefined;
  private worker: Worker | undefined;
  /** The instance that the worker holds, and the last schedule that it sent. */
  private held: Instance | undefined;
  private schedule: Leg[] = [];
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  /** Starts a job. `instance` is the one that the job is about, if it is about any. */
  send<J extends Kind>(job: J, listener: Listener<ResultOf<J>>, instance?: Instance): void {
    const fail = (message: string): void => {
      // After a crash the wasm may be unusable, so the worker is not used again.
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

  /** As `send`, but a large instance that the worker does not have yet goes in parts, so that the page never pauses. */
  sendInParts<J extends Job>(this: WorkerDriver, job: J, listener: Listener<ResultOf<J>>, instance: Instance): void {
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

  /** Ends the worker. The listener of a running job hears nothing more. The next job gets a new worker. */
  close(): void {
    clearTimeout(this.watchdog);
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = this.held = this.job = undefined;
  }

  /**
   * A worker sends only the legs in which a schedule differs from its last one. This puts the whole verdict together.
   */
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
