// What the harness bundles: the page as it starts, and the state's exports for tests to look at.

import "../../../www/main";

export const state = Object.assign({}, ...Object.values(import.meta.glob("../../../www/state/*.ts", { eager: true })));
