//! An exact solver for *Data Delivery by Energy-Constrained Mobile Agents on a Line*
//! (Chalopin, Jacob, Mihalák and Widmayer).
//!
//! Agents stand on a line, and each can walk at most its range. Can they relay one message from
//! the source to the target?
//!
//! ```
//! use relayline::{Agent, Budget, Instance, Verdict, solve};
//!
//! let instance = Instance::new(0, 4, vec![Agent::new("a1", 1, 2), Agent::new("a2", 2, 5)])?;
//! let Verdict::Feasible { schedule } = solve(&instance, &mut Budget::default()) else {
//!     panic!("these two can deliver");
//! };
//! let legs: Vec<_> = schedule.iter().map(|leg| (leg.agent, leg.pickup, leg.dropoff)).collect();
//! assert_eq!(legs, [(0, 0, 1), (1, 1, 4)]);
//! # Ok::<(), relayline::Error>(())
//! ```
//!
//! Every number is an `i128` in units of the instance's last decimal place, and agents are
//! referred to by their index in [`Instance::agents`].

// Unit tests share the brute force of `tests/rust`, which knows the crate by its name.
#[cfg(test)]
extern crate self as relayline;

mod base;
mod closeness;
mod experiment;
mod formats;
mod model;
mod paper;
mod rules;
mod search;
mod teaching;
#[cfg(feature = "wasm")]
mod wasm;

pub use base::budget::{Budget, Limit, Progress};
pub use closeness::{
    Attempt, Bottleneck, Leeway, Repair, best_attempt, bottleneck, least_gamma, leeway,
    smallest_repair,
};
pub use experiment::{Experiment, Tally};
pub use formats::read::{ReadOptions, Reading};
pub use model::{
    decimal::Decimal,
    error::Error,
    instance::{Agent, Instance},
    schedule::{Leg, Verdict},
    verify::{Failure, Verification, verify},
};
pub use paper::{
    reduction::Reduction,
    table::{Bar, Table},
};
pub use rules::augment::twice_the_range;
pub use search::solve;
pub use teaching::{
    exercise::Level,
    generate::{Family, Threshold},
};
