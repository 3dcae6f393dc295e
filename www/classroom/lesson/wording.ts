// The lesson. `lesson/steps.ts` says what each step puts on the stage.

export interface Page {
  title: string;
  text: string;
  task: string;
  /** Replaces the task once that is done. */
  success: string;
}

export const CHAPTERS = {
  problem: "The problem",
  algorithm: "The algorithm",
  speed: "Why it is fast",
  hardness: "Why the problem is hard",
};

export const LESSON = {
  name: "Lesson",
  contents: "Contents",
  workTitle: (step: number) => `The lesson, step ${step}`,
  position: (step: number, last: number) => `${step} of ${last}`,
  entry: (step: number, title: string) => `${step}. ${title}`,
  skip: "Skip",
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
    title: "Why does greedy fail?",
    text: "An order that delivers is called a feasible schedule. A greedy rule builds an order by a simple test, and never takes a choice back. The one that fails least often goes backward from t.",
    task: "These agents can deliver. Press the backward rule, and see where it goes wrong.",
    success:
      "Each agent can be used only once, and a rule may spend one that it needs elsewhere. Even the best rule does so here. An exact method must keep several choices open.",
  },
  backward: {
    title: "Scanning backward",
    text: "The paper “Data Delivery by Energy-Constrained Mobile Agents on a Line” fills a table from t back to s, with one column for each point p. It asks: can the agents that start at p or right of it take a message from p to t?",
    task: "Press the next-step arrow until an agent first carries the message.",
    success:
      "Each bar under the line is a way to finish from the points above it. It builds on a way that is known already, and such a method is called a dynamic program. The way at t needs nobody, written ∅.",
  },
  empty: {
    title: "Why is a column empty?",
    text: "Agents 2 and 3 could both carry a message from 5 to t. But the column at p counts only agents that start at p or right of it.",
    task: "Pick the agents that count at 5. If none does, just press Check.",
    success:
      "None does, so the column is empty. Nothing is lost: the message passes the start of agents 2 and 3, and they can take it there for free. The paper tidies every schedule in this way, and drops needless agents. It calls the result normalized.",
  },
  crossing: {
    title: "Why only crossing agents?",
    text: "No agent may be used twice, so the table must remember some. An agent is p-crossing if it starts at p or right of it, and can walk left of p. The paper calls the set of these agents X_p.",
    task: "Pick the agents that cross p, and check your answer.",
    success:
      "Agents that start left of p take the message before it gets to p, so the way on from p does without them. Agents that cannot walk left of p are of no use left of p. Only the crossing ones could be wanted on both sides, so the table remembers only those.",
  },
  table: {
    title: "Fill in the table",
    text: "The entry T[p, A] is true if agents that start at p or right of it can take a message from p to t, and the crossing agents that they use up are exactly A. The paper calls that set A_p.",
    task: "Pick every set that is true at 3, and check your answer.",
    success:
      "A set is true if one of its agents can carry the message to a true entry that lists the rest. This test fills every column. A set with an agent to spare is true too, but never helps, so from now on the bars leave it out.",
  },
  forgetting: {
    title: "Forgetting an agent",
    text: "A bar is a stretch where one set is true. As p moves left, an agent may stop crossing it, because its band ends. The paper writes the last step's test as equations (1) to (3), where a_p is the agent that goes first, and p′ is where it hands on.",
    task: "Step on until a new bar forgets an agent.",
    success:
      "That agent is still used, but it cannot walk left of p. Nobody will ask for it again, so the set leaves it out. That is the “∩ X_p” in equation (2): keep only the agents that cross p.",
  },
  schedule: {
    title: "Reading off the schedule",
    text: "A true entry at s means that the message can arrive. Each entry points to the one that it builds on, and names the agent that carries the message there.",
    task: "Step on until the pointers lead from s to t.",
    success: "The pointers give a feasible schedule. One loose end remains.",
  },
  refinement: {
    title: "Tidying the ends",
    text: "No column counts an agent that starts left of s, yet agent 1 can help here. So the paper first tidies the instance, and calls that the model refinement.",
    task: "Step on, and see what becomes of agent 1.",
    success:
      "It walks to s and carries as far as it can, and the table ends there, at s′. That is the whole algorithm. The next chapter says why it is fast.",
  },
  direction: {
    title: "Why not scan forward?",
    text: "The table needs an entry for each set of agents that it may have to remember. So the direction that remembers fewer agents wins.",
    task: "Move p to where a forward scan must remember the most.",
    success:
      "Forward must remember used agents that start right of p, and that can be nearly all. Backward remembers only used agents that cross p. The next step shows why those are few.",
  },
  doubling: {
    title: "Why are the sets small?",
    text: "Take an agent that crosses p, but is used right of p. It picks up the message at some distance d from p.",
    task: "Move p left to make d longer, and see that d always fits twice.",
    success:
      "The agent could have walked on to p, so it has more than d of its range left. With that it could double the message's distance from p.",
  },
  lemma: {
    title: "Every second agent doubles",
    text: "An agent could double the distance, but it may not get to. Here agent 3 stops early, where agent 4 starts. Yet agent 5 must pick up beyond agent 3's reach, or agent 4 would be needless.",
    task: "Press “3 Bound” to see what follows for the whole set.",
    success:
      "Every second agent doubles the distance from p, and the line ends after $log t$ doublings. So a set needs at most $2 log t$ agents. That is the paper's Lemma 1.",
  },
  speed: {
    title: "How fast is it?",
    text: "With n agents, the table has t columns of at most $n^{2 log t}$ sets each. The exponent grows only slowly, which is called quasi-polynomial. Yet the problem is NP-hard, which means that we expect every method to be slow on some inputs. How can both hold?",
    task: "Append digits to the numbers, and watch the columns.",
    success:
      "One more digit gives ten times the columns. So the scan has a second catch: it is fast only while t is a small number, which is called pseudo-polynomial. NP-hardness is about long numbers: it measures an input by its digits.",
  },
  bigAgent: {
    title: "One agent doubles",
    text: "To prove the problem hard, the paper makes agents do sums. This agent starts at t with range t + e, where the number e is called its item.",
    task: "Move the message, and watch where it ends.",
    success:
      "Fetching from x costs t − x, which leaves x + e for carrying. So the agent takes a message at x to 2x + e.",
  },
  weights: {
    title: "Where do 1, 2, 4, 8 come from?",
    text: "Four such agents take turns. Each doubles the message's position, and adds its own item.",
    task: "Change an item by 1, and see how far the end moves.",
    success:
      "The first item is doubled three times, the second twice, the third once and the last never. So x becomes 16x + 8d + 4c + 2b + a.",
  },
  gate: {
    title: "A gate tests the sum",
    text: "After every four big agents, a small one waits at a checkpoint, called a gate.",
    task: "Let the message arrive short of the gate.",
    success:
      "The small agent must walk back, which doubles the shortfall. A surplus is lost, since it still starts from the gate. So every group of four must reach its gate.",
  },
  hard: {
    title: "Why it is hard",
    text: "Weighted-4-Partition is a puzzle that is NP-hard: split numbers into rows of four, so that a + 2b + 4c + 8d is the same in each. Here a row is four agents before a gate, with d going first. A heavy row leaves another too light, and that one misses its gate.",
    task: "Swap two items so that both rows weigh 105.",
    success:
      "The message arrives exactly when the puzzle is solved, so delivering is at least as hard. Every agent doubles the line, so the proof needs long numbers. Such hardness is called weak. As a schedule is also easy to check, the problem is weakly NP-complete.",
  },
} satisfies Record<string, Page>;

export const WELCOME = {
  start: "Start the lesson",
  about: "About 15 minutes for the algorithm. The proofs follow.",
  skip: "Or explore on your own",
};
