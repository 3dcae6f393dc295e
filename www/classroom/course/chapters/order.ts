// The slide on which the learner picks the agents' order.

import { carry, endOf, type Line, numbersOf, relay, schedule, type Trip } from "../facts";
import { line } from "../picture/line";
import { type Input, right, type Slide, wrong } from "../slide";

/** `hint` comes when the message is stuck. The next press then starts over. */
export function findOrder(instance: Line, tell: string, hint: string, reply: string): Slide {
  const agents = numbersOf(instance);
  const tripsOf = (input: Input): Trip[] =>
    relay(
      instance,
      [...new Set(input)].map((option) => option + 1),
    );
  const isOver = (trips: readonly Trip[]): boolean =>
    agents.every(
      (agent) => trips.some((trip) => trip.agent === agent) || carry(instance, agent, endOf(trips)).to === endOf(trips),
    );
  return {
    tell,
    task: {
      ask: "Press the agents in an order that delivers.",
      goOn: "Who goes next?",
      options: agents.map((agent) => `[${agent}]`),
      get solution() {
        return schedule(instance).map(({ agent }) => agent - 1);
      },
      take(input, option) {
        const trips = tripsOf(input);
        return [...(isOver(trips) ? [] : trips.map(({ agent }) => agent - 1)), option];
      },
      judge(input) {
        const trips = tripsOf(input);
        const end = endOf(trips);
        const last = (input.at(-1) ?? 0) + 1;
        if (end === instance.target) return right(reply);
        if (isOver(trips)) return wrong(`Stuck at ${end}. ${hint} Start again.`);
        if (trips.length === input.length) return undefined;
        const isSpent = trips.some(({ agent }) => agent === last);
        return wrong(
          isSpent ? `Agent [${last}] has had its turn.` : `Agent [${last}] cannot get to ${end} with range to spare.`,
        );
      },
    },
    draw({ input }) {
      const trips = tripsOf(input);
      return line(instance, {
        trips,
        playsFrom: trips.length === input.length ? Math.max(0, trips.length - 1) : undefined,
        isRelay: true,
        room: agents.length,
      });
    },
  };
}
