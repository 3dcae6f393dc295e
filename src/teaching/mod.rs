//! What a class needs: random instances and exercises from a seed, the review of an order that a
//! student chose, and the answers to predictions about the table.

pub(crate) mod exercise;
pub(crate) mod generate;
#[cfg(feature = "wasm")]
pub(crate) mod predict;
#[cfg(feature = "wasm")]
pub(crate) mod review;
