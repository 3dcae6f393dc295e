import type { JSX } from "preact";
import { notice } from "../state/notice";
import { IconButton } from "./Icon";

export function Notice(): JSX.Element | null {
  if (!notice.value) return null;
  return (
    <div class="notice">
      <p role="alert">{notice.value}</p>
      <IconButton icon="close" label="Dismiss" onClick={() => (notice.value = undefined)} />
    </div>
  );
}
