import type { JSX } from "preact";
import { snap } from "../../state/camera";
import { Checkbox } from "../../ui/Inputs";
import { Palette } from "./Palette";
import { EDIT } from "./wording";

export function EditTools(): JSX.Element {
  return (
    <>
      <Palette />
      <Checkbox label={EDIT.snap} title={EDIT.aboutSnap} value={snap} />
    </>
  );
}
