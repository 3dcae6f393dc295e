import type { JSX } from "preact";
import { colourOf } from "../../stage/theme";
import { theme } from "../../state/look";
import { words } from "../../ui/Words";

/** The course's words, with [3] as the disc of agent 3. */
export function Told({ text }: { text: string }): JSX.Element {
  const disc = (number: string): JSX.Element => (
    <b class="disc" translate={false} style={{ background: colourOf(theme.value, { id: Number(number) - 1 }) }}>
      {number}
    </b>
  );
  // A sum stays on one line, and a disc keeps the stop after it there.
  const parts = text.replace(/ ([+−=×]) /g, "\u00a0$1\u00a0").split(/(\[\d\][.,:?]?)/);
  return (
    <>
      {parts.map((part, index) =>
        index % 2 === 0 ? (
          words(part)
        ) : (
          <span key={index} class="formula">
            {disc(part.charAt(1))}
            {part.slice(3)}
          </span>
        ),
      )}
    </>
  );
}
