//! Asks again and again whether the message arrives if one agent has another reach.

use super::{
    ends::{carried, needed},
    errands::{Errand, Errands, MOST_AGENTS},
};
use crate::base::{
    budget::{Budget, Limit},
    sort::ascending,
};
use crate::model::line::{Line, Reach};
use crate::search::Search;

const IDLE: Reach = Reach { left: 0, right: 0 };

/// The entries that searches may visit before listing the errands is worth a try.
pub(super) fn patience(line: Line) -> u64 {
    500 + (20 * line.agent_count() as u64).min(100_000)
}

pub(super) struct StandIn<'a> {
    line: Line<'a>,
    agent: usize,
    search: Search,
    /// When the budget has counted this many entries, the errands around `gap` are listed.
    listing_at: u64,
    /// A point at which the others were seen to need help.
    gap: Option<i128>,
    listed: Option<Listed>,
}

/// The errands of a stretch with every agent unspent. A reach that can do none of them fails on the
/// whole line too. But the rest of the line may need the agents that an errand counts on.
struct Listed {
    errands: Errands,
    is_whole_line: bool,
    has_misled: bool,
}

impl<'a> StandIn<'a> {
    /// There is none if the others deliver alone.
    pub fn new(
        line: Line<'a>,
        agent: usize,
        patience: u64,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Limit> {
        budget.check(0)?;
        let listing_at = budget.entries().saturating_add(patience);
        let mut search = Search::new(line);
        search.change(agent, IDLE);
        let is_needed = search.run(0, line.target, budget)?.is_none();
        Ok(is_needed.then_some(Self { line, agent, search, listing_at, gap: None, listed: None }))
    }

    /// An errand that the agent can do with this reach, if there is one. Errands longer than `range` may
    /// be overlooked.
    pub fn errand(
        &mut self,
        reach: Reach,
        range: i128,
        budget: &mut Budget,
    ) -> Result<Option<Errand>, Limit> {
        budget.check(0)?;
        if let Some(gap) = self.gap.filter(|_| budget.entries() >= self.listing_at) {
            self.listing_at = u64::MAX;
            self.listed = self.list(gap, budget)?;
        }
        if let Some(Listed { ref errands, is_whole_line, has_misled }) = self.listed {
            let Some(errand) = errands.within(reach).filter(|errand| errand.q - errand.p <= range)
            else {
                return Ok(None);
            };
            if is_whole_line {
                return Ok(Some(errand));
            }
            if !has_misled && let Some(errand) = self.searched(errand.reach(), budget)? {
                return Ok(Some(errand));
            }
            self.listed.iter_mut().for_each(|listed| listed.has_misled = true);
        }
        self.searched(reach, budget)
    }

    fn searched(&mut self, reach: Reach, budget: &mut Budget) -> Result<Option<Errand>, Limit> {
        let target = self.line.target;
        self.search.change(self.agent, reach);
        let Some(order) = self.search.run(0, target, budget)? else { return Ok(None) };
        let turn = order.iter().position(|turn| turn.0 == self.agent).expect("the others fail");
        let errand =
            Errand { p: carried(0, &order[..turn]), q: needed(&order[turn + 1..], target) };
        self.gap = Some(errand.q);
        Ok(Some(errand))
    }

    /// Lists the errands of the longest stretch around `gap` on which few enough agents can help.
    fn list(&mut self, gap: i128, budget: &mut Budget) -> Result<Option<Listed>, Limit> {
        let line = self.line;
        let distance = |agent| {
            let Reach { left, right } = line.reach(agent);
            (left - gap).max(gap - right).max(0)
        };
        let nearest = ascending(line.agent_count(), distance);
        let radius =
            nearest.get(MOST_AGENTS).map_or(line.target, |&agent| distance(agent as usize));
        let (from, to) = ((gap - radius).max(0), (gap + radius).min(line.target));
        let others = self
            .search
            .among(&|(agent, reach)| agent != self.agent && reach.helps_between(from, to));
        if others.run(from, to, budget)?.is_some() {
            return Ok(None);
        }
        let is_whole_line = (from, to) == (0, line.target);
        let errands = Errands::list(others.reaches(), from, to, budget)?;
        Ok(errands.map(|errands| Listed { errands, is_whole_line, has_misled: false }))
    }
}
