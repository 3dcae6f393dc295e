//! When a search gives way to the table over [`subsets`](super::subsets).
//!
//! A search is nearly always far quicker, but it promises nothing. So on a hard line of few agents it
//! may take about half as long as the table would, and then the table answers. So the time stays within a
//! small factor of the better of the two.

use super::{
    Search,
    scan::Halt,
    sorted::{Rank, SortedAgents},
    subsets::{Direction, SmallLine},
};
use crate::base::budget::{Budget, Limit};
use crate::paper::normalize::Turn;

/// Searches that share their source if they go forward, and else their target. One table answers
/// them all, so they also share the time that they may take before it.
pub(crate) struct Series<'a> {
    search: &'a Search,
    way: Direction,
    /// What hard searches have cost so far.
    effort: u64,
    /// The best order of the agents that were last put in a table.
    best: Vec<Rank>,
}

impl<'a> Series<'a> {
    pub fn new(search: &'a Search, way: Direction) -> Self {
        Self { search, way, effort: 0, best: Vec::new() }
    }

    #[cfg(test)]
    pub fn has_table(&self) -> bool {
        !self.best.is_empty()
    }

    /// As [`Search::run`].
    pub fn run(
        &mut self,
        source: i128,
        target: i128,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Turn>>, Limit> {
        let route = match self.search.first_pass(source, target, budget) {
            Ok(order) => return Ok(order),
            Err(Halt::Limit(limit)) => return Err(limit),
            Err(Halt::Hard) => self.hard_route(source, target, budget)?,
        };
        Ok(route.map(|route| route.into_iter().map(|rank| self.search.turn(rank)).collect()))
    }

    fn hard_route(
        &mut self,
        source: i128,
        target: i128,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Rank>>, Limit> {
        let search = self.search;
        let few = search.thinned(source, target);
        let ranks = ranks_of(&few);
        if !ranks.iter().all(|rank| self.best.contains(rank)) {
            let reaches = ranks.iter().map(|&rank| search.sorted.reach(rank)).collect();
            let line = SmallLine { reaches, source, target };
            let second_pass =
                |budget: &mut Budget| search.second_pass(&few, source, target, budget);
            let Some(effort) = line.effort_of_order(budget) else { return second_pass(budget) };
            let allowed = effort.max(search.tuning.least_effort).saturating_sub(self.effort);
            let before = budget.effort();
            let searched = budget.at_most(allowed, second_pass);
            self.effort += budget.effort() - before;
            if searched.is_ok() {
                return searched;
            }
            budget.check(0)?;
            let order = line.best_order(self.way, budget)?;
            self.best = order.into_iter().map(|index| ranks[index]).collect();
        }
        Ok(search.sorted.replayed(&self.best, source, target))
    }
}

/// A thinned line names its agents by their ranks among all agents.
fn ranks_of(few: &SortedAgents) -> Vec<Rank> {
    (0..few.reaches().len()).map(|rank| few.agent(rank as Rank) as Rank).collect()
}
