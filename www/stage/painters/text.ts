// What the SVG and TikZ painters share.

/** Neither XML nor TeX can hold control characters or half a surrogate pair. */
export const visible = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
