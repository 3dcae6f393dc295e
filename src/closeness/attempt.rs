//! How far the message can get when it cannot get all the way.

use super::ends::Furthest;
use crate::base::budget::Budget;
use crate::model::{instance::Instance, line::Line, schedule::Leg};
use crate::paper::{normalize::normalize, refine::Refinement};
use crate::search::Search;

/// A schedule that brings the message as far as possible in the direction of the target.
#[derive(Debug, Clone, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Attempt {
    /// Where the message ends up. This may be past the target.
    pub furthest: i128,
    /// A normalized schedule that brings it there.
    pub schedule: Vec<Leg>,
    /// False if the budget ran out before every further point was ruled out.
    pub proven: bool,
    /// The agents of the schedule that could carry the message on from there, had they not moved.
    pub spent: Vec<usize>,
}

/// Finds the furthest point that the message can reach, by bisection.
///
/// ```
/// use relayline::{Budget, Instance, best_attempt};
///
/// let instance = Instance::from_link("t=9&agents=1:2,2:5")?;
/// assert_eq!(best_attempt(&instance, &mut Budget::default()).furthest, 5);
/// # Ok::<(), relayline::Error>(())
/// ```
pub fn best_attempt(instance: &Instance, budget: &mut Budget) -> Attempt {
    let line = Line::of(instance);
    let search = Search::new(line);
    // Past any target, the refinement moves the source as far as it can.
    let beyond = line.reaches().map(|(_, reach)| reach.right).fold(0, i128::max) + 1;
    let source = Refinement::of(line.towards(beyond)).source;
    let Furthest { point: reached, order, limit } =
        Furthest::seek(&search, source, line.target, beyond, budget);
    let line = line.towards(reached);
    let schedule = normalize(line, &Refinement::of(line), order);
    let agents = schedule.iter().map(|leg| leg.agent);
    let spent = agents.filter(|&agent| line.reach(agent).advances(reached)).collect();
    Attempt { furthest: line.to_user(reached), schedule, proven: limit.is_none(), spent }
}
