// The course as a view. Its steps are the slides of the open topic, so the clicker, links and decks need no case for it.

import { plainScript } from "../../model/script";
import { type LinkField, privateField } from "../../state/fields";
import type { View } from "../../state/interfaces";
import { Course } from "./Course";
import { slidesOnPaper } from "./paper";
import { advance, input, LESSON, runOn, setInput, startRemembering, topic, topicOf } from "./state";
import { COURSE } from "./wording";

const TOPIC_FIELD: LinkField = {
  keys: [LESSON],
  write: () => ({ [LESSON]: topic.value.name }),
  follow: (place) => (topic.value = topicOf(place)),
  check: (place) => place[LESSON] === undefined || topicOf(place),
};

export const COURSE_VIEW: View = {
  name: LESSON,
  kind: "slides",
  get title() {
    return topic.value.title;
  },
  Page: Course,
  wayBack: COURSE.comeBack,
  start: startRemembering,
  steps: { script: () => plainScript(topic.value.slides.length, { move: 0, rest: 0 }) },
  advance,
  keys: { runOn },
  needs: { results: () => [] },
  secrets: [],
  onPaper: slidesOnPaper,
  link: [TOPIC_FIELD, privateField("answer", () => (input.value.length > 0 ? input.value : undefined), setInput)],
};
