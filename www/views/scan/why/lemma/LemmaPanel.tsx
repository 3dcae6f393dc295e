// Beside Lemma 1: the parts of its argument, the point p, and the set that it is about.

import type { JSX } from "preact";
import { words } from "../../../../ui/Words";
import { Example } from "../Example";
import { PointControl } from "../PointControl";
import { howCounted, WHY } from "../wording";
import { lemmaAt } from "./state";
import { definition, LEMMA } from "./wording";

export function LemmaPanel(): JSX.Element | null {
  const now = lemmaAt.value;
  if (!now) return null;
  const isBound = now.part === "bound";
  const counting = isBound && howCounted(now.instance, now.bounds);
  return (
    <>
      <PointControl at={now} />
      <p>{words(definition(now))}</p>
      {isBound && <p class="optional">{words(LEMMA.byRange(now))}</p>}
      {now.intervals.length < 3 && <Example {...LEMMA.example} />}
      {counting && <small class="optional">{counting}</small>}
      {now.isAttempt && <small class="optional">{WHY.attempt}</small>}
    </>
  );
}
