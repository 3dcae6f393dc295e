//! How far the message can get when it cannot get all the way.

use crate::base::budget::Budget;
use crate::model::{instance::Instance, line::Line, schedule::Leg};
use crate::paper::{
    normalize::{Turn, normalize},
    refine::Refinement,
};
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
    let mut beyond = line.reaches().map(|(_, reach)| reach.right).fold(0, i128::max) + 1;
    let mut reached = Refinement::of(line.towards(beyond)).source;
    let (source, mut order) = (reached, Vec::new());
    // The hard instances are the close ones, so the first probes back away from the target.
    let (mut probe, mut stride) = (line.target, Some(1_i128));
    while reached + 1 < beyond {
        probe = probe.clamp(reached + 1, beyond - 1);
        let was_smallest = probe == reached + 1;
        match search.run(source, probe, budget) {
            Ok(Some(found)) => {
                (order, stride) = (found, None);
                reached = run_out(source, &mut order);
                // An order that is run to its end is often the best, and one more probe proves it.
                probe = if was_smallest { reached.midpoint(beyond) } else { reached + 1 };
            }
            Ok(None) => {
                beyond = probe;
                probe = reached.midpoint(beyond).max(stride.map_or(0, |stride| beyond - stride));
                stride = stride.and_then(|stride| (stride + 1).checked_mul(stride));
            }
            Err(_) => break,
        }
    }
    let line = line.towards(reached);
    let schedule = normalize(line, &Refinement::of(line), order);
    let agents = schedule.iter().map(|leg| leg.agent);
    let spent = agents.filter(|&agent| line.reach(agent).advances(reached)).collect();
    Attempt { furthest: line.to_user(reached), schedule, proven: reached + 1 >= beyond, spent }
}

/// Lets each agent carry as far as it can, leaves out those that the message has then passed, and
/// returns where it ends.
fn run_out(source: i128, order: &mut Vec<Turn>) -> i128 {
    let mut p = source;
    order.retain(|(_, reach)| reach.carry(p).inspect(|&further| p = further).is_some());
    p
}
