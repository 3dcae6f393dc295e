//! The natural greedy rules. None of them is exact.

use crate::{
    budget::{Budget, Limit},
    line::{Line, Reach},
    sort::ascending,
};

/// Which of the agents that can move the message goes next. It carries as far as it can.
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
}

impl Greedy {
    pub const ALL: [Self; 4] =
        [Self::FurthestCarry, Self::ShortestCarry, Self::NearestAgent, Self::FirstToEnd];

    /// The agents that the rule picks, and whether they deliver. A tie goes to the first in the list.
    pub fn run(self, line: Line, budget: &mut Budget) -> Result<(Vec<usize>, bool), Limit> {
        let by_left = ascending(line.agent_count(), |agent| line.reach(agent).left);
        let mut waiting = by_left.into_iter().map(|agent| agent as usize).peekable();
        let (mut able, mut order, mut p) = (Vec::new(), Vec::new(), 0);
        while p < line.target {
            budget.spend(|| 0)?;
            while let Some(agent) = waiting.next_if(|&agent| line.reach(agent).left < p) {
                able.push(agent);
            }
            able.retain(|&agent| line.reach(agent).advances(p) && order.last() != Some(&agent));
            let best = able.iter().min_by_key(|&&agent| (self.rank(line.reach(agent), p), agent));
            let Some(&agent) = best else { break };
            p = line.reach(agent).carry(p).unwrap_or(p);
            order.push(agent);
        }
        Ok((order, p >= line.target))
    }

    /// The lowest goes next.
    fn rank(self, reach: Reach, p: i128) -> i128 {
        let end = reach.carry(p).unwrap_or(p);
        match self {
            Self::FurthestCarry => -end,
            Self::ShortestCarry => end,
            Self::NearestAgent => (reach.position() - p).abs(),
            Self::FirstToEnd => reach.right,
        }
    }
}
