//! The three ways to get from an entry towards the source: a dive, a complete scan and a beam.

use std::iter;

use super::{
    Tuning,
    active::ActiveAgents,
    frontier::{Entry, Frontier},
    partial_route::PartialRoute,
    prices::{Bound, Pricing, Scope},
    sorted::{Rank, SortedAgents},
};
use crate::base::budget::{Budget, Limit};

/// What a scan found: agents in the order in which they move, up to the entry at which it began.
pub(super) struct Route {
    to_ancestor: Vec<Rank>,
    /// The ancestor is the scan's last entry that all others stem from. If any route to the scan's
    /// first entry exists, from however far left, then one of them ends with these agents.
    from_ancestor: Vec<Rank>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pass {
    /// Halts as soon as the line turns out to be hard.
    First,
    /// Seeks prices when many entries wait.
    Second,
}

/// Why a scan ended without an answer.
pub(super) enum Halt {
    Limit(Limit),
    Hard,
}

impl From<Limit> for Halt {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

pub(super) struct Scanner<'a, 'b> {
    pub sorted: &'a SortedAgents,
    pub tuning: Tuning,
    active: ActiveAgents<'a>,
    pass: Pass,
    budget: &'a mut Budget<'b>,
}

impl<'a, 'b> Scanner<'a, 'b> {
    pub fn new(
        sorted: &'a SortedAgents,
        tuning: Tuning,
        pass: Pass,
        budget: &'a mut Budget<'b>,
    ) -> Self {
        Self { sorted, tuning, active: ActiveAgents::new(sorted), pass, budget }
    }

    /// Adds the weakest agent again and again, until the route is at the source or none is left.
    pub fn dive(&mut self, partial: &mut PartialRoute, source: i128) -> Result<(), Limit> {
        while partial.end.q > source {
            self.budget.spend(|| 0)?;
            self.active.move_to(partial.end.q);
            let Some(weakest) = self.active.available(&partial.end).next() else { break };
            self.extend(partial, weakest);
        }
        Ok(())
    }

    /// Adds what a scan from `partial.end` found. If that end was settled, so is the ancestor.
    pub fn follow(&mut self, partial: &mut PartialRoute, route: &Route) {
        let was_settled = partial.is_settled();
        route.from_ancestor.iter().rev().for_each(|&rank| partial.push(self.sorted, rank));
        if was_settled {
            partial.settle();
        }
        route.to_ancestor.iter().rev().for_each(|&rank| self.extend(partial, rank));
    }

    /// Adds one agent. A settled route stays settled if no other agent was worth trying.
    #[inline(always)]
    fn extend(&mut self, partial: &mut PartialRoute, rank: Rank) {
        let is_forced = partial.is_settled() && self.is_only_choice(&partial.end, rank);
        partial.push(self.sorted, rank);
        if is_forced {
            partial.settle();
        }
    }

    fn is_only_choice(&mut self, entry: &Entry, rank: Rank) -> bool {
        self.active.move_to(entry.q);
        self.active.worth_trying(entry).eq([rank])
    }

    /// A route from `source` to `start`, or `None` if there is none.
    ///
    /// A large frontier first gets prices for its own stretch. If it still grows to `beam_threshold`,
    /// a beam looks for a route. If that fails too, as many agents as possible are priced.
    pub fn scan(
        &mut self,
        start: &Entry,
        source: i128,
        beam_threshold: usize,
    ) -> Result<Option<Route>, Halt> {
        let Self { sorted, tuning, .. } = *self;
        let mut frontier = Frontier::new(sorted, start);
        let mut ancestor = start.clone();
        let mut pricing: Option<Pricing> = None;
        while let Some(entry) = frontier.pop() {
            self.budget.spend(|| frontier.bytes())?;
            if frontier.len() == 0 {
                ancestor.clone_from(&entry);
            }
            if frontier.len() >= tuning.pricing_threshold {
                if self.pass == Pass::First {
                    return Err(Halt::Hard);
                }
                let price =
                    |scope| Pricing::new(sorted, source, &ancestor, tuning.priced_agents, scope);
                pricing.take_if(|pricing| pricing.is_behind(&ancestor));
                let pricing = pricing.get_or_insert_with(|| {
                    price(Scope::Near { edge: self.edge(&ancestor, entry.q) })
                });
                if let Some(bound) = pricing.take_turn(&entry, self.budget)? {
                    frontier.retain(|entry| !bound.rules_out(sorted, entry));
                }
                if frontier.len() >= beam_threshold && pricing.gives_up(&entry) {
                    if let Some(bound) = pricing.bound()
                        && let Some(to_ancestor) = self.beam(&ancestor, source, bound)?
                    {
                        let from_ancestor = frontier.route(ancestor.id).collect();
                        return Ok(Some(Route { to_ancestor, from_ancestor }));
                    }
                    pricing.widen(price);
                }
            }
            let bound = pricing.as_ref().and_then(Pricing::bound);
            if let Some(mut to_ancestor) = self.visit(&mut frontier, &entry, source, bound) {
                let from_ancestor =
                    to_ancestor.split_off(to_ancestor.len() - frontier.route(ancestor.id).count());
                return Ok(Some(Route { to_ancestor, from_ancestor }));
            }
        }
        Ok(None)
    }

    /// Where the hard stretch at `q` ends: left of here, the agents to choose among are of no use.
    fn edge(&mut self, ancestor: &Entry, q: i128) -> i128 {
        self.active.move_to(q);
        self.active.available(ancestor).last().map_or(q, |strongest| self.sorted.left(strongest))
    }

    /// Looks for a route among the entries that can best afford the rest of the way. Prices rule
    /// out little where there are many routes, and that is where this finds one.
    fn beam(
        &mut self,
        start: &Entry,
        source: i128,
        bound: &Bound,
    ) -> Result<Option<Vec<Rank>>, Limit> {
        let Self { sorted, tuning, .. } = *self;
        let margin = |entry: &Entry| bound.margin(sorted, entry).map_or(-1, i128::from);
        // A narrow beam often suffices, and costs little if it does not.
        for width in [tuning.beam_width.div_ceil(8), tuning.beam_width] {
            let mut frontier = Frontier::new(sorted, start);
            while let Some(entry) = frontier.pop() {
                self.budget.spend(|| frontier.bytes())?;
                if let Some(route) = self.visit(&mut frontier, &entry, source, Some(bound)) {
                    return Ok(Some(route));
                }
                if frontier.len() > 2 * width {
                    frontier.keep_best(width, margin);
                }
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
    ) -> Option<Vec<Rank>> {
        let sorted = self.sorted;
        let is_too_costly =
            |entry: &Entry| bound.is_some_and(|bound| bound.rules_out(sorted, entry));
        if frontier.better_than(entry).is_some() || is_too_costly(entry) {
            return None;
        }
        self.active.move_to(entry.q);
        for rank in self.active.worth_trying(entry) {
            self.budget.charge(1);
            let next = entry.extended(sorted, rank);
            if next.q <= source {
                return Some(iter::once(rank).chain(frontier.route(entry.id)).collect());
            }
            if !is_too_costly(&next) {
                frontier.push(next, rank, entry.id);
            }
        }
        None
    }
}
