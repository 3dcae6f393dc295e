// The modes that say why the scan works.

import type { Screen } from "../../../state/interfaces";
import { DIRECTION_MODE } from "./direction/mode";
import { LEMMA_MODE } from "./lemma/mode";
import { THEOREM_MODE } from "./theorem/mode";

export const WHY_MODES: readonly Screen[] = [DIRECTION_MODE, LEMMA_MODE, THEOREM_MODE];
