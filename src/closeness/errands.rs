//! All the errands that the others can leave to one agent on a short stretch.
//!
//! A schedule is a first part that brings the message to `p`, the agent's errand, and a last part that
//! needs it at `q`. Both parts are listed once, each with its spent agents that could still help,
//! and two fit together if they share none. Of parts that spend the same set only the best is kept,
//! because whatever completes another completes it too.

use std::{cmp::Reverse, collections::BinaryHeap, iter};

use rustc_hash::FxHashMap;

use crate::base::{
    budget::{Budget, Limit},
    sort::ascending,
};
use crate::model::line::Reach;

/// A bit for each agent.
type Set = u64;

pub(super) const MOST_AGENTS: usize = Set::BITS as usize;
/// This keeps a list within a few megabytes, so the budget need not count them.
const MOST_PARTS: usize = 1 << 16;

/// What the others leave to the agent in one schedule: to carry the message from `p` to `q`.
#[derive(Clone, Copy)]
pub(super) struct Errand {
    pub p: i128,
    pub q: i128,
}

impl Errand {
    /// An agent can do the errand exactly if its reach covers this one.
    #[inline(always)]
    pub fn reach(self) -> Reach {
        Reach { left: self.p - (self.q - self.p), right: self.q }
    }

    /// The least range with which an agent at `position` can do the errand.
    #[inline(always)]
    pub fn range_from(self, position: i128) -> i128 {
        (position - self.reach().left).max(self.q - position)
    }

    /// The first and the last position from which this range can do the errand. If the errand is longer
    /// than the range, the first lies past the last.
    #[inline(always)]
    pub fn positions_for(self, range: i128) -> (i128, i128) {
        (self.q - range, self.reach().left + range)
    }
}

/// The errands that no other is easier than. Both ends of their reaches ascend.
pub(super) struct Errands(Vec<Errand>);

impl Errands {
    /// The `others` must not get from `from` to `to` alone. There is no list if it takes too many parts.
    pub fn list(
        others: &[Reach],
        from: i128,
        to: i128,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Limit> {
        let Some(first) = Parts::list(others, from, true, budget)? else { return Ok(None) };
        let Some(last) = Parts::list(others, -to, false, budget)? else { return Ok(None) };
        let mut errands: Vec<Errand> = Vec::new();
        for (point, spent) in last.points.iter().zip(last.spent).rev() {
            budget.spend(|| 0)?;
            let q = -point;
            let to_beat = errands.last().map_or(i128::MIN, |errand| errand.reach().left);
            let end = first.points.partition_point(|&p| p < q);
            let start =
                first.points[..end].partition_point(|&p| Errand { p, q }.reach().left <= to_beat);
            if let Some(index) = first.spent[start..end].iter().rposition(|set| set & spent == 0) {
                errands.pop_if(|errand| errand.q == q);
                errands.push(Errand { p: first.points[start + index], q });
            }
        }
        Ok(Some(Self(errands)))
    }

    /// The shortest errand that an agent with this reach can do.
    pub fn within(&self, reach: Reach) -> Option<Errand> {
        let near = &self.0[..self.0.partition_point(|errand| errand.q <= reach.right)];
        let possible = &near[near.partition_point(|errand| errand.reach().left < reach.left)..];
        possible.iter().copied().min_by_key(|errand| errand.q - errand.p)
    }
}

/// First or last parts of schedules, in ascending order of their points. Last parts grow to the
/// left, so their points are negated.
#[derive(Default)]
struct Parts {
    points: Vec<i128>,
    spent: Vec<Set>,
}

impl Parts {
    fn list(
        agents: &[Reach],
        start: i128,
        is_forward: bool,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Limit> {
        // The points from which each agent can extend a part.
        let span =
            |&Reach { left, right }| if is_forward { left + 1..right } else { -right..-left - 1 };
        let spans: Vec<_> = agents.iter().map(span).collect();
        // Once a part is past the first k of `ends`, only the agents `ahead[k]` can still help.
        let (mut ends, mut ahead) = (Vec::new(), vec![Set::MAX]);
        for agent in ascending(spans.len(), |agent| spans[agent].end) {
            ahead.push(ahead[ends.len()] & !(1 << agent));
            ends.push(spans[agent as usize].end);
        }

        let step = |agent: usize, point: i128| {
            let reach = agents[agent];
            if is_forward { reach.carry(point).unwrap_or(point) } else { -reach.need(-point) }
        };

        let (mut parts, mut sets) = (Self::default(), vec![0]);
        let mut best = FxHashMap::<Set, i128>::default();
        let mut waiting = BinaryHeap::from(vec![Reverse((start, 0_usize))]);
        // The agents whose spans hold the point, and where the next one begins or ends.
        let (mut usable, mut change) = (0, start);
        while let Some(Reverse((point, index))) = waiting.pop() {
            let spent = sets[index];
            let is_beaten = |set: Set| best.get(&set).is_some_and(|&further| further > point);
            if is_beaten(spent) || members(spent).any(|agent| is_beaten(spent ^ 1 << agent)) {
                continue;
            }
            budget.spend(|| 0)?;
            if sets.len() > MOST_PARTS {
                return Ok(None);
            }
            parts.points.push(point);
            parts.spent.push(spent);
            if point >= change {
                (usable, change) = (0, i128::MAX);
                for (agent, span) in spans.iter().enumerate().filter(|(_, span)| point < span.end) {
                    usable |= Set::from(span.start <= point) << agent;
                    change = change.min(if span.start <= point { span.end } else { span.start });
                }
            }
            for agent in members(usable & !spent) {
                if waits_for_twin(agents, agent, spent, is_forward) {
                    continue;
                }
                let next = step(agent, point);
                let set = (spent | 1 << agent) & ahead[ends.partition_point(|&end| end <= next)];
                let known = best.entry(set).or_insert(point);
                if next > *known {
                    *known = next;
                    waiting.push(Reverse((next, sets.len())));
                    sets.push(set);
                }
            }
        }
        Ok(Some(parts))
    }
}

/// Whether a part must use this agent's twin first. Twins are neighbours in `agents` with equal
/// reaches. First parts take them from the front, and last parts from the back.
///
/// No errand is lost. Take a schedule whose first part uses `i` of `k` twins, and whose last part
/// uses `j`. Nobody moves twice, so `i + j ≤ k`. Give those legs to the first `i` twins and the last
/// `j`: no hand-off moves, and the parts still share no agent. A part forgets a spent twin only once
/// it is past the span that all `k` share, so no twin waits for one that was forgotten.
#[inline(always)]
fn waits_for_twin(agents: &[Reach], agent: usize, spent: Set, is_forward: bool) -> bool {
    let twin = if is_forward { agent.wrapping_sub(1) } else { agent + 1 };
    agents.get(twin) == Some(&agents[agent]) && spent >> twin & 1 == 0
}

fn members(mut set: Set) -> impl Iterator<Item = usize> {
    iter::from_fn(move || {
        let agent = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        agent
    })
}
