import { startWorker } from "./load";
import type { Errand, Made, Reply } from "./protocol";
import { SOLVER_FAULTS } from "./wording";

/** Runs an errand in a worker of its own, which ends with it. */
export async function runErrand(errand: Errand, signal: AbortSignal): Promise<Made> {
  const worker = startWorker();
  const result = new Promise<Made>((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = (event) => reject(new Error(event.message || SOLVER_FAULTS.noWorker));
    worker.onmessage = ({ data }: MessageEvent<Reply<Made>>) => {
      if (data.kind === "done") resolve(data.result);
      else if (data.kind === "failed") reject(new Error(data.message));
    };
    worker.postMessage(errand);
  });
  return result.finally(() => worker.terminate());
}
