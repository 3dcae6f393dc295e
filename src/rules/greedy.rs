//! The natural greedy rules. None of them is exact.

use std::{cmp::Reverse, collections::BinaryHeap};

use crate::base::{
    budget::{Budget, Limit},
    sort::ascending,
};
use crate::model::line::{Line, Reach};

/// A way to pick one agent after another, without ever taking a choice back.
///
/// The forward rules start at the source, and let each agent carry as far as it can.
#[derive(Clone, Copy)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub(crate) enum Greedy {
    FurthestCarry,
    ShortestCarry,
    NearestAgent,
    /// The one whose reach ends first.
    FirstToEnd,
    /// Starts at the target, and takes the agent whose reach begins last. Andrade's thesis calls
    /// this rule "highest lower reach".
    Backward,
}

impl Greedy {
    pub const FORWARD: [Self; 4] =
        [Self::FurthestCarry, Self::ShortestCarry, Self::NearestAgent, Self::FirstToEnd];

    /// The agents in the order in which the rule picks them, and whether they deliver. A tie goes to
    /// the first in the list.
    pub fn run(self, line: Line, budget: &mut Budget) -> Result<(Vec<usize>, bool), Limit> {
        let rank: Rank = match self {
            Self::FurthestCarry => |reach, p| -reach.carry(p).unwrap_or(p),
            Self::ShortestCarry => |reach, p| reach.carry(p).unwrap_or(p),
            Self::NearestAgent => |reach, p| (reach.position() - p).abs(),
            Self::FirstToEnd => |reach, _| reach.right,
            Self::Backward => return Ok(backward(line)),
        };
        forward(line, rank, budget)
    }
}

/// Of the agents that can move a message at some point, the lowest goes next.
type Rank = fn(Reach, i128) -> i128;

fn forward(line: Line, rank: Rank, budget: &mut Budget) -> Result<(Vec<usize>, bool), Limit> {
    let mut waiting = line.by_left_end().into_iter().map(|agent| agent as usize).peekable();
    let (mut able, mut order, mut p) = (Vec::new(), Vec::new(), 0);
    while p < line.target {
        budget.spend(|| 0)?;
        while let Some(agent) = waiting.next_if(|&agent| line.reach(agent).left < p) {
            able.push(agent);
        }
        able.retain(|&agent| line.reach(agent).advances(p) && order.last() != Some(&agent));
        let best = able.iter().min_by_key(|&&agent| (rank(line.reach(agent), p), agent));
        let Some(&agent) = best else { break };
        p = line.reach(agent).carry(p).unwrap_or(p);
        order.push(agent);
    }
    Ok((order, p >= line.target))
}

/// The agents picked so far deliver a message that lies at `p`. Each pick moves `p` towards the
/// source, and saves the agents that can walk further back for later. It takes `O(n log n)` time.
fn backward(line: Line) -> (Vec<usize>, bool) {
    let by_right = ascending(line.agent_count(), |agent| line.reach(agent).right);
    let mut waiting = by_right.into_iter().rev().map(|agent| agent as usize).peekable();
    let (mut by_left, mut picks, mut p) = (BinaryHeap::new(), Vec::new(), line.target);
    while p > 0 {
        while let Some(agent) = waiting.next_if(|&agent| line.reach(agent).right >= p) {
            by_left.push(Reverse((-line.reach(agent).left, agent)));
        }
        let Some(Reverse((_, agent))) = by_left.pop() else { break };
        // An agent that is of no use at `p` is of none nearer to the source either.
        let pickup = line.reach(agent).need(p);
        if pickup < p {
            p = pickup;
            picks.push(agent);
        }
    }
    (picks, p <= 0)
}
