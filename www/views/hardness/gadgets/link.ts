// The sliders of each part, as a link lists them.

import type { LinkField } from "../../../state/fields";
import { notUnderstood } from "../../../state/fields";
import { BOUNDS, FIRST_NUMBERS, type Numbers } from "./lines";
import { changes, type Gadget } from "./state";

interface Sliders {
  bounds: readonly { min: number; max: number }[];
  of(numbers: Numbers): readonly number[];
  set(values: readonly number[]): Partial<Numbers>;
}

const SLIDERS: Record<Gadget, Sliders> = {
  double: { bounds: [BOUNDS.x, BOUNDS.e], of: ({ x, e }) => [x, e], set: ([x, e]) => ({ x, e }) },
  weights: {
    bounds: FIRST_NUMBERS.items.map(() => BOUNDS.item),
    of: ({ items }) => items,
    set: (items) => ({ items }),
  },
  gate: { bounds: [BOUNDS.surplus], of: ({ surplus }) => [surplus], set: ([surplus]) => ({ surplus }) },
};

export function slidersField(gadget: Gadget): LinkField {
  const sliders = SLIDERS[gadget];
  const usual = sliders.of(FIRST_NUMBERS);
  const now = (): string => sliders.of(changes.value.present.value).join();
  return {
    keys: ["with"],
    write: () => ({ with: now() === usual.join() ? undefined : now() }),
    follow(place) {
      const asked = place.with?.split(",").map((each) => (/^-?\d$/.test(each) ? Number(each) : Number.NaN)) ?? usual;
      const fits = ({ min, max }: Sliders["bounds"][number], index: number): boolean => {
        const value = asked[index] ?? Number.NaN;
        return min <= value && value <= max;
      };
      const isValid = asked.length === usual.length && sliders.bounds.every(fits);
      const values = isValid ? asked : usual;
      if (values.join() !== now()) changes.value.push({ ...changes.value.present.value, ...sliders.set(values) });
      if (!isValid) notUnderstood("with", place);
    },
  };
}
