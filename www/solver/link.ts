import type { Instance } from "../model/instance";
import { WorkerDriver } from "./driver";

/** Writes the link of a large instance without pausing the page. The result abandons that work. */
export function writeLinkAside(instance: Instance, done: (link: string | undefined) => void): () => void {
  const driver = new WorkerDriver();

  function end(link?: string): void {
    driver.close();
    done(link);
  }

  driver.sendGently(
    { kind: "ask", question: ["link", instance.decimals] },
    { done: end, failed: () => end() },
    instance,
  );
  return () => driver.close();
}
