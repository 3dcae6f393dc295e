//! Rows that are the sum or the mean of other rows. What a spreadsheet calls them depends on its
//! language and its user, so only the numbers tell.

use crate::model::{
    decimal::Decimal,
    instance::{Agent, Instance},
};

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

    /// Whether the row is the mean. A sum of positions means little, so their mean or count may
    /// also stand beside the sum of the ranges.
    fn is_summed_up_by(self, agent: &Agent, instance: &Instance) -> bool {
        let count = self.count as i128;
        let is_mean = |sum, value: i128| self.is_near(sum, value.wrapping_mul(count), instance);
        let is_count =
            instance.decimal(agent.position).shortest() == Decimal { units: count, decimals: 0 };
        let has_mean = is_mean(self.position, agent.position);
        self.count >= LEAST_BY_DESIGN
            && (has_mean && is_mean(self.range, agent.range)
                || (has_mean || is_count) && self.is_near(self.range, agent.range, instance))
    }

    /// A spreadsheet adds floats, and may then round each number that it saves by half a unit.
    fn is_near(self, sum: i128, value: i128, instance: &Instance) -> bool {
        let size = value.unsigned_abs();
        let slack = || (size / 100).min(self.count as u128 / 2 + 1).max(size >> 44);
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
    // Subtotals stand below their groups, or else above them, perhaps with a total at the end.
    let upward = |skipped| among(instance, (0..agents.len()).rev().skip(skipped), true);
    let mut found = among(instance, 0..agents.len(), false);
    for skipped in [0, 1] {
        if found.is_empty() {
            found.extend(upward(skipped).into_iter().rev());
        }
    }
    found
}

/// Adds the rows up in this order. If the last is a sum or a mean, the table is one that has such
/// rows, and all count. If not, only sums of several rows do, and none if the search `is_strict`.
fn among(
    instance: &Instance,
    mut rows: impl ExactSizeIterator<Item = usize>,
    is_strict: bool,
) -> Vec<(usize, &'static str)> {
    let agents = instance.agents();
    let (mut all, mut group, mut found) = (Sum::default(), Sum::default(), Vec::new());
    let mut ends_in_one = false;
    while let Some(index) = rows.next() {
        let agent = &agents[index];
        // Among equal agents, each is the mean.
        let is_unlike = || (agent.position, agent.range) != (agents[0].position, agents[0].range);
        let sum = [all, group].into_iter().find(|sum| sum.is(agent, instance));
        ends_in_one = sum.is_some()
            || !is_strict && rows.len() < 2 && is_unlike() && all.is_summed_up_by(agent, instance);
        if ends_in_one {
            found.push((index, sum));
            group = Sum::default();
        } else {
            (all, group) = (all.with(agent, 1), group.with(agent, 1));
        }
    }
    let is_telling = |sum: Sum| !is_strict && sum.count >= LEAST_BY_DESIGN;
    found.retain(|&(_, sum)| ends_in_one || sum.is_some_and(is_telling));
    let what = |sum: Option<_>| {
        sum.map_or("the mean or the sum of the others", |_| "the sum of other rows")
    };
    found.into_iter().map(|(index, sum)| (index, what(sum))).collect()
}
