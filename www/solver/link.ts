import type { Instance } from "../model/instance";
import { Connection } from "./connection";
import { startWorker } from "./load";

/** Copying so many agents to a worker takes a few milliseconds. */
const AGENTS_AT_ONCE = 4000;

/** Writes the link of a large instance without pausing the page. The result abandons that work. */
export function writeLinkAside(instance: Instance, done: (link: string | undefined) => void): () => void {
  let sent = 0;
  const connection = new Connection<string | undefined>(startWorker, {
    done: (link) => (link === undefined ? sendMore() : end(link)),
    progress() {},
    failed: () => end(undefined),
  });

  function sendMore(): void {
    sent += AGENTS_AT_ONCE;
    if (sent < instance.agents.length)
      connection.send({ ...instance, agents: instance.agents.slice(0, sent) }, { kind: "hold" });
    else connection.send(instance, { kind: "ask", question: ["link", instance.decimals] });
  }

  function end(link: string | undefined): void {
    connection.close();
    done(link);
  }

  sendMore();
  return () => connection.close();
}
