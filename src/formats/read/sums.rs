//! Rows that are the sum or the mean of other rows. What a spreadsheet calls them depends on its
//! language and its user, so only the numbers tell.

use crate::model::{
    decimal::Decimal,
    instance::{Agent, Instance},
};

/// A row may well be the subtotal or the mean of fewer rows than this by chance.
const LEAST_BY_DESIGN: usize = 3;
/// Two groups with their subtotals have at least this many rows, unless each is a single agent.
const LEAST_IN_GROUPS: usize = 5;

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

    /// A quick way to rule out most rows of a long table.
    fn dwarfs(self, agent: &Agent) -> bool {
        self.range >> 1 > agent.range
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

    /// What else the row may be, at the end of a table. A sum of positions means little, so their
    /// mean, their count or 0 may also stand beside the sum of the ranges.
    fn as_footer(self, agent: &Agent, instance: &Instance) -> Option<&'static str> {
        let count = self.count as i128;
        let is_mean = |sum, value: i128| self.is_near(sum, value.wrapping_mul(count), instance);
        let has_mean = is_mean(self.position, agent.position);
        let Decimal { units, decimals } = instance.decimal(agent.position).shortest();
        let is_filler = has_mean || decimals == 0 && [0, count].contains(&units);
        if self.count < LEAST_BY_DESIGN {
            None
        } else if has_mean && is_mean(self.range, agent.range) {
            Some("is the mean of the others")
        } else {
            let is_sum = is_filler && self.is_near(self.range, agent.range, instance);
            is_sum.then_some("has the sum of the other ranges")
        }
    }

    /// A spreadsheet adds floats, and may then round each number that it saves by half a unit.
    fn is_near(self, sum: i128, value: i128, instance: &Instance) -> bool {
        let size = value.unsigned_abs();
        let slack = || (size / 100).min(self.count as u128 / 2 + 1).max(size >> 44);
        sum == value || instance.decimals > 0 && sum.abs_diff(value) <= slack()
    }
}

/// An agent that looks like a sum or a mean.
pub(super) struct Found {
    pub agent: usize,
    /// Worded to follow "Row 7".
    pub what: &'static str,
    /// Whether it is hardly chance, even in a table that shows no other sign of such rows.
    is_telling: bool,
}

impl Found {
    fn subtotal(agent: usize, sum: Sum) -> Self {
        Self { agent, what: "is the sum of other rows", is_telling: sum.count >= LEAST_BY_DESIGN }
    }
}

/// In the order of the rows.
pub(super) fn find(instance: &Instance) -> Vec<Found> {
    let agents = instance.agents();
    let all = agents.iter().fold(Sum::default(), |sum, agent| sum.with(agent, 1));
    // Only the row with the largest range can be a total.
    let Some((agent, largest)) = agents.iter().enumerate().max_by_key(|(_, it)| it.range) else {
        return Vec::new();
    };
    let others = all.with(largest, -1);
    if others.is(largest, instance) {
        return vec![Found { agent, what: "is the sum of the others", is_telling: true }];
    }
    let mut found = below_groups(instance);
    add_footer(instance, all, &mut found);
    // A table that ends in a sum or a mean is one that has such rows. In others, most are chance.
    if found.iter().all(|it| it.agent + 1 < agents.len()) {
        found.retain(|it| it.is_telling);
    }
    if found.is_empty() {
        found = above_groups(instance);
    }
    // Subtotals count each agent again, however they are laid out.
    let is_half = others.count >= LEAST_IN_GROUPS && others.with(largest, -1).is(largest, instance);
    if is_half && found.iter().all(|it| it.agent != agent) {
        let what = "is half the sum of the others, like the total of a table with subtotals";
        found.push(Found { agent, what, is_telling: true });
    }
    found.sort_by_key(|it| it.agent);
    found
}

/// The rows that are the sum of all agents above them, or of those since the last such row.
fn below_groups(instance: &Instance) -> Vec<Found> {
    let (mut all, mut group, mut found) = (Sum::default(), Sum::default(), Vec::new());
    for (index, agent) in instance.agents().iter().enumerate() {
        if !group.dwarfs(agent)
            && let Some(sum) = [all, group].into_iter().find(|sum| sum.is(agent, instance))
        {
            found.push(Found::subtotal(index, sum));
            group = Sum::default();
        } else {
            (all, group) = (all.with(agent, 1), group.with(agent, 1));
        }
    }
    found
}

/// The rows that are the sum of a group below them, if all rows but a last one are in such groups.
fn above_groups(instance: &Instance) -> Vec<Found> {
    let agents = instance.agents();
    let (mut head, mut found) = (0, Vec::new());
    while head + 1 < agents.len() {
        let mut groups = (head + 1..agents.len()).scan(Sum::default(), |sum, last| {
            *sum = sum.with(&agents[last], 1);
            (!sum.dwarfs(&agents[head])).then_some((*sum, last))
        });
        let Some((sum, last)) = groups.find(|(sum, _)| sum.is(&agents[head], instance)) else {
            return Vec::new();
        };
        found.push(Found::subtotal(head, sum));
        head = last + 1;
    }
    found
}

/// Adds those of the last two rows that sum up the agents above them.
fn add_footer(instance: &Instance, all: Sum, found: &mut Vec<Found>) {
    let agents = instance.agents();
    let is_open = |&index: &usize| found.iter().all(|it| it.agent != index);
    let footer: Vec<_> = (agents.len().saturating_sub(2)..agents.len()).filter(is_open).collect();
    let no_agents = found.iter().map(|it| it.agent).chain(footer.iter().copied());
    let mut above = no_agents.fold(all, |sum, index| sum.with(&agents[index], -1));
    for agent in footer {
        let row = &agents[agent];
        // Among equal agents, each is the mean.
        let is_unlike = (row.position, row.range) != (agents[0].position, agents[0].range);
        if above.is(row, instance) {
            found.push(Found::subtotal(agent, above));
        } else if is_unlike && let Some(what) = above.as_footer(row, instance) {
            found.push(Found { agent, what, is_telling: false });
        } else {
            above = above.with(row, 1);
        }
    }
}
