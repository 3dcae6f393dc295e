//! A 2-resource-augmented algorithm, in the sense of the paper's introduction.
//!
//! It is the greedy rule for agents that must return home, from *Collaborative Delivery with
//! Energy-Constrained Mobile Robots* by Bärtschi et al., applied with doubled budgets. With `2R`, an
//! agent can cover any stretch of length `R` within its reach and get home again. Each leg of a
//! real schedule is such a stretch, so where the rule gets stuck there is no real schedule.

use std::{cmp::Reverse, collections::BinaryHeap};

use crate::model::{instance::Instance, line::Line, schedule::Leg};

/// In `O(n log n)` time, either legs that deliver with no agent walking more than twice its range,
/// or `None`, which proves that the instance is infeasible as it is.
///
/// ```
/// use relayline::{Instance, twice_the_range};
///
/// let instance = Instance::from_link("t=7&agents=1:2,2:5")?;
/// let legs = twice_the_range(&instance).unwrap();
/// assert_eq!(legs.iter().map(|leg| leg.walked(&instance)).collect::<Vec<_>>(), [3, 5]);
/// # Ok::<(), relayline::Error>(())
/// ```
pub fn twice_the_range(instance: &Instance) -> Option<Vec<Leg>> {
    let legs = legs_with_twice_the_range(Line::of(instance));
    (legs.last().map_or(instance.source, |leg| leg.dropoff) == instance.target).then_some(legs)
}

/// Up to the target, or to where the rule gets stuck. At each point it takes, of the agents that
/// can walk to the message, the one whose reach ends first, for a stretch as long as its range.
pub(crate) fn legs_with_twice_the_range(line: Line) -> Vec<Leg> {
    let mut waiting = line.by_left_end().into_iter().map(|agent| agent as usize).peekable();
    let mut by_right = BinaryHeap::new();
    let (mut legs, mut p) = (Vec::new(), 0);
    while p < line.target {
        while let Some(agent) = waiting.next_if(|&agent| line.reach(agent).left <= p) {
            by_right.push(Reverse((line.reach(agent).right, agent)));
        }
        let Some(Reverse((right, agent))) = by_right.pop() else { break };
        if p < right {
            let pickup = line.to_user(p);
            p = (p + line.reach(agent).range()).min(right).min(line.target);
            legs.push(Leg { agent, pickup, dropoff: line.to_user(p) });
        }
    }
    legs
}
