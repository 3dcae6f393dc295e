// The built-in lecture: the course as a deck, with a scene for each topic.

import { TOPICS } from "../course/topics";
import type { Deck } from "./format";

export const LECTURE: Deck = TOPICS.map(({ name, title }) => ({ title, link: `#lesson=${name}` }));
