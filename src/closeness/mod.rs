//! How close an instance is to the other verdict: the furthest point that the message can reach,
//! the bottleneck, the least factor γ on all ranges, and the smallest repair and leeway of one agent.

mod attempt;
mod bottleneck;
mod ends;
mod errands;
mod gamma;
mod leeway;
mod repair;
mod splits;
mod stand_in;

pub use attempt::{Attempt, best_attempt};
#[cfg(feature = "wasm")]
pub(crate) use bottleneck::BottleneckStart;
pub use bottleneck::{Bottleneck, bottleneck};
#[cfg(feature = "wasm")]
pub(crate) use ends::end_leeway;
pub use gamma::least_gamma;
pub use leeway::{Leeway, leeway};
pub use repair::{Repair, smallest_repair};

#[cfg(test)]
mod tests;
