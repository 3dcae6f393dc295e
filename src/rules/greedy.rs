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

/// One value for each rule, in the order of `Greedy::ALL`.
#[cfg_attr(feature = "wasm", tsify::declare)]
pub(crate) type PerRule<T> = [T; 5];

impl Greedy {
    /// Every rule, with its name in files and links.
    pub const ALL: PerRule<(Self, &str)> = [
        (Self::FurthestCarry, "furthestCarry"),
        (Self::ShortestCarry, "shortestCarry"),
        (Self::NearestAgent, "nearestAgent"),
        (Self::FirstToEnd, "firstToEnd"),
        (Self::Backward, "backward"),
    ];

    /// Whether the rule starts at the source.
    pub fn is_forward(self) -> bool {
        !matches!(self, Self::Backward)
    }

    /// The agents in the order in which the rule picks them, and whether they deliver. A tie goes to
    /// the first in the list.
    pub fn run(self, line: Line, budget: &mut Budget) -> Result<(Vec<usize>, bool), Limit> {
        let rank: Rank = match self {
            Self::FurthestCarry => |reach, p, side| -side.carry(reach, p),
            Self::ShortestCarry => |reach, p, side| side.carry(reach, p),
            Self::NearestAgent => |reach, p, side| side.distance(reach, p),
            Self::FirstToEnd => |reach, _, _| reach.right,
            Self::Backward => return Ok(backward(line)),
        };
        forward(line, rank, budget)
    }
}

/// Where an agent starts, seen from the message at `p`.
#[derive(Clone, Copy)]
enum Side {
    Ahead,
    Behind,
}

impl Side {
    fn distance(self, reach: Reach, p: i128) -> i128 {
        match self {
            Self::Ahead => reach.position() - p,
            Self::Behind => p - reach.position(),
        }
    }

    fn carry(self, reach: Reach, p: i128) -> i128 {
        p + reach.range() - self.distance(reach, p)
    }
}

/// Of the agents that can move a message at some point, the lowest goes next.
type Rank = fn(Reach, i128, Side) -> i128;

/// As the message moves, the ranks of all agents on one side change by the same amount. So each side
/// keeps its order, and can be a heap by the ranks at 0. That takes `O(n log n)` time in all.
fn forward(line: Line, rank: Rank, budget: &mut Budget) -> Result<(Vec<usize>, bool), Limit> {
    let mut waiting = line.by_left_end().into_iter().map(|agent| agent as usize).peekable();
    let [mut ahead, mut behind, mut by_position] = [(); 3].map(|()| BinaryHeap::new());
    let keyed = |agent, side| Reverse((rank(line.reach(agent), 0, side), agent));
    let (mut is_used, mut order, mut p) = (vec![false; line.agent_count()], Vec::new(), 0);
    while p < line.target {
        budget.spend(|| 0)?;
        while let Some(agent) = waiting.next_if(|&agent| line.reach(agent).left < p) {
            ahead.push(keyed(agent, Side::Ahead));
            by_position.push(Reverse((line.reach(agent).position(), agent)));
        }
        while let Some(&Reverse((position, agent))) = by_position.peek()
            && position <= p
        {
            by_position.pop();
            behind.push(keyed(agent, Side::Behind));
        }
        let best = |(heap, side): (&mut BinaryHeap<Reverse<(i128, usize)>>, Side)| loop {
            let &Reverse((_, agent)) = heap.peek()?;
            let reach = line.reach(agent);
            if !is_used[agent] && reach.advances(p) && side.distance(reach, p) >= 0 {
                return Some((rank(reach, p, side), agent, side.carry(reach, p)));
            }
            heap.pop();
        };
        let sides = [(&mut ahead, Side::Ahead), (&mut behind, Side::Behind)];
        let Some((_, agent, end)) = sides.into_iter().filter_map(best).min() else { break };
        (p, is_used[agent]) = (end, true);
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
