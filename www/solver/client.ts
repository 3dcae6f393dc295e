// Gets the main results about an instance from the workers: the verdict, the best attempt, and the paper's scan.
//
// A pass is one job that computes some of these. Each instance first gets a quick pass, which is short enough to wait
// for even during a drag. Whatever that leaves open gets a long pass, with the full time. An edit ends a long pass by
// ending its worker, so the newest instance waits for at most one quick pass.
// The long pass of a scan has a worker of its own, so that a scan and a search never wait for each other.

import type { Instance } from "../model/instance";
import type { Progress } from "../wasm/relayline";
import { WorkerDriver } from "./driver";
import type { Pass, ResultName, Results } from "./protocol";

export const DEFAULT_SECONDS = 10;
/**
 * A long pass starts only after this pause. In a drag, the next move would end it at once, and a new worker takes time.
 */
const PAUSE_BEFORE_LONG_PASS_MS = 120;
/** A search that took at least this long is archived. A shorter one is simply done again after a reload. */
const SECONDS_WORTH_KEEPING = 1;

/** What is known about one instance. A result is missing if it is not wanted, does not apply, or is still to come. */
export interface Answers extends Results {
  instance: Instance;
  /** The time allowed for each result. */
  seconds: number;
  progress?: Progress;
  /** Why the search ended early. No verdict or attempt will come until `resume` is called, but scans still do. */
  stopped?: { cause: "cancelled" } | { cause: "failed"; message: string };
  /** Why the scan failed. No scan will come until `resume` is called. */
  scanFault?: string;
}

/** The scan comes in three forms: the paper's `table`, its columns as `bars`, and the sparse `trace`. */
const isScan = (name: ResultName): boolean => name !== "verdict" && name !== "attempt";

/** Where the results of a long search outlast a reload. */
export interface Archive {
  read(instance: Instance): Results;
  write(instance: Instance, results: Results): void;
}

export class SolverClient {
  /** `searcher` runs all quick passes and the long searches. `scanner` runs the long scans. */
  private readonly searcher = new WorkerDriver<Pass>();
  private readonly scanner = new WorkerDriver<Pass>();
  /** What is known about the newest instance. */
  private answers: Answers | undefined;
  private wanted: readonly ResultName[] = [];
  /** The results that have had a pass for this instance, and so get no further quick one. */
  private tried = new Set<ResultName>();
  private pause: ReturnType<typeof setTimeout> | undefined;

  /** `report` is called whenever more is known. That may be about an instance which has been replaced since. */
  constructor(
    private readonly report: (answers: Answers) => void,
    private readonly archive: Archive,
  ) {}

  /** Starts work on the verdict and on the `wanted` results. Returns what is known already. */
  ask(instance: Instance, wanted: readonly ResultName[]): Answers {
    if (instance !== this.answers?.instance) {
      // Only the first instance that a client sees can be the one from before a reload, so only that looks in the
      // archive.
      this.answers = { instance, seconds: DEFAULT_SECONDS, ...(!this.answers && this.archive.read(instance)) };
      this.tried.clear();
      this.scanner.close();
      if (this.searcher.job?.isQuick === false) this.searcher.close();
    } else if (`${wanted}` === `${this.wanted}`) return this.answers;
    this.wanted = wanted;
    this.proceed();
    return this.answers;
  }

  cancel(): void {
    this.stop({ cause: "cancelled" });
  }

  /** Tries again, with this much time, each result that is missing or ran out of time. */
  resume(seconds: number): void {
    if (!this.answers) return;
    this.searcher.close();
    this.scanner.close();
    this.update({ instance: this.answers.instance, seconds, ...conclusive(this.answers) });
    this.proceed();
  }

  /** The results that are wanted, still missing, and possible to get. */
  private missing(): ResultName[] {
    const { answers } = this;
    if (!answers) return [];
    const mayBeInfeasible = !answers.verdict || answers.verdict.kind === "infeasible";
    const mayRun = (name: ResultName): boolean =>
      isScan(name) ? answers.scanFault === undefined : !answers.stopped && (name === "verdict" || mayBeInfeasible);
    return ["verdict" as const, ...this.wanted].filter((name) => !answers[name] && mayRun(name));
  }

