//! Rows that are the sum or the mean of other rows. What a spreadsheet calls them depends on its
//! language and its user, so only the numbers tell.

use crate::model::instance::{Agent, Instance};

/// A row may well be the subtotal or the mean of fewer rows than this by chance.
const LEAST_BY_DESIGN: usize = 3;

/// The positions and ranges of some rows, added up.
#[derive(Clone, Copy, Default)]
struct Sum {
    position: i128,
    range: i128,
    /// The rows that have any range.
    count: usize,
}

impl Sum {
    /// With `sign` −1, takes the agent out. A sum may pass 128 bits on the way, so it wraps around.
    fn with(self, agent: &Agent, sign: isize) -> Self {
        let add = |sum: i128, part: i128| sum.wrapping_add(if sign < 0 { -part } else { part });
        Self {
            position: add(self.position, agent.position),
            range: add(self.range, agent.range),
            count: self.count.wrapping_add_signed(if agent.range > 0 { sign } else { 0 }),
        }
    }

    fn is(self, agent: &Agent, instance: &Instance) -> bool {
        // The rows of s and t may stand in the column that was added up.
        let Instance { source, target, .. } = *instance;
        let with_ends =
            |ends| self.is_near(self.position.wrapping_add(ends), agent.position, instance);
        self.count > 1
            && self.is_near(self.range, agent.range, instance)
            && [0, target, source + target].into_iter().any(with_ends)
    }

    fn has_mean(self, agent: &Agent, instance: &Instance) -> bool {
        let is_mean =
            |sum, value: i128| self.is_near(sum, value.wrapping_mul(self.count as i128), instance);
        self.count >= LEAST_BY_DESIGN
            && is_mean(self.range, agent.range)
            && is_mean(self.position, agent.position)
    }

    /// A spreadsheet adds floats, and may then round each number that it saves by half a unit.
    fn is_near(self, sum: i128, value: i128, instance: &Instance) -> bool {
        let size = value.unsigned_abs();
        let slack = || (size / 1000).min(self.count as u128 / 2 + 1).max(size >> 44);
        sum == value || instance.decimals > 0 && sum.abs_diff(value) <= slack()
    }
}

/// The agents that look like sums or means, each with what it is.
pub(super) fn find(instance: &Instance) -> Vec<(usize, &'static str)> {
    let agents = instance.agents();
    let all = agents.iter().fold(Sum::default(), |sum, agent| sum.with(agent, 1));
    if let Some(total) = agents.iter().rposition(|it| all.with(it, -1).is(it, instance)) {
        return vec![(total, "the sum of the others")];
    }
    // A sum may also stand under each group of rows, or beside a mean at the end.
    let (mut above, mut group, mut found) = (Sum::default(), Sum::default(), Vec::new());
    for (index, agent) in agents.iter().enumerate() {
        // Among equal agents, each is the mean.
        let may_be_mean = index + 2 >= agents.len()
            && (agent.position, agent.range) != (agents[0].position, agents[0].range);
        if let Some(sum) = [above, group].into_iter().find(|sum| sum.is(agent, instance)) {
            found.push((index, "the sum of other rows above it", sum.count >= LEAST_BY_DESIGN));
            group = Sum::default();
        } else if may_be_mean && above.has_mean(agent, instance) {
            found.push((index, "the mean of other rows above it", false));
        } else {
            (above, group) = (above.with(agent, 1), group.with(agent, 1));
        }
    }
    let has_footer = found.last().is_some_and(|&(index, ..)| index + 1 == agents.len());
    found.retain(|&(.., is_telling)| has_footer || is_telling);
    found.into_iter().map(|(index, what, _)| (index, what)).collect()
}
