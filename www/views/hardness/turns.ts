// Where a turn stands in Lemma 2's relay: the first small agent, and then for each group its four big agents and its gate.

const TURNS_PER_GROUP = 5;

/** Groups and their gates count from 1. Turn 0 belongs to none. */
export const groupOfTurn = (turn: number): number => Math.ceil(turn / TURNS_PER_GROUP);
export const turnOfGate = (gate: number): number => gate * TURNS_PER_GROUP;
export const isSmallAgent = (turn: number): boolean => turn % TURNS_PER_GROUP === 0;
