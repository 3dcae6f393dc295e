//! The leeway and the repair on a line of few agents, from the two tables over their subsets.
//!
//! In any schedule, some of the other agents move before a given one, and the rest after it. The
//! forward table says where the first group leaves the message, and the backward table where the
//! second needs it. So each way to split the others is one errand, and no errand is missed.

use super::errands::Errand;
use crate::base::budget::{Budget, Limit};
use crate::model::line::Line;
use crate::search::subsets::{MOST_AGENTS, SmallLine, Table};

/// The budget is asked again after this many errands.
const ERRANDS_BETWEEN_CHECKS: usize = 1 << 16;

pub(super) struct Splits {
    /// The agent of each bit.
    agents: Vec<usize>,
    line: SmallLine,
}

impl Splits {
    /// Of the agents that can move the message, all but `left_out`. Comes with the effort of the
    /// tables. There is nothing if the agents are too many.
    pub fn of(line: Line, left_out: Option<usize>, budget: &Budget) -> Option<(Self, u64)> {
        let helpers = line.reaches().filter(|&(agent, reach)| {
            Some(agent) != left_out && reach.helps_between(0, line.target)
        });
        let (agents, reaches) = helpers.take(MOST_AGENTS + 1).unzip();
        let line = SmallLine { reaches, source: 0, target: line.target };
        let effort = line.effort_of_tables(budget)?;
        Some((Self { agents, line }, effort))
    }

    pub fn fill(self, budget: &mut Budget) -> Result<FilledSplits, Limit> {
        budget.check(0)?;
        let (forward, backward) = self.line.tables(budget)?;
        Ok(FilledSplits { agents: self.agents, forward, backward })
    }
}

pub(super) struct FilledSplits {
    agents: Vec<usize>,
    forward: Table,
    backward: Table,
}

impl FilledSplits {
    /// Visits each errand that the others leave to `agent`. Where they need no help, `q ≤ p`.
    pub fn visit_errands(
        &self,
        agent: usize,
        budget: &mut Budget,
        mut visit: impl FnMut(Errand),
    ) -> Result<(), Limit> {
        let own_bit = self.agents.iter().position(|&it| it == agent).map_or(0, |bit| 1 << bit);
        let others = ((1 << self.agents.len()) - 1) ^ own_bit;
        for before in 0..=others {
            if usize::is_multiple_of(before, ERRANDS_BETWEEN_CHECKS) {
                budget.check(0)?;
            }
            if before & own_bit == 0 {
                visit(Errand {
                    p: self.forward.point(before),
                    q: self.backward.point(others ^ before),
                });
            }
        }
        Ok(())
    }
}
