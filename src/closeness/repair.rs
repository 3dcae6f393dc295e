//! The smallest extra range for a single agent with which the message arrives.

use super::{
    ends::{Furthest, earliest},
    splits::Splits,
};
use crate::base::{
    bisect::gallop,
    budget::{Budget, Limit},
    sort::ascending,
};
use crate::model::{
    decimal::MAX_UNITS,
    instance::Instance,
    line::{Line, Reach},
};
use crate::search::{Search, delivers};

/// Among this many agents, trying each is quicker than finding out which are worth trying.
const FEW_AGENTS: usize = 64;

/// Extra range for one agent that makes an instance feasible.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Repair {
    /// The agent's index in the instance.
    pub agent: usize,
    /// What to add to its range, in whole units of the instance.
    pub extra: i128,
    /// False if the budget ran out before every smaller repair was ruled out.
    pub proven: bool,
}

/// Finds the smallest repair. There is none if the instance is feasible as it is, or has no agent
/// whose range could grow enough within the limit of 36 digits.
///
/// ```
/// use relayline::{Budget, Instance, smallest_repair};
///
/// let instance = Instance::from_link("t=9&agents=1:2,2:5")?;
/// let repair = smallest_repair(&instance, &mut Budget::default())?.unwrap();
/// assert_eq!((repair.agent, repair.extra), (1, 4));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The limit that was reached before any repair was known.
pub fn smallest_repair(instance: &Instance, budget: &mut Budget) -> Result<Option<Repair>, Limit> {
    let line = Line::of(instance);
    // Each agent goes through all errands, so a long line of idle agents is left to the searches.
    let splits = Splits::of(line, None, budget).filter(|_| line.agent_count() <= FEW_AGENTS);
    repair_with(instance, splits, budget)
}

/// With `splits`, their tables answer once the searches have taken that much effort.
pub(super) fn repair_with(
    instance: &Instance,
    splits: Option<(Splits, u64)>,
    budget: &mut Budget,
) -> Result<Option<Repair>, Limit> {
    if delivers(instance, budget)? {
        return Ok(None);
    }
    let line = Line::of(instance);
    let waiting = Waiting::new(line, budget)?;
    let mut best = None;
    let outcome = match splits {
        None => by_searches(instance, &waiting, &mut best, budget),
        Some((splits, effort)) => budget
            .at_most(effort, |budget| by_searches(instance, &waiting, &mut best, budget))
            .or_else(|_| by_tables(line, &waiting, splits, &mut best, budget)),
    };
    match outcome {
        Ok(()) => Ok(best.map(|repair| Repair { proven: true, ..repair })),
        Err(limit) => best.ok_or(limit).map(Some),
    }
}

/// Tries each agent on every errand. Of equal repairs it keeps the one that the searches would.
fn by_tables(
    line: Line,
    waiting: &Waiting,
    splits: Splits,
    best: &mut Option<Repair>,
    budget: &mut Budget,
) -> Result<(), Limit> {
    let splits = splits.fill(budget)?;
    for agent in waiting.agents.iter().rev().map(|&agent| agent as usize) {
        let own = line.reach(agent);
        let (position, mut range) = (own.position(), i128::MAX);
        splits.visit_errands(agent, budget, |errand| {
            range = range.min(errand.range_from(position))
        })?;
        let extra = range - own.range();
        if range <= MAX_UNITS && best.is_none_or(|best| extra < best.extra) {
            *best = Some(Repair { agent, extra, proven: false });
        }
    }
    Ok(())
}

/// Takes the most promising agents first, and in batches: if the message does not arrive though a
/// whole batch gets just less than the best repair so far, none of its agents can beat that.
fn by_searches(
    instance: &Instance,
    Waiting { gap, agents }: &Waiting,
    best: &mut Option<Repair>,
    budget: &mut Budget,
) -> Result<(), Limit> {
    let line = Line::of(instance);
    let least = |agent: u32| gap.least_extra(line.reach(agent as usize));
    let mut waiting = agents.clone();
    let mut trial = instance.clone();
    let mut repairs = |batch: &[u32], extra: i128| {
        let batch =
            || batch.iter().map(|&agent| (agent as usize, instance.agents[agent as usize].range));
        batch()
            .for_each(|(agent, range)| trial.agents[agent].range = (range + extra).min(MAX_UNITS));
        let is_repaired = delivers(&trial, budget);
        batch().for_each(|(agent, range)| trial.agents[agent].range = range);
        is_repaired
    };
    let (mut size, mut to_beat) = (1, MAX_UNITS + 1);
    while !waiting.is_empty() {
        let rest = waiting.len().saturating_sub(size);
        if !repairs(&waiting[rest..], to_beat - 1)? {
            waiting.truncate(rest);
            size *= 2;
        } else if let [agent] = waiting[rest..] {
            to_beat = gallop(least(agent) - 1, to_beat - 1, |extra| repairs(&[agent], extra))?;
            *best = Some(Repair { agent: agent as usize, extra: to_beat, proven: false });
            waiting.retain(|&other| other != agent && least(other) < to_beat);
        } else {
            size = (waiting.len() - rest) / 2;
        }
    }
    Ok(())
}

/// The agents that are to be tried. The most promising one comes last.
struct Waiting {
    gap: Gap,
    agents: Vec<u32>,
}

impl Waiting {
    fn new(line: Line, budget: &mut Budget) -> Result<Self, Limit> {
        let gap = Gap::of(line, budget)?;
        let agents = ascending(line.agent_count(), |agent| -gap.remoteness(line.reach(agent)));
        Ok(Self { gap, agents })
    }
}

/// Without the repair, the message gets no further than `from`, and arrives from no point before
/// `to`. So the repaired agent picks it up by `from`, and brings it at least to `to`.
struct Gap {
    from: i128,
    to: i128,
}

impl Gap {
    fn of(line: Line, budget: &mut Budget) -> Result<Self, Limit> {
        let t = line.target;
        if line.agent_count() <= FEW_AGENTS {
            return Ok(Self { from: t, to: 0 });
        }
        let search = Search::new(line);
        let from = Furthest::seek(&search, 0, t - 1, t, budget).proven()?;
        Ok(Self { from, to: earliest(&search, 0, t, budget)? })
    }

    /// Small for the agents that are likely to need the least.
    fn remoteness(&self, reach: Reach) -> i128 {
        let [from, to] = [self.from, self.to].map(|end| (reach.position() - end).abs());
        self.least_extra(reach) + from.min(to)
    }

    fn least_extra(&self, reach: Reach) -> i128 {
        let pickup = self.from.min(reach.position());
        let walk = reach.position() - pickup + (self.to - pickup).max(0);
        (walk - reach.range()).max(1)
    }
}
