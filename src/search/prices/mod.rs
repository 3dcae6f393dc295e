//! A bound from prices on the agents, for stretches where too many entries survive the other rules.
//!
//! Give each agent a price, and let a route use an agent as often as it likes, paying each time.
//! Cheapest routes are then easy to find. A real route uses each agent at most once, so it costs no
//! more than the agents that are available to it. That holds for any prices. Good ones are found by
//! turns: [`stairs`] finds a route that is too cheap, and [`centre`] moves the prices against it.

mod centre;
mod cholesky;
mod stairs;

use centre::Centre;
use stairs::{Price, Stairs, Stretch};

use super::{
    frontier::Entry,
    roster::{Rank, Roster},
};
use crate::base::budget::{Budget, Limit};

const MOST_ROUNDS: usize = 600;
/// What the prices add up to, as whole numbers.
const WHOLE: f64 = (1_u64 << 50) as f64;
/// The scan visits one entry for this many stairs, which gives pricing about four fifths of the time.
const STAIRS_PER_ENTRY: usize = 16;

pub(super) struct Bound {
    /// Ascending, each with its price.
    agents: Vec<(Rank, Price)>,
    from_source: Stairs,
}

impl Bound {
    /// Whether the agents left to an entry cannot pay for the way from the source to it.
    ///
    /// Any completion of the entry is such a way, made of those agents, each used once. Together
    /// with the entry's own route it costs at most all prices, so the stairs did not leave it out,
    /// and they state no more than its cost. All of this is in whole numbers.
    pub fn rules_out(&self, roster: &Roster, entry: &Entry) -> bool {
        self.margin(roster, entry).is_none()
    }

    /// What an entry has to spare.
    pub fn margin(&self, roster: &Roster, entry: &Entry) -> Option<Price> {
        let cost = self.from_source.cost_to(entry.q)?;
        let mut spent = entry.spent.iter().peekable();
        let helping = self.agents.iter().take_while(|&&(rank, _)| roster.helps_at(rank, entry.q));
        let unspent = helping.filter(|(rank, _)| {
            while spent.next_if(|&other| other < rank).is_some() {}
            spent.peek() != Some(&rank)
        });
        unspent.map(|(_, price)| price).sum::<Price>().checked_sub(cost)
    }
}

/// The search for good prices, for the entries that stem from one entry.
pub(super) struct Pricing {
    ranks: Vec<Rank>,
    stretch: Stretch,
    centre: Centre,
    /// The weight of the barrier. It falls as the prices become more exact.
    barrier: f64,
    bound: Option<Bound>,
    rounds_left: usize,
    /// Entries that the scan may visit before the next round.
    pause: usize,
}

impl Pricing {
    /// Prices the agents nearest to `neck`. Left of them, the message is assumed to come for free.
    pub fn new(roster: &Roster, source: i128, neck: &Entry, agents: usize) -> Self {
        let mut useful = roster.by_right().iter().rev().copied().filter(|&rank| {
            roster.helps_at(rank, neck.q)
                && roster.reach(rank).right > source
                && !neck.spent.contains(&rank)
        });
        let mut ranks: Vec<_> = useful.by_ref().take(agents).collect();
        let source = useful.next().map_or(source, |rank| roster.reach(rank).right);
        radsort::sort(&mut ranks);
        let reaches: Vec<_> = ranks.iter().map(|&rank| roster.reach(rank)).collect();
        // An agent that can do all that another can is worth more. Knowing it saves rounds.
        let covers = |a: usize, b: usize| {
            reaches[a].left < reaches[b].left && reaches[a].right >= reaches[b].right.min(neck.q)
        };
        let dearer = (0..ranks.len()).filter_map(|b| Some(((0..b).rfind(|&a| covers(a, b))?, b)));
        Self {
            centre: Centre::new(ranks.len(), dearer),
            ranks,
            stretch: Stretch { source, target: neck.q, reaches },
            barrier: 1e-3,
            bound: None,
            rounds_left: MOST_ROUNDS,
            pause: 0,
        }
    }

    /// Whether the scan has come to a new neck, from which prices would be better.
    pub fn is_behind(&self, neck: &Entry) -> bool {
        neck.q < self.stretch.target
    }

    pub fn bound(&self) -> Option<&Bound> {
        self.bound.as_ref()
    }

    /// Called for each entry, this now and then improves the prices, so that neither they nor the
    /// scan can hold up the other for long. Returns the bound once, when it has become final.
    pub fn take_turn(
        &mut self,
        entry: &Entry,
        budget: &mut Budget,
    ) -> Result<Option<&Bound>, Limit> {
        self.pause = self.pause.saturating_sub(1);
        if self.pause > 0 || self.rounds_left == 0 || entry.q <= self.stretch.source {
            return Ok(None);
        }
        let goes_on = self.improve(budget)? && self.centre.recentre(self.barrier).is_some();
        self.rounds_left = if goes_on { self.rounds_left - 1 } else { 0 };
        Ok(self.bound.as_ref().filter(|_| self.rounds_left == 0))
    }

    /// Finds a route below the floor, or else a new bound. Tells whether more rounds could help.
    ///
    /// Fine stairs are many, so each set is pruned by a coarser one from the other end.
    fn improve(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        let prices: Vec<_> =
            self.centre.prices().iter().map(|price| (price * WHOLE) as Price + 1).collect();
        let share = |cost: Price| cost as f64 / WHOLE;
        let (floor, room) = (self.centre.floor(), 30.0 * self.barrier);
        let mut grain = WHOLE as Price / 256;
        let mut coarser = None;
        loop {
            budget.check(0)?;
            let Some(stairs) = Stairs::climb(&self.stretch, &prices, grain, coarser.as_ref())
            else {
                return Ok(false);
            };
            self.pause += stairs.len() / STAIRS_PER_ENTRY + 1;
            let cheapest = stairs.cheapest();
            let least = cheapest.as_ref().map_or(f64::INFINITY, |&(least, _)| share(least));
            if let Some((_, route)) = &cheapest {
                let cost = share(route.iter().map(|&agent| prices[agent]).sum());
                if cost < f64::midpoint(floor, least) {
                    self.centre.add_route(route, room);
                    return Ok(true);
                }
            }
            if stairs.is_forward() && (least >= floor - room || grain == 0) {
                self.bound = Some(Bound {
                    agents: self.ranks.iter().copied().zip(prices).collect(),
                    from_source: stairs,
                });
                // This is the most by which a weaker barrier could raise the floor.
                let gain = self.barrier * self.centre.constraint_count() as f64;
                self.barrier /= 4.0;
                return Ok(cheapest.is_some()
                    && gain > (1.0 - least) / 4.0
                    && self.barrier > 1e-12);
            }
            grain /= 4;
            coarser = Some(stairs);
        }
    }
}
