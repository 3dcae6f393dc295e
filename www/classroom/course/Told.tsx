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
  // A disc keeps the stop after it on its line.
  const parts = text.split(/(\[\d\][.,:?]?)/);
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
