import type { JSX } from "preact";
import { visitExample } from "../../../state/opening";
import { TITLES } from "../../../state/wording";

/** Offered where the user's own instance is too tame to show an argument. It opens as a detour. */
export function Example({ text, link }: { text: string; link: string }): JSX.Element {
  function onClick(event: MouseEvent): void {
    // With one of these keys, the browser opens the link in another tab or window.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    visitExample(TITLES.example, link);
  }

  return (
    <a class="optional" href={`#${link}`} onClick={onClick}>
      {text}
    </a>
  );
}