  /** Starts whichever pass comes next. */
  private proceed(): void {
    clearTimeout(this.pause);
    if (this.searcher.job?.isQuick) return;
    const missing = this.missing();
    const untried = missing.filter((name) => !this.tried.has(name));
    if (untried.length > 0 && !this.searcher.job) this.runOnSearcher(untried, true);
    else if (missing.length > 0) this.pause = setTimeout(() => this.startLongPasses(), PAUSE_BEFORE_LONG_PASS_MS);
  }

  private startLongPasses(): void {
    const search = this.missing().find((name) => !isScan(name));
    const scan = this.missing().find(isScan);
    if (search && !this.searcher.job) this.runOnSearcher([search], false);
    if (scan && !this.scanner.job?.wanted.includes(scan)) this.runOnScanner(scan);
  }

  private runOnSearcher(wanted: ResultName[], isQuick: boolean): void {
    const known = this.answers;
    if (!known) return;
    const isCurrent = (): boolean => known.instance === this.answers?.instance;
    this.searcher.send(
      this.pass(known, wanted, isQuick),
      {
        done: (results) => this.finish(known, isQuick ? conclusive(results) : results),
        progress: (progress) => isQuick || this.amend({ progress }),
        // A failure on an old instance says nothing about the newest, so the work on that goes on.
        failed: (message) => (isCurrent() ? this.stop({ cause: "failed", message }) : this.proceed()),
      },
      known.instance,
    );
  }

  private runOnScanner(name: ResultName): void {
    const done = (results: Results): void => {
      this.scanner.close();
      this.amend(results);
      this.proceed();
    };
    const failed = (scanFault: string): void => this.amend({ scanFault });
    this.scanner.close();
    if (this.answers)
      this.scanner.send(this.pass(this.answers, [name], false), { done, failed }, this.answers.instance);
  }

  private pass({ instance, verdict, seconds }: Answers, wanted: ResultName[], isQuick: boolean): Pass {
    for (const name of wanted) this.tried.add(name);
    const followsSchedule = wanted.includes("table") || wanted.includes("bars");
    return {
      kind: "solve",
      wanted,
      isQuick,
      seconds: isQuick ? 0.012 + instance.agents.length * 1e-6 : seconds,
      schedule: followsSchedule && verdict?.kind === "feasible" ? verdict.schedule : undefined,
    };
  }

  /** `known` is what was known when the pass began. */
  private finish(known: Answers, results: Results): void {
    if (known.instance !== this.answers?.instance) this.report({ ...known, ...results });
    else {
      const { instance, verdict, attempt, progress } = this.answers;
      if (progress && progress.seconds >= SECONDS_WORTH_KEEPING)
        this.archive.write(instance, conclusive({ verdict, attempt, ...results }));
      const outdated = results.verdict?.kind === "feasible" && this.dropEarlyScans();
      this.amend({ ...outdated, ...results, progress: undefined });
    }
    this.proceed();
  }

  /**
   * A scan reads a schedule off its table. That must be the search's schedule, so that all views show the same one.
   * A scan from before the search found it is therefore dropped, and made again. Returns the results to clear.
   */
  private dropEarlyScans(): Results {
    const dropped: Results = {};
    for (const name of ["table", "bars"] as const) {
      if (this.scanner.job?.wanted.includes(name)) this.scanner.close();
      if (this.answers?.[name]?.kind !== "filled") continue;
      dropped[name] = undefined;
      this.tried.delete(name);
    }
    return dropped;
  }

  private stop(stopped: Answers["stopped"]): void {
    this.searcher.close();
    this.amend({ progress: undefined, stopped });
    this.proceed();
  }

  private amend(news: Partial<Answers>): void {
    if (this.answers) this.update({ ...this.answers, ...news });
  }

  private update(answers: Answers): void {
    this.answers = answers;
    this.report(answers);
  }
}

/** Keeps only the results that are not worth another pass. An unknown verdict is always worth one. */
function conclusive({ verdict, attempt, table, bars, trace }: Results): Results {
  return {
    ...(trace && { trace }),
    ...(verdict && verdict.kind !== "unknown" && { verdict }),
    ...(attempt?.proven && { attempt }),
    ...(table && (table.kind === "filled" || table.limit !== "time") && { table }),
    ...(bars && (bars.kind === "filled" || bars.limit !== "time") && { bars }),
  };
}
