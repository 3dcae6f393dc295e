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

mod augment;
mod bisect;
mod budget;
mod clock;
mod closeness;
mod decimal;
mod dice;
#[cfg(feature = "wasm")]
mod direction;
mod error;
mod exercise;
mod generate;
mod greedy;
mod instance;
#[cfg(feature = "wasm")]
mod lemma;
mod line;
mod link;
mod listing;
mod read;
mod reduction;
mod refine;
#[cfg(feature = "wasm")]
mod review;
mod schedule;
mod search;
mod solve;
mod sort;
mod table;
mod verify;
#[cfg(feature = "wasm")]
mod wasm;
mod write;

pub use augment::twice_the_range;
pub use budget::{Budget, Limit, Progress};
pub use closeness::{Attempt, Repair, best_attempt, least_gamma, smallest_repair};
pub use decimal::Decimal;
pub use error::Error;
pub use exercise::Level;
pub use generate::{Family, Threshold};
pub use instance::{Agent, Instance};
pub use read::ReadOptions;
pub use reduction::Reduction;
pub use schedule::Leg;
pub use solve::{Verdict, solve};
pub use table::{Bar, Table};
pub use verify::{Failure, Verification, verify};
