//! The three ways to get from an entry towards the source: a dive, a complete scan and a beam.

use std::iter;

use super::{
    Tuning,
    frontier::{Entry, Frontier},
    prices::{Bound, Pricing},
    released::Released,
    roster::{Rank, Roster},
    trunk::Trunk,
};
use crate::base::budget::{Budget, Limit};

/// Agents in the order in which they move, up to the entry at which a scan began.
type Route = Vec<Rank>;

pub(super) struct Scanner<'a, 'b> {
    roster: &'a Roster,
    released: Released<'a>,
    tuning: Tuning,
    budget: &'a mut Budget<'b>,
}

impl<'a, 'b> Scanner<'a, 'b> {
    pub fn new(roster: &'a Roster, tuning: Tuning, budget: &'a mut Budget<'b>) -> Self {
        Self { roster, released: Released::new(roster), tuning, budget }
    }

    /// Extends the trunk by the weakest agent until it is at the source or has none left.
    pub fn dive(&mut self, trunk: &mut Trunk, source: i128) -> Result<(), Limit> {
        while trunk.end.q > source {
            self.budget.spend(|| 0)?;
            self.released.move_to(trunk.end.q);
            let Some(weakest) = self.released.available(&trunk.end).next() else { break };
            trunk.push(self.roster, weakest);
        }
        Ok(())
    }

    /// A route from `source` to `start`, or `None` if there is none.
    pub fn scan(&mut self, start: &Entry, source: i128) -> Result<Option<Route>, Limit> {
        let mut frontier = Frontier::new(self.roster, start);
        // The last entry that all others stem from.
        let mut neck = start.clone();
        let mut pricing: Option<Pricing> = None;
        while let Some(entry) = frontier.pop() {
            self.budget.spend(|| frontier.bytes())?;
            if frontier.len() == 0 {
                neck.clone_from(&entry);
            }
            if frontier.len() >= self.tuning.crowd {
                pricing.take_if(|pricing| pricing.is_behind(&neck));
                let pricing = pricing.get_or_insert_with(|| {
                    Pricing::new(self.roster, source, &neck, self.tuning.priced_agents)
                });
                if let Some(bound) = pricing.take_turn(&entry, self.budget)?
                    && let Some(route) = self.beam(&neck, source, bound)?
                {
                    return Ok(Some(route.into_iter().chain(frontier.route(neck.id)).collect()));
                }
            }
            let bound = pricing.as_ref().and_then(Pricing::bound);
            if let Some(route) = self.visit(&mut frontier, &entry, source, bound) {
                return Ok(Some(route));
            }
        }
        Ok(None)
    }

    /// Looks for a route among the entries that can best afford the rest of the way. Prices rule
    /// out little where there are many routes, and that is where this finds one.
    fn beam(&mut self, start: &Entry, source: i128, bound: &Bound) -> Result<Option<Route>, Limit> {
        let width = self.tuning.beam_width;
        let mut frontier = Frontier::new(self.roster, start);
        while let Some(entry) = frontier.pop() {
            self.budget.spend(|| frontier.bytes())?;
            if let Some(route) = self.visit(&mut frontier, &entry, source, Some(bound)) {
                return Ok(Some(route));
            }
            if frontier.len() > 2 * width {
                frontier.keep_best(width, |entry| {
                    bound.margin(self.roster, entry).map_or(-1, i128::from)
                });
            }
        }
        Ok(None)
    }

    /// Drops an entry or extends it, and returns the route if that reaches the source.
    fn visit(
        &mut self,
        frontier: &mut Frontier,
        entry: &Entry,
        source: i128,
        bound: Option<&Bound>,
    ) -> Option<Route> {
        let roster = self.roster;
        let is_too_dear = |entry: &Entry| bound.is_some_and(|bound| bound.rules_out(roster, entry));
        if frontier.better_than(entry).is_some() || is_too_dear(entry) {
            return None;
        }
        self.released.move_to(entry.q);
        for rank in self.released.worth_trying(entry) {
            let next = entry.extended(roster, rank);
            if next.q <= source {
                return Some(iter::once(rank).chain(frontier.route(entry.id)).collect());
            }
            if !is_too_dear(&next) {
                frontier.push(next, rank, entry.id);
            }
        }
        None
    }
}
