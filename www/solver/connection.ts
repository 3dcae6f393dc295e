// One worker: it is sent only what changed, and is given up when it fails or falls silent.

import type { Instance } from "../model/instance";
import type { Patch, Progress } from "../wasm/relayline";
import type { Reply, Request, Results, Task } from "./protocol";

/** A healthy worker reports progress ten times a second. */
const SILENCE_MS = 10_000;

export interface Listener {
  done(results: Results): void;
  progress(progress: Progress): void;
  failed(message: string): void;
}

export class Connection {
  private held: Instance | undefined;
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly worker: Worker,
    private readonly listener: Listener,
  ) {
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = (event) => listener.failed(event.message || "It could not be started.");
  }

  solve(instance: Instance, tasks: Task[], seconds: number): void {
    const patch = instance === this.held ? undefined : difference(this.held, instance);
    this.held = instance;
    this.post({ kind: "solve", patch, tasks, seconds });
    this.expectReply();
  }

  close(): void {
    clearTimeout(this.watchdog);
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
  }

  private post(request: Request): void {
    this.worker.postMessage(request);
  }

  private expectReply(): void {
    this.watchdog = setTimeout(() => this.listener.failed("It stopped answering."), SILENCE_MS);
  }

  private receive(reply: Reply): void {
    clearTimeout(this.watchdog);
    if (reply.kind === "done") this.listener.done(reply.results);
    else if (reply.kind === "failed") this.listener.failed(reply.message);
    else {
      this.expectReply();
      this.listener.progress(reply.progress);
    }
  }
}

/** Edits share the agents that they leave alone, so identity finds the stretch that changed. */
function difference(before: Instance | undefined, { source, target, agents }: Instance): Patch {
  const old = before?.agents ?? [];
  const shorter = Math.min(old.length, agents.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === agents[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === agents.at(-1 - tail)) tail++;
  return {
    source,
    target,
    start: head,
    removed: old.length - head - tail,
    added: agents.slice(head, agents.length - tail),
  };
}
