import { startWorker } from "./load";
import type { Errand, Reply, ResultOf } from "./protocol";
import { SOLVER_FAULTS } from "./wording";

/** Runs an errand in a worker of its own, which ends with it. */
export async function runErrand<E extends Errand>(errand: E, signal: AbortSignal): Promise<ResultOf<E>> {
  const worker = startWorker();
  const result = new Promise<ResultOf<E>>((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = (event) => reject(new Error(event.message || SOLVER_FAULTS.noWorker));
    worker.onmessage = ({ data }: MessageEvent<Reply<ResultOf<E>>>) => {
      if (data.kind === "done") resolve(data.result);
      else if (data.kind === "failed") reject(new Error(data.message));
    };
    worker.postMessage(errand);
  });
  return result.finally(() => worker.terminate());
}
