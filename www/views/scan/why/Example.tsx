import type { JSX } from "preact";

/** Offered where the user's own instance is too tame to show an argument. Back returns to that instance. */
export function Example({ text, link }: { text: string; link: string }): JSX.Element {
  return (
    <a class="optional" href={`#${link}`}>
      {text}
    </a>
  );
}
