// Whether the course is open. It takes the place of the views, and leaves the user's work as it is.

import { signal } from "@preact/signals";

/** The name of a topic, and a slide of it from 0. */
export const lesson = signal<{ topic: string; step: number } | undefined>(undefined);
