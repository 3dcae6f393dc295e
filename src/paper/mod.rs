//! The paper's results, as the paper states them: the model refinement (Section 1), normalized
//! schedules, the scan's direction, Lemma 1 and the table (Section 2), and the reductions
//! (Section 3).

#[cfg(feature = "wasm")]
pub(crate) mod direction;
#[cfg(feature = "wasm")]
pub(crate) mod lemma;
pub(crate) mod normalize;
pub(crate) mod reduction;
pub(crate) mod refine;
pub(crate) mod table;
