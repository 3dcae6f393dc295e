// Changes to the whole instance. They are rare, so they wait folded under the list.

import type { JSX } from "preact";
import { mirror, scale } from "../../model/edits";
import { reshape } from "../../state/actions";
import { notice, refusal } from "../../state/notice";
import { lasting } from "../../state/session";
import { Form } from "../../ui/Form";
import { type Decimal, readNumber } from "../../wasm/relayline";
import { RESHAPE } from "./wording";

/** Rust reads the number. Its reasons would name a point of the line, so the page gives its own. */
function readFactor(text: string): Decimal | undefined {
  let factor: Decimal | undefined;
  refusal(() => (factor = readNumber(text, { kind: "point" }, { units: 0n, decimals: 0 })));
  return factor && factor.units > 0n ? factor : undefined;
}

const text = lasting("factor", "10");

export function Reshape(): JSX.Element {
  function onSubmit(): void {
    const factor = readFactor(text.value);
    if (factor) reshape((instance) => scale(instance, factor));
    else notice.value = RESHAPE.badFactor(text.value);
  }

  return (
    <details class="reshape">
      <summary>{RESHAPE.title}</summary>
      <Form onSubmit={onSubmit}>
        <button type="button" title={RESHAPE.aboutMirror} onClick={() => reshape(mirror)}>
          {RESHAPE.mirror}
        </button>
        <label>
          {RESHAPE.factor}
          <input
            type="text"
            autocomplete="off"
            value={text}
            data-settled=""
            onInput={(event) => (text.value = event.currentTarget.value)}
          />
        </label>
        <button type="submit" title={RESHAPE.aboutScale}>
          {RESHAPE.scale}
        </button>
      </Form>
    </details>
  );
}
