import type { Instance } from "../wasm/relayline";
import { startWorker } from "./load";
import type { Errand, ErrandReply } from "./protocol";

/** Runs an errand in a worker of its own, which ends with it. */
export function runErrand(errand: Errand, signal: AbortSignal): Promise<Instance | undefined> {
  signal.throwIfAborted();
  const worker = startWorker();
  const result = new Promise<Instance | undefined>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = (event) => reject(new Error(event.message || "The solver could not be started."));
    worker.onmessage = ({ data }: MessageEvent<ErrandReply>) =>
      data.kind === "made" ? resolve(data.instance) : reject(new Error(data.message));
    worker.postMessage(errand);
  });
  return result.finally(() => worker.terminate());
}
