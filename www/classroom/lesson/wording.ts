// The lesson. `lesson/steps.ts` says what each step puts on the stage.

export interface Page {
  title: string;
  text: string;
  task: string;
  /** Replaces the task once that is done. */
  success: string;
}

export const LESSON = {
  name: "Lesson",
  workTitle: (step: number) => `The lesson, step ${step}`,
  position: (step: number, last: number) => `${step} of ${last}`,
  back: "Back",
  next: "Next",
  show: "Show me",
  finish: "Exercise",
  leave: "Leave the lesson",
};

export const PAGES = {
  oneAgent: {
    title: "One agent",
    text: "A message must get from s to t. An agent can carry it, but its battery lasts only for its range. The band shows where it can walk.",
    task: "Drag the right end of the band until the message arrives.",
    success: "It arrives. With enough range, one agent can do it alone.",
  },
  handOff: {
    title: "A hand-off",
    text: "When an agent runs out, another can walk over, take the message and carry on. That walk uses up range too.",
    task: "Drag agent 2 to where it can finish the job.",
    success: "Agent 2 takes over where agent 1 stops. The nearer it waits, the less it spends on fetching.",
  },
  double: {
    title: "Walking back costs double",
    text: "Agent 2 walks back for the message, and then over the same ground again. The message ends 2 short of t.",
    task: "Give agent 1 just one more unit of range.",
    success:
      "A unit more for agent 1 gains two, because agent 2 saves it on the way back and again on the way forward.",
  },
  order: {
    title: "The order matters",
    text: "Agent 2 can carry the message further than agent 1, so it is tempting to send it first.",
    task: "Try that, and then find an order that delivers.",
    success: "The strong agent is worth more later. The best first move is not the longest one.",
  },
  greedy: {
    title: "Why greedy fails",
    text: "A greedy rule picks the next agent by a simple test and never looks ahead. These three agents can deliver, yet four such rules fail.",
    task: "Press one of the rules that stop at 5, to see where it goes wrong.",
    success: "One early choice spoils it. To be sure, an algorithm must keep several options open.",
  },
  backward: {
    title: "Scanning backward",
    text: "The paper works from t back to s. At each point p it asks: could a message lying here still arrive, and which agents would that use?",
    task: "Press the next-step arrow until an agent first carries the message.",
    success: "Each box under the line is a way to finish from that point. The one at t needs nobody, written ∅.",
  },
  crossing: {
    title: "Only crossing agents matter",
    text: "Once an agent is used right of p, it is gone. That is a loss only if it could also have walked back past p to help there. We say that it crosses p.",
    task: "Pick the agents that cross p, and check your answer.",
    success: "A box lists only the crossing agents that it uses. Forgetting the rest keeps the table small.",
  },
  table: {
    title: "The table",
    text: "A box at p that lists the agents A is called the true entry T[p, A]. A new one adds an agent to an earlier one, and drops those that do not cross p.",
    task: "Predict whether the next entry will be true.",
    success: "That one test fills the whole table, column by column.",
  },
  schedule: {
    title: "Reading off the schedule",
    text: "The column at s has an entry, so the message can arrive. Each entry points to the entry it came from, and names the agent that carries it there.",
    task: "Step on to follow the pointers from s to t.",
    success: "That is the order which all four greedy rules missed.",
  },
  hard: {
    title: "Why it is hard",
    text: "The table has a column per unit, so long numbers defeat it. No quick method is likely, since a line can hide a hard puzzle. Here each row of numbers is four agents, who must bring the message exactly to the next checkpoint, or gate.",
    task: "Swap two items so that both rows weigh 105.",
    success: "The message arrives exactly when the puzzle is solved, so delivering is at least as hard as the puzzle.",
  },
} satisfies Record<string, Page>;

export const WELCOME = {
  start: "Start the lesson",
  about: "Ten short steps, about 15 minutes.",
  skip: "Or explore on your own",
};
