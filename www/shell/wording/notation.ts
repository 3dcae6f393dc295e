// The paper's terms and symbols, each with the place where the paper has it.

export const NOTATION = {
  title: "Notation",
  about:
    "The paper is “Data Delivery by Energy-Constrained Mobile Agents on a Line” by Chalopin, Jacob, Mihalák and Widmayer. It has t right of s. On a mirrored line, swap left and right.",
  headings: ["Term", "Meaning", "In the paper"],
};

type Row = readonly [term: string, meaning: string, where: string];

export const TERMS: readonly { caption: string; rows: readonly Row[] }[] = [
  {
    caption: "The problem",
    rows: [
      [
        "$s, t$",
        "The source, where the message starts, and the target. The paper puts s at 0, so its t is the length of the line.",
        "Section 1",
      ],
      [
        "$a_i, R_i$",
        "Agent i's position, which also serves as its name, and its range. The range is how far it can walk in all, with or without the message.",
        "Section 1",
      ],
      ["$n, R_max$", "The number of agents, and the largest range.", "Section 1"],
      [
        "feasible schedule",
        "An order of agents that brings the message from s to t. The page calls one agent's turn a leg.",
        "Section 1",
      ],
      [
        "model refinement, $s′$",
        "Agents outside the line walk to its nearer end. Those on the source carry the message as far as they can, to the new source s′.",
        "Section 1",
      ],
      [
        "resource augmentation, $γ$",
        "Giving every agent γ times its range, so that a quick method can find a schedule.",
        "Section 1",
      ],
    ],
  },
  {
    caption: "The algorithm",
    rows: [
      [
        "normalized schedule",
        "It keeps three rules. 1: Hand-offs are at whole numbers. 2: Each agent carries as far as it can, but stops where the next one starts. 3: No agent can be left out. If any schedule is feasible, a normalized one is.",
        "Section 2",
      ],
      [
        "$p$-crossing, X_p",
        "An agent crosses p if it starts at p or right of it, and can walk left of p. X_p is the set of these agents.",
        "Section 2",
      ],
      ["A_p", "The agents of X_p that a schedule uses right of p. They are not available left of p.", "Section 2"],
      ["dynamic program", "A method that fills a table, and finds each entry from entries found before.", "Section 2"],
      [
        "$T[p, A_p]$",
        "It is true if agents that start at p or right of it can bring a message from p to t, and A_p is exactly those of them that cross p. All entries for one p form a column.",
        "Section 2",
      ],
      [
        "$a_p, p′$",
        "The agent that picks the message up at p, and the point to which it brings it.",
        "Equations (1)–(3)",
      ],
      [
        "$∅, ∪, ∩, |A|$",
        "The empty set; all that is in either set; all that is in both; the size of A.",
        "Equation (2)",
      ],
      ["pointer", "It leads from an entry to the one that made it true.", "Section 2, as “bookkeeping”"],
      [
        "$log$",
        "The logarithm to base 2: how often a number can be halved. A_p has at most 2 log t agents.",
        "Lemma 1",
      ],
      [
        "pseudo-polynomial",
        "The time is polynomial in the value of t, and not in the number of its digits.",
        "Theorem 1",
      ],
      ["quasi-polynomial", "The exponent of the time is not fixed, but grows like a logarithm.", "Theorem 1"],
    ],
  },
  {
    caption: "Hardness",
    rows: [
      [
        "reduction",
        "It turns one problem into another with the same answer. So the second is at least as hard.",
        "Section 3",
      ],
      [
        "NP-complete",
        "A solution is quick to check, and the problem is as hard as any other such problem. No quick method is known.",
        "Theorem 3",
      ],
      ["weakly NP-complete", "The proof of hardness needs numbers with many digits.", "Theorem 3"],
      [
        "Weighted-4-Partition",
        "The puzzle that the line hides: put numbers into groups of four, so that each group has $a + 2b + 4c + 8d = S$.",
        "Theorem 2",
      ],
    ],
  },
  {
    caption: "Only on this page",
    rows: [
      [
        "bar",
        "A stretch of points p at which a set is true and minimal: no subset of it is true there. Larger sets can never help.",
        "–",
      ],
      ["sparse scan", "A faster search that leaves out the entries that cannot matter. It gives the verdict.", "–"],
    ],
  },
];
