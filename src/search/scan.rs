//! The three ways to get from an entry towards the source: a dive, a complete scan and a beam.

use std::iter;

use super::{
    Tuning,
    frontier::{Entry, Frontier},
    prices::{Bound, Pricing, Scope},
    released::Released,
    roster::{Rank, Roster},
    trunk::Trunk,
};
use crate::base::budget::{Budget, Limit};

/// What a scan found: agents in the order in which they move, up to the entry at which it began.
pub(super) struct Route {
    to_neck: Vec<Rank>,
    /// The neck is the scan's last entry that all others stem from. If any route to the scan's first
    /// entry exists, from however far left, then one of them ends with these agents.
    from_neck: Vec<Rank>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pass {
    /// Halts as soon as the line turns out to be hard.
    First,
    /// Meets crowds of entries with prices.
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
    pub roster: &'a Roster,
    pub tuning: Tuning,
    released: Released<'a>,
    pass: Pass,
    budget: &'a mut Budget<'b>,
}

impl<'a, 'b> Scanner<'a, 'b> {
    pub fn new(roster: &'a Roster, tuning: Tuning, pass: Pass, budget: &'a mut Budget<'b>) -> Self {
        Self { roster, tuning, released: Released::new(roster), pass, budget }
    }

    /// Extends the trunk by the weakest agent until it is at the source or has none left.
    pub fn dive(&mut self, trunk: &mut Trunk, source: i128) -> Result<(), Limit> {
        while trunk.end.q > source {
            self.budget.spend(|| 0)?;
            self.released.move_to(trunk.end.q);
            let Some(weakest) = self.released.available(&trunk.end).next() else { break };
            self.extend(trunk, weakest);
        }
        Ok(())
    }

    /// Adds what a scan from the trunk's end found. If that end was settled, so is the scan's neck.
    pub fn follow(&mut self, trunk: &mut Trunk, route: &Route) {
        let was_settled = trunk.is_settled();
        route.from_neck.iter().rev().for_each(|&rank| trunk.push(self.roster, rank));
        if was_settled {
            trunk.settle();
        }
        route.to_neck.iter().rev().for_each(|&rank| self.extend(trunk, rank));
    }

    /// Adds one agent. A settled trunk stays settled if no other agent was worth trying.
    #[inline(always)]
    fn extend(&mut self, trunk: &mut Trunk, rank: Rank) {
        let is_forced = trunk.is_settled() && self.is_only_choice(&trunk.end, rank);
        trunk.push(self.roster, rank);
        if is_forced {
            trunk.settle();
        }
    }

    fn is_only_choice(&mut self, entry: &Entry, rank: Rank) -> bool {
        self.released.move_to(entry.q);
        self.released.worth_trying(entry).eq([rank])
    }

    /// A route from `source` to `start`, or `None` if there is none.
    ///
    /// A crowd first gets prices for its own stretch. If it still grows to `throng`, a beam looks for a route
    /// through it. If that fails too, as many agents as possible are priced.
    pub fn scan(
        &mut self,
        start: &Entry,
        source: i128,
        throng: usize,
    ) -> Result<Option<Route>, Halt> {
        let Self { roster, tuning, .. } = *self;
        let mut frontier = Frontier::new(roster, start);
        // The last entry that all others stem from.
        let mut neck = start.clone();
        let mut pricing: Option<Pricing> = None;
        while let Some(entry) = frontier.pop() {
            self.budget.spend(|| frontier.bytes())?;
            if frontier.len() == 0 {
                neck.clone_from(&entry);
            }
            if frontier.len() >= tuning.crowd {
                if self.pass == Pass::First {
                    return Err(Halt::Hard);
                }
                let price =
                    |scope| Pricing::new(roster, source, &neck, tuning.priced_agents, scope);
                pricing.take_if(|pricing| pricing.is_behind(&neck));
                let pricing = pricing
                    .get_or_insert_with(|| price(Scope::Near { edge: self.edge(&neck, entry.q) }));
                if let Some(bound) = pricing.take_turn(&entry, self.budget)? {
                    frontier.retain(|entry| !bound.rules_out(roster, entry));
                }
                if frontier.len() >= throng && pricing.gives_up(&entry) {
                    if let Some(bound) = pricing.bound()
                        && let Some(to_neck) = self.beam(&neck, source, bound)?
                    {
                        let from_neck = frontier.route(neck.id).collect();
                        return Ok(Some(Route { to_neck, from_neck }));
                    }
                    pricing.widen(price);
                }
            }
            let bound = pricing.as_ref().and_then(Pricing::bound);
            if let Some(mut to_neck) = self.visit(&mut frontier, &entry, source, bound) {
                let from_neck = to_neck.split_off(to_neck.len() - frontier.route(neck.id).count());
                return Ok(Some(Route { to_neck, from_neck }));
            }
        }
        Ok(None)
    }

    /// Where a crowd at `q` must end: left of here, the agents that it chooses among are of no use.
    fn edge(&mut self, neck: &Entry, q: i128) -> i128 {
        self.released.move_to(q);
        self.released.available(neck).last().map_or(q, |strongest| self.roster.left(strongest))
    }

    /// Looks for a route among the entries that can best afford the rest of the way. Prices rule
    /// out little where there are many routes, and that is where this finds one.
    fn beam(
        &mut self,
        start: &Entry,
        source: i128,
        bound: &Bound,
    ) -> Result<Option<Vec<Rank>>, Limit> {
        let width = self.tuning.beam_width;
        // A narrow beam often suffices, and costs little if it does not.
        match self.beam_of(width.div_ceil(8), start, source, bound)? {
            None => self.beam_of(width, start, source, bound),
            found => Ok(found),
        }
    }

    /// One beam, which keeps between `width` and twice as many entries.
    fn beam_of(
        &mut self,
        width: usize,
        start: &Entry,
        source: i128,
        bound: &Bound,
    ) -> Result<Option<Vec<Rank>>, Limit> {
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
    ) -> Option<Vec<Rank>> {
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
