// The modes that say why the scan works.

import type { Screen } from "../../../state/screen";
import type { Place } from "../../../wasm/relayline";
import { followPoint, LEMMA_MODE, pointFields } from "../lemma/mode";

export const WHY_MODES: readonly Omit<Screen, "Panel">[] = [LEMMA_MODE];

export const whyFields = (): Partial<Place> => pointFields();
export const followWhy = (place: Place): void => followPoint(place);
