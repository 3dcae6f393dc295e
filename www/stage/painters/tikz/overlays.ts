// The lines of many slides as one list, in which what stays the same is written once.

interface OverlayLine {
  text: string;
  /** Counted from 1. */
  slides: number[];
}

/** Each slide's lines keep their order, since later ones cover earlier ones. */
function merge(slides: readonly (readonly string[])[]): OverlayLine[] {
  let merged: OverlayLine[] = [];
  for (const [index, texts] of slides.entries()) {
    const places = new Map<string, number[]>();
    for (const [place, { text }] of merged.entries()) places.set(text, [...(places.get(text) ?? []), place]);
    const next: OverlayLine[][] = [];
    let passed = 0;
    for (const text of texts) {
      const place = places.get(text)?.find((place) => place >= passed);
      if (place === undefined) next.push([{ text, slides: [index + 1] }]);
      else {
        merged[place]?.slides.push(index + 1);
        next.push(merged.slice(passed, place + 1));
        passed = place + 1;
      }
    }
    merged = [...next.flat(), ...merged.slice(passed)];
  }
  return merged;
}

/** "1-3,5" */
const ranges = (slides: readonly number[]): string =>
  slides
    .map((slide, index) => {
      const continues = slides[index - 1] === slide - 1;
      const goesOn = slides[index + 1] === slide + 1;
      return continues ? (goesOn ? "" : `-${slide}`) : `${index > 0 ? "," : ""}${slide}`;
    })
    .join("");

/** Without `all`, a handout would print every slide on top of the others. */
export const onlyOn = (slides: string): string => `\\only<all:${slides}>`;

/** A single slide comes back as it is. */
export function overlaid(slides: readonly (readonly string[])[]): string[] {
  const lines = merge(slides).map(({ text, slides: on }) => ({
    text,
    only: on.length === slides.length ? undefined : ranges(on),
  }));
  return lines.flatMap(({ text, only }, index) => {
    if (!only) return text;
    const [opens, closes] = [lines[index - 1]?.only !== only, lines[index + 1]?.only !== only];
    return [...(opens ? [`${onlyOn(only)}{`] : []), `  ${text}`, ...(closes ? ["}"] : [])];
  });
}
