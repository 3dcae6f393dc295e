// The one list of views, in the order of their tabs.

import type { View } from "../state/interfaces";
import { DELIVER_VIEW } from "./deliver/view";
import { EDIT_VIEW } from "./edit/view";
import { EXPERIMENT_VIEW } from "./experiment/view";
import { HARDNESS_VIEW } from "./hardness/view";
import { SCAN_VIEW } from "./scan/view";
import { TRY_VIEW } from "./try/view";

export const VIEWS: readonly View[] = [EDIT_VIEW, SCAN_VIEW, DELIVER_VIEW, TRY_VIEW, HARDNESS_VIEW, EXPERIMENT_VIEW];
