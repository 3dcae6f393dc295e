// The wording of the proof's argument, step by step for two of its stages, and of its terms.

import type { Narration } from "../../model/sentence";
import type { Term } from "../../state/interfaces";

const point = (title: string, text: string): Narration => ({ title, sentence: [text] });

export const ARGUMENTS = {
  agents: [
    point(
      "From the puzzle to a line",
      "Each item e becomes a big agent at t, with range $t + e$. Small agents stand as gates, just where four big agents bring the message if their items weigh S. Such a translation of one problem into another is a reduction.",
    ),
    point(
      "Right groups deliver (Lemma 2)",
      "Suppose that every group weighs S. Send each group's big agents, the largest item first, and then its gate. The message meets every gate exactly, and the last gate carries it to t.",
    ),
    point(
      "No other order helps (Lemmas 3 and 4)",
      "The gates are so far apart that it takes four big agents to get from one to the next, and there are none to spare. So if any schedule delivers, then one does in which four big agents and a gate take turns.",
    ),
    point(
      "Only right groups deliver (Proposition 1)",
      "The puzzle promises that the groups weigh at most S on average. So if one is wrong, one is too light. A gate loses a surplus, and a shortfall grows faster than the heavy groups can repay it. So only groups that all weigh S deliver.",
    ),
    point(
      "Delivering is NP-complete (Theorem 3)",
      "A quick method for delivery would thus solve the puzzle quickly. The puzzle is NP-hard, so delivering is too. A schedule is also quick to check, and the two facts together are called NP-complete.",
    ),
    point(
      "But only weakly",
      "Each group makes the line about 16 times as long, so this proof needs huge numbers. That is called weakly NP-complete. It fits with the scan, whose time grows with the value of t, and not just with its digits.",
    ),
  ],
  sets: [
    point(
      "Why is the puzzle hard?",
      "Another puzzle is known to be NP-hard: 4-Partition-from-4-Sets. It asks for groups with one number from each of four sets, all with the plain sum S′. The paper reduces it to the weighted puzzle.",
    ),
    point(
      "The factors cancel the weights",
      "The numbers of the four sets are multiplied by 8, 4, 2 and 1. In a group they get the weights 1, 2, 4 and 8. So every number counts 8 times, and the weighted sum tells the plain sum.",
    ),
    point(
      "The offsets keep the sets apart",
      "Three sets are also raised, by $32S′$, $128S′$ and $512S′$. These are so far apart that groups can all weigh $S = 4680S′$ only if each has one item from each set.",
    ),
    point(
      "Weighted-4-Partition is NP-hard (Theorem 2)",
      "So the items have right groups exactly if the four sets do. A quick method for the weighted puzzle would solve an NP-hard one quickly, which makes it NP-hard too.",
    ),
  ],
};

export const TERMS: readonly Term[] = [
  [
    "Reduction",
    "A quick translation of one problem into another with the same answer. Here the puzzle becomes a line. Whoever can solve such lines can solve the puzzle, so delivering is at least as hard.",
  ],
  [
    "NP-hard",
    "At least as hard as every problem whose solutions are quick to check. Nobody knows a method for such a problem that is always quick. The puzzle is NP-hard.",
  ],
  [
    "Weakly NP-complete",
    "Delivering is NP-hard and quick to check, which is called NP-complete. “Weakly” says that the proof needs huge numbers.",
  ],
];
