//! Lists and objects: JSON, and what Python and numpy print, which is turned into JSON first.

mod agents;
mod dtype;
pub(super) mod json;
pub(super) mod literal;
pub(super) mod raw;
