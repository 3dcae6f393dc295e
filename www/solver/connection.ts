// One worker at a time. It is sent only what changed, and is replaced once a search has made it large.

import type { Instance } from "../model/instance";
import type { Progress } from "../wasm/relayline";
import { isBloated } from "./memory";
import { difference } from "./patch";
import type { Job, Reply, Request } from "./protocol";
import { SOLVER_FAULTS } from "./wording";

/** A healthy worker reports progress ten times a second. */
const SILENCE_MS = 10_000;

export interface Listener<Result> {
  done(result: Result): void;
  progress(progress: Progress): void;
  failed(message: string): void;
}

export class Connection<Result> {
  private worker: Worker | undefined;
  private held: Instance | undefined;
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly startWorker: () => Worker,
    private readonly listener: Listener<Result>,
  ) {}

  send(instance: Instance, job: Job): void {
    this.worker ??= this.start();
    const patch = instance === this.held ? undefined : difference(this.held, instance);
    this.held = instance;
    this.worker.postMessage({ ...job, patch } satisfies Request);
    this.expectReply();
  }

  close(): void {
    clearTimeout(this.watchdog);
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = this.held = undefined;
  }

  private start(): Worker {
    const worker = this.startWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply<Result>>) => this.receive(data);
    worker.onerror = (event) => this.listener.failed(event.message || SOLVER_FAULTS.noWorker);
    return worker;
  }

  private expectReply(): void {
    this.watchdog = setTimeout(() => this.listener.failed(SOLVER_FAULTS.silence), SILENCE_MS);
  }

  private receive(reply: Reply<Result>): void {
    clearTimeout(this.watchdog);
    if (reply.kind === "done") {
      if (isBloated(reply.bytes, this.held?.agents.length ?? 0)) this.close();
      this.listener.done(reply.result);
    } else if (reply.kind === "failed") this.listener.failed(reply.message);
    else {
      this.expectReply();
      this.listener.progress(reply.progress);
    }
  }
}
