//! The verdict on an instance.

use crate::{
    budget::{Budget, Limit},
    instance::Instance,
    line::Line,
    refine::Refinement,
    schedule::{Leg, normalize},
    search::Search,
};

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

/// Decides an instance exactly. The cost does not depend on the size of the coordinates.
pub fn solve(instance: &Instance, budget: &mut Budget) -> Verdict {
    let line = Line::of(instance);
    let refinement = Refinement::of(line);
    let order = Search::new(line).run(refinement.source, line.target, budget);
    match order {
        Ok(Some(order)) => Verdict::Feasible { schedule: normalize(line, &refinement, order) },
        Ok(None) => Verdict::Infeasible,
        Err(limit) => Verdict::Unknown { limit },
    }
}
