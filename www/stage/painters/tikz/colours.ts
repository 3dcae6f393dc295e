// Colours by name: the theme's own, and those thinned with paper as mixtures.

import { type Theme, wash } from "../../theme";

const hex = (colour: string): string => colour.slice(1).toUpperCase();

export class Colours {
  /** From a colour to its name, and to the share of it in a mixture. */
  private readonly recipes = new Map<string, { name: string; base: string; percent: number }>();
  private readonly used = new Map<string, string>();

  constructor(theme: Theme) {
    const { name: _, isBold: __, agents, ...rest } = theme;
    const named = [...Object.entries(rest), ...agents.map((colour, index) => [`agent${index + 1}`, colour] as const)];
    this.used.set("paper", theme.paper);
    // Where two recipes give one colour, the later and stronger is kept.
    for (let percent = 5; percent <= 100; percent++)
      for (const [name, base] of named) this.recipes.set(wash(theme, base, percent / 100), { name, base, percent });
  }

  name(colour: string): string {
    const { name, base, percent } = this.recipes.get(colour) ?? { name: `c${hex(colour)}`, base: colour, percent: 100 };
    this.used.set(name, base);
    return percent === 100 ? name : `${name}!${percent}!paper`;
  }

  /** Of those that were asked for. */
  definitions(): string[] {
    return [...this.used].map(([name, colour]) => `\\definecolor{${name}}{HTML}{${hex(colour)}}`).sort();
  }
}
