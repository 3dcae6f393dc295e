import type { Instance } from "../model/instance";
import { WorkerDriver } from "./driver";

/** Copying so many agents to a worker takes a few milliseconds. */
const AGENTS_AT_ONCE = 4000;

/** Writes the link of a large instance without pausing the page. The result abandons that work. */
export function writeLinkAside(instance: Instance, done: (link: string | undefined) => void): () => void {
  const driver = new WorkerDriver();

  function end(link?: string): void {
    driver.close();
    done(link);
  }

  function sendUpTo(count: number): void {
    const failed = (): void => end();
    if (count >= instance.agents.length)
      driver.send({ kind: "ask", question: ["link", instance.decimals] }, { done: end, failed }, instance);
    else {
      const part = { ...instance, agents: instance.agents.slice(0, count) };
      driver.send({ kind: "hold" }, { done: () => sendUpTo(count + AGENTS_AT_ONCE), failed }, part);
    }
  }

  sendUpTo(AGENTS_AT_ONCE);
  return () => driver.close();
}
