//! Rows that are the sum of other rows. What a spreadsheet calls them depends on its language and
//! its user, so only the numbers tell.

use crate::model::instance::{Agent, Instance};

/// In the middle of a table, a row may equal fewer rows above it than this by chance.
const LEAST_FOR_SUBTOTAL: usize = 3;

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
        // A spreadsheet adds floats, and may then round each number that it saves by half a unit.
        let is_near = |sum: i128, value: i128| {
            let size = value.unsigned_abs();
            let slack = || (size / 1000).min(self.count as u128 / 2 + 1).max(size >> 44);
            sum == value || instance.decimals > 0 && sum.abs_diff(value) <= slack()
        };
        // The rows of s and t may stand in the column that was added up.
        let Instance { source, target, .. } = *instance;
        let with_ends = |ends| is_near(self.position.wrapping_add(ends), agent.position);
        self.count > 1
            && is_near(self.range, agent.range)
            && [0, target, source + target].into_iter().any(with_ends)
    }
}

/// The agents that look like sums, each with the rows that it adds up.
pub(super) fn find(instance: &Instance) -> Vec<(usize, &'static str)> {
    const OTHERS: &str = "the others";
    let agents = instance.agents();
    let all = agents.iter().fold(Sum::default(), |sum, agent| sum.with(agent, 1));
    if let Some(total) = agents.iter().rposition(|it| all.with(it, -1).is(it, instance)) {
        return vec![(total, OTHERS)];
    }
    // A sum may also have a mean below it, or stand under each group of rows.
    let (mut above, mut group, mut found) = (Sum::default(), Sum::default(), Vec::new());
    for (index, agent) in agents.iter().enumerate() {
        if let Some(sum) = [above, group].into_iter().find(|sum| sum.is(agent, instance)) {
            found.push((index, sum.count));
            group = Sum::default();
        } else {
            (above, group) = (above.with(agent, 1), group.with(agent, 1));
        }
    }
    let ends_in_sum = found.last().is_some_and(|&(index, _)| index + 1 == agents.len());
    found.retain(|&(_, count)| ends_in_sum || count >= LEAST_FOR_SUBTOTAL);
    found.into_iter().map(|(index, _)| (index, "other rows above it")).collect()
}
