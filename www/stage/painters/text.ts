// What the SVG and TikZ painters share.

export const round = (value: number): number => Math.round(value * 100) / 100;

/** Neither XML nor TeX can hold control characters or half a surrogate pair. */
export const visible = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
