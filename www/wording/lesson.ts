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
  finish: "Try an exercise",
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
    success: "One unit more for agent 1 gains two: agent 2 saves it on the way back, and again on the way forward.",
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
    task: "Press the next-step arrow until the scan is at p = 4.",
    success: "Each box under the line is one way to finish from that point, with the agents that it spends.",
  },
  crossing: {
    title: "Only crossing agents matter",
    text: "An agent that is spent after p is missed only if it could also have helped before p. Such an agent crosses p. The scan can forget all others.",
    task: "Pick the agents that cross p, and check your answer.",
    success: "Forgetting the rest keeps the table small. Lemma 1 shows that few crossing agents are ever needed.",
  },
  table: {
    title: "The table",
    text: "The entry T[p, A] is true if a message at p can arrive, with A as the crossing agents spent. Each new entry adds one agent to an earlier entry.",
    task: "Predict whether the next entry will be true.",
    success: "That one test fills the whole table, column by column.",
  },
  schedule: {
    title: "Reading off the schedule",
    text: "The column at s has an entry, so the message can arrive. Each entry points to the entry it came from, and names the agent that carries it there.",
    task: "Step on to follow the pointers from s to t.",
    success: "That is the order which every greedy rule missed.",
  },
  hard: {
    title: "Why it is hard",
    text: "The table has a column per unit, so long numbers defeat it. No quick method is likely, since a line can hide a hard puzzle about numbers.",
    task: "Swap two items so that both groups weigh 105.",
    success: "The message arrives exactly when the puzzle is solved, so delivering is at least as hard as the puzzle.",
  },
} satisfies Record<string, Page>;
