// What the painters take.

import type { Frame } from "../frame";
import type { Viewport } from "../viewport";

export type Picture = Pick<Frame, "width" | "height" | "shapes" | "theme">;

/** A picture for a file, cropped to its content. */
export interface Figure extends Picture {
  /** Where the line lies. A view with an axis of its own has none. */
  line?: { y: number; viewport: Viewport; decimals: number };
}
