import type { JSX } from "preact";
import { words } from "../../../../ui/Words";
import { Example } from "../Example";
import { PointControl } from "../PointControl";
import { WHY } from "../wording";
import { directionAt, explore } from "./state";
import { conclusion, DIRECTION } from "./wording";

export function DirectionPanel(): JSX.Element | null {
  const now = directionAt.value;
  if (!now) return null;
  const { forward, backward } = now.worst;
  return (
    <>
      <PointControl at={now} />
      <p>{words(conclusion(now))}</p>
      {forward.forward > 0 && (
        <button type="button" class="link optional" onClick={explore}>
          {DIRECTION.toWorst}
        </button>
      )}
      {forward.forward <= backward.backward + 1 && <Example {...DIRECTION.example} />}
      {now.isAttempt && <small class="optional">{WHY.attempt}</small>}
    </>
  );
}
