//! Asks again and again whether the message arrives if one agent has another reach.

use super::ends::{carried, needed};
use crate::base::budget::{Budget, Limit};
use crate::model::line::{Line, Reach};
use crate::search::Search;

/// What the others leave to the agent in one schedule: to carry the message from `p` to `q`.
#[derive(Clone, Copy)]
pub(super) struct Job {
    pub p: i128,
    pub q: i128,
}

impl Job {
    /// An agent can do the job exactly if its reach covers this one.
    pub fn reach(self) -> Reach {
        Reach { left: self.p - (self.q - self.p), right: self.q }
    }
}

pub(super) struct StandIn {
    agent: usize,
    target: i128,
    whole: Search,
}

impl StandIn {
    /// There is none if the others deliver alone.
    pub fn new(line: Line, agent: usize, budget: &mut Budget) -> Result<Option<Self>, Limit> {
        budget.check(0)?;
        let mut whole = Search::new(line);
        whole.change(agent, Reach::around(0, 0));
        let is_needed = whole.run(0, line.target, budget)?.is_none();
        Ok(is_needed.then_some(Self { agent, target: line.target, whole }))
    }

    /// A job that the agent can do with this reach, if there is one.
    pub fn job(&mut self, reach: Reach, budget: &mut Budget) -> Result<Option<Job>, Limit> {
        budget.check(0)?;
        self.whole.change(self.agent, reach);
        let Some(order) = self.whole.run(0, self.target, budget)? else { return Ok(None) };
        let turn = order.iter().position(|turn| turn.0 == self.agent).expect("the others fail");
        Ok(Some(Job { p: carried(0, &order[..turn]), q: needed(&order[turn + 1..], self.target) }))
    }
}
