//! What Lemma 2's schedule does for any grouping, right or wrong, gate by gate.

use super::{Reduction, ReductionFault};
use crate::model::{line::Line, schedule::Leg};

#[derive(serde::Serialize, tsify::Tsify)]
pub(crate) struct Play {
    groups: Vec<Group>,
    /// The first small agent's, then five for each group.
    legs: Vec<Leg>,
    permutations: Option<[Vec<usize>; 3]>,
}

#[derive(serde::Serialize, tsify::Tsify)]
struct Group {
    /// The smallest first.
    items: [usize; 4],
    weight: i128,
    /// How far past its gate the group brings the message, or if negative, how far short of it.
    surplus: i128,
    /// How far short of the end of its reach the gate's small agent then leaves it.
    shortfall: i128,
}

impl Play {
    /// `arrangement` lists every item once, group by group.
    pub fn new(reduction: &Reduction, arrangement: &[usize]) -> Result<Self, ReductionFault> {
        let count = reduction.items.len();
        if arrangement.len() != count || !(0..count).all(|item| arrangement.contains(&item)) {
            return Err(ReductionFault::Groups(count));
        }
        let (line, groups) = (Line::of(&reduction.instance), arrangement.as_chunks().0);
        let mut p = 0;
        let leg = |agent| {
            let pickup = p;
            p = line.reach(agent).carry(p).expect("by Lemmas 3 and 4, no gate is out of reach");
            Leg { agent, pickup, dropoff: p }
        };
        let legs: Vec<_> = reduction.order(groups).into_iter().map(leg).collect();
        let group = |(&items, gate): (&[usize; 4], &Leg)| {
            let (items, reach) = (reduction.sorted(items), line.reach(gate.agent));
            let (surplus, shortfall) = (gate.pickup - reach.position(), reach.right - gate.dropoff);
            Group { items, weight: reduction.weight(items), surplus, shortfall }
        };
        Ok(Self {
            groups: groups.iter().zip(legs.iter().skip(5).step_by(5)).map(group).collect(),
            permutations: reduction.permutations(groups),
            legs,
        })
    }
}
