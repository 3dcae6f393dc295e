import type { Instance } from "../model/instance";
import { WorkerDriver } from "./driver";

/**
 * Writes the link of a large instance in a worker, so that the page does not pause. `done` gets `undefined` if the
 * worker fails. Returns a function that cancels the work.
 */
export function writeLinkInWorker(instance: Instance, done: (link: string | undefined) => void): () => void {
  const driver = new WorkerDriver();

  function end(link?: string): void {
    driver.close();
    done(link);
  }

  driver.sendInParts(
    { kind: "ask", question: ["link", instance.decimals] },
    { done: end, failed: () => end() },
    instance,
  );
  return () => driver.close();
}
