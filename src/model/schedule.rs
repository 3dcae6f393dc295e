//! Schedules, and the verdict that may come with one.

use crate::base::budget::Limit;
use crate::model::instance::Instance;

/// One agent's part of a schedule: it walks to `pickup` and carries the message to `dropoff`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Leg {
    /// The agent's index in the instance.
    pub agent: usize,
    /// Where it takes the message.
    pub pickup: i128,
    /// Where it hands the message over.
    pub dropoff: i128,
}

impl Leg {
    /// How far its agent walks in all: to the message, and then with it.
    pub fn walked(&self, instance: &Instance) -> i128 {
        (instance.agents[self.agent].position - self.pickup).abs()
            + (self.dropoff - self.pickup).abs()
    }
}

/// Whether the message can be delivered.
#[derive(Debug, Clone, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(tag = "kind", rename_all = "camelCase"))]
pub enum Verdict {
    /// It can.
    Feasible {
        /// A normalized schedule that the verifier has accepted.
        schedule: Vec<Leg>,
    },
    /// No order of the agents delivers it.
    Infeasible,
    /// A budget ran out first.
    Unknown {
        /// Which one.
        limit: Limit,
    },
}
