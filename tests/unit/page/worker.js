// A worker that runs the real `solver/worker.ts` on the real wasm, on this thread and by the fake timers.

import { runWorker } from "./scripts.js";

export class FakeWorker {
  /** All that it was sent after its start. */
  jobs = [];
  held = [];
  isEnded = false;

  constructor(tab) {
    let now = 0;
    this.tab = tab;
    tab.workers.push(this);
    runWorker({
      addEventListener: (_, listener) => (this.listener = listener),
      postMessage: (reply) => this.say(reply),
      // Time passes by the work that is done, so that no result depends on the machine.
      performance: { now: () => (now += tab.millisecondsPerCheck) },
    });
  }

  postMessage(message) {
    const data = structuredClone(message);
    if (data.kind === "start") this.start = data;
    else this.jobs.push(data);
    if (data.kind !== "start" && this.tab.holds?.(data)) this.held.push(data);
    else this.run(data);
  }

  run(data) {
    setTimeout(() => this.isEnded || this.listener({ data }), 1);
  }

  /** Does the jobs that were held back. */
  resume() {
    for (const job of this.held.splice(0)) this.run(job);
  }

  /** A reply that is on its way still arrives after the worker has ended. */
  say(reply) {
    const data = structuredClone(reply);
    setTimeout(() => this.onmessage?.({ data }), 1);
  }

  terminate() {
    this.isEnded = true;
  }
}
