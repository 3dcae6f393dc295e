// Slow, obvious versions of the rules, which share nothing with the solver.

const distance = (a, b) => (a < b ? b - a : a - b);
export const direction = ({ source, target }) => (target < source ? -1n : 1n);

/** Where an agent leaves a message that lies at `p`, if it moves it at all. */
export function carry(instance, agent, p) {
  const { position, range } = instance.agents[agent];
  const left = range - distance(position, p);
  return left > 0n ? p + direction(instance) * left : undefined;
}

/** The furthest point over all orders of the agents that are not spent. */
export function furthest(instance, p = instance.source, spent = []) {
  const ends = [...instance.agents.keys()].flatMap((agent) => {
    const next = spent.includes(agent) ? undefined : carry(instance, agent, p);
    return next === undefined ? [] : furthest(instance, next, [...spent, agent]);
  });
  return ends.reduce((best, end) => (direction(instance) * (end - best) > 0n ? end : best), p);
}

export const hasArrived = (instance, p) => direction(instance) * (p - instance.target) >= 0n;

/** Where the message lies after an order. */
export const after = (instance, order) => order.reduce((p, agent) => carry(instance, agent, p), instance.source);

export const canFinish = (instance, order) => hasArrived(instance, furthest(instance, after(instance, order), order));

/** Whether an agent starts at `p` or on the side of t, and can walk back past it. */
export function crosses(instance, agent, p) {
  const { position, range } = instance.agents[agent];
  return direction(instance) * (position - p) >= 0n && distance(position, p) < range;
}

export const weight = (items) =>
  items.toSorted((a, b) => Number(a - b)).reduce((sum, item, rank) => sum + item * 2n ** BigInt(rank), 0n);

/** Whether the items can be put into groups of four that all weigh `sum`. */
export function canGroup([first, ...others], sum) {
  if (first === undefined) return true;
  const places = [...others.keys()];
  const triples = places.flatMap((a) => places.slice(a + 1).flatMap((b) => places.slice(b + 1).map((c) => [a, b, c])));
  return triples.some(
    (triple) =>
      weight([first, ...triple.map((place) => others[place])]) === sum &&
      canGroup(
        others.filter((_, place) => !triple.includes(place)),
        sum,
      ),
  );
}
