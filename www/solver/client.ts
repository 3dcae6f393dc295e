// Decides what the worker does next. The newest instance always wins.
//
// Each instance first gets a quick pass, short enough to wait for even during a drag. What that
// leaves open gets the full budget, and such a long pass is abandoned with its worker on any edit.

import type { Instance } from "../model/instance";
import type { Leg, Progress, Verdict, VerdictChange } from "../wasm/relayline";
import { Connection } from "./connection";
import { completed } from "./patch";
import type { Results, SentResults, Task } from "./protocol";

export const DEFAULT_SECONDS = 10;
/** A pause in a drag should not start a long pass, because the next move would cost a worker. */
const REST_BEFORE_LONG_PASS_MS = 120;

/** What is known about one instance. A result that is missing is still being computed. */
export interface Answers extends Results {
  instance: Instance;
  /** The time allowed for each result. */
  seconds: number;
  progress?: Progress;
  /** Why the work ended early. Nothing more will come unless it is resumed. */
  stopped?: { cause: "cancelled" } | { cause: "failed"; message: string };
}

export type ScanTask = "table" | "bars" | "trace";

interface Pass {
  answers: Answers;
  quick: boolean;
}

export class SolverClient {
  private connection: Connection<SentResults> | undefined;
  /** About the newest instance. */
  private answers: Answers | undefined;
  private wanted: readonly Task[] = [];
  private triedQuickly = new Set<Task>();
  private running: Pass | undefined;
  /** The last schedule that a worker sent. A new worker sends its first one whole. */
  private schedule: Leg[] = [];
  private rest: ReturnType<typeof setTimeout> | undefined;

  /** `report` gets each new state of knowledge, which may be about an instance since replaced. */
  constructor(
    private readonly startWorker: () => Worker,
    private readonly report: (answers: Answers) => void,
  ) {}

  /** The verdict is always computed, and those of `wanted` beside it. */
  ask(instance: Instance, wanted: readonly Task[]): void {
    if (instance !== this.answers?.instance) {
      this.answers = { instance, seconds: DEFAULT_SECONDS };
      this.triedQuickly.clear();
    } else if (`${wanted}` === `${this.wanted}`) return;
    this.wanted = wanted;
    // A table that is newly wanted waits for no long search: it may be ready at once.
    const isOutdated = this.running?.answers.instance !== instance || this.untried().length > 0;
    if (this.running?.quick === false && isOutdated) this.disconnect();
    this.proceed();
  }

  cancel(): void {
    this.stop({ cause: "cancelled" });
  }

  /** Tries again what is open or ran out of time, with this much time. */
  resume(seconds: number): void {
    if (!this.answers) return;
    this.disconnect();
    this.update({ instance: this.answers.instance, seconds, ...conclusive(this.answers) });
    this.proceed();
  }

  private open(): Task[] {
    if (!this.answers || this.answers.stopped) return [];
    const { answers } = this;
    const mayStrand = !answers.verdict || answers.verdict.kind === "infeasible";
    return ["verdict" as const, ...this.wanted].filter((task) => !answers[task] && (task !== "attempt" || mayStrand));
  }

  private untried(): Task[] {
    return this.open().filter((task) => !this.triedQuickly.has(task));
  }

  private proceed(): void {
    clearTimeout(this.rest);
    const { answers } = this;
    if (this.running || !answers) return;
    const [untried, next] = [this.untried(), this.open().slice(0, 1)];
    if (untried.length > 0) {
      for (const task of untried) this.triedQuickly.add(task);
      this.run({ answers, quick: true }, untried, 0.012 + answers.instance.agents.length * 1e-6);
    } else if (next.length > 0) {
      this.rest = setTimeout(
        () => this.run({ answers, quick: false }, next, answers.seconds),
        REST_BEFORE_LONG_PASS_MS,
      );
    }
  }

  private run(pass: Pass, tasks: Task[], seconds: number): void {
    this.running = pass;
    try {
      this.connection ??= new Connection<SentResults>(this.startWorker, {
        done: ({ change, ...results }) => this.finish(change ? { ...results, verdict: this.apply(change) } : results),
        progress: (progress) => {
          if (this.running?.quick === false) this.update({ ...this.running.answers, progress });
        },
        failed: (message) => this.fail(message),
      });
      this.connection.send(pass.answers.instance, { kind: "solve", tasks, seconds, isQuick: pass.quick });
    } catch (error) {
      this.fail(String(error));
    }
  }

  private apply(change: VerdictChange): Verdict {
    const verdict = completed(change, this.schedule);
    if (verdict.kind === "feasible") this.schedule = verdict.schedule;
    return verdict;
  }

  private finish(results: Results): void {
    if (!this.running) return;
    const { answers, quick } = this.running;
    this.running = undefined;
    this.update({ ...answers, ...(quick ? conclusive(results) : results) });
    this.proceed();
  }

  /** A trap can leave the wasm unusable, so the worker goes. A newer instance gets its own chance. */
  private fail(message: string): void {
    if (this.running && this.running.answers.instance !== this.answers?.instance) {
      this.disconnect();
      this.proceed();
    } else this.stop({ cause: "failed", message });
  }

  private stop(stopped: Answers["stopped"]): void {
    this.disconnect();
    if (this.answers) this.update({ ...this.answers, progress: undefined, stopped });
  }

  private update(answers: Answers): void {
    if (answers.instance === this.answers?.instance) this.answers = answers;
    this.report(answers);
  }

  private disconnect(): void {
    clearTimeout(this.rest);
    this.connection?.close();
    this.connection = this.running = undefined;
  }
}

/** The results that more time would not change. */
function conclusive({ verdict, attempt, table, bars, trace }: Results): Results {
  return {
    ...(trace && { trace }),
    ...(verdict && verdict.kind !== "unknown" && { verdict }),
    ...(attempt?.proven && { attempt }),
    ...(table && (table.kind === "filled" || table.limit !== "time") && { table }),
    ...(bars && (bars.kind === "filled" || bars.limit !== "time") && { bars }),
  };
}
