//! How close an instance is to the other verdict.

mod attempt;
mod gamma;
mod repair;

pub use attempt::{Attempt, best_attempt};
pub use gamma::least_gamma;
pub use repair::{Repair, smallest_repair};
