// Named styles, made of what the commands of each kind have in common.

import type { Command, TikzOptions } from "./commands";

const written = (options: TikzOptions): string[] =>
  Object.entries(options).flatMap(([key, value]) => (value === undefined ? [] : `${key}=${value}`));

function commonest(values: readonly (string | undefined)[]): string | undefined {
  if (values.includes(undefined)) return undefined;
  const counts = new Map<string | undefined, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const [value, count] = [...counts].reduce((best, next) => (next[1] > best[1] ? next : best));
  // What differs from one to the next, such as an agent's colour, is clearer on each command.
  return 2 * count > values.length ? value : undefined;
}

export class Styles {
  private readonly styles = new Map<string, TikzOptions>();

  constructor(commands: readonly Command[]) {
    for (const name of new Set(commands.map(({ style }) => style))) {
      const users = commands.filter(({ style }) => style === name).map(({ options }) => options);
      const shared = Object.keys(users[0] ?? {}).map((key) => [key, commonest(users.map((options) => options[key]))]);
      this.styles.set(name, Object.fromEntries(shared));
    }
  }

  definitions(): string[] {
    return [...this.styles].map(([name, options]) => `${name}/.style={${written(options).join(", ")}},`);
  }

  /** With only the options that its style does not give. */
  write({ verb, style, options, body }: Command): string {
    const own = Object.entries(options).filter(([key, value]) => this.styles.get(style)?.[key] !== value);
    return `\\${verb}[${[style, ...written(Object.fromEntries(own))].join(", ")}] ${body};`;
  }
}
