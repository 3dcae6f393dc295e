//! How close an instance is to the other verdict: the furthest point that the message can reach,
//! the least factor γ on all ranges that delivers, and the smallest repair of one agent.

mod attempt;
mod gamma;
mod repair;

pub use attempt::{Attempt, best_attempt};
pub use gamma::least_gamma;
pub use repair::{Repair, smallest_repair};
