//! A bound from prices on the agents, for stretches where too many entries survive the other rules.
//!
//! Give each agent a price, and let a route use an agent as often as it likes, paying each time.
//! Cheapest routes are then easy to find. A real route uses each agent at most once, so it costs no
//! more than the agents that are available to it. That holds for any prices. Good ones are found by
//! column generation, with a column for each route: [`pareto`] finds a route that is too cheap, and
//! the [`master`] problem moves the prices against it.

mod bound;
mod cholesky;
mod master;
mod pareto;
mod shapes;

use std::{iter, mem};

pub(super) use bound::Bound;
use master::MasterProblem;
use pareto::{ParetoFront, Price, Stretch};
use shapes::Shapes;

use super::{
    frontier::Entry,
    sorted::{Rank, SortedAgents},
    teams,
};
use crate::base::budget::{Budget, Limit};

const MOST_ROUNDS: usize = 600;
/// What the prices add up to, as whole numbers.
const WHOLE: f64 = (1_u64 << 50) as f64;
/// The scan visits one entry for this many Pareto points, which gives pricing most of the time.
const POINTS_PER_ENTRY: usize = 128;
/// This many Pareto points are one unit of [`Budget::effort`].
const POINTS_PER_EFFORT: usize = 2;

/// Which prices are sought.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scope {
    /// Convex ones, for the agents that get past this point. They are found soon, and mostly suffice.
    Near { edge: i128 },
    /// Any, for as many agents as possible.
    Wide,
}

/// The search for good prices, for the entries that stem from one entry.
pub(super) struct Pricing {
    ranks: Vec<Rank>,
    stretch: Stretch,
    scope: Scope,
    shapes: Shapes,
    master: MasterProblem,
    /// The weight of the barrier. It falls as the prices become more exact.
    barrier: f64,
    bound: Option<Bound>,
    rounds_left: usize,
    /// Entries that the scan may visit before the next round.
    pause: usize,
    has_given_up: bool,
}

impl Pricing {
    /// Prices the agents nearest to `ancestor`. Left of them, the message comes for free.
    pub fn new(
        sorted: &SortedAgents,
        source: i128,
        ancestor: &Entry,
        agents: usize,
        scope: Scope,
    ) -> Self {
        let (edge, are_alike): (_, fn(&_, &_) -> _) = match scope {
            Scope::Near { edge } => (edge, teams::are_alike),
            Scope::Wide => (source, |_, _| false),
        };
        let is_useful = |&rank: &Rank| {
            sorted.helps_at(rank, ancestor.q)
                && sorted.reach(rank).right > source
                && !ancestor.spent.contains(&rank)
        };
        let mut useful = sorted.by_right().iter().rev().copied().filter(is_useful).peekable();
        let near = iter::from_fn(|| useful.next_if(|&rank| sorted.reach(rank).right > edge));
        let mut ranks: Vec<_> = near.take(agents).collect();
        let source = useful.next().map_or(source, |rank| sorted.reach(rank).right);
        ranks.sort_unstable();
        let reaches: Vec<_> = ranks.iter().map(|&rank| sorted.reach(rank)).collect();
        let shapes = Shapes::of(&reaches, are_alike);
        // An agent that can do all that another can is worth more. Knowing it saves rounds.
        let covers = |a: usize, b: usize| {
            shapes.owner(a).zip(shapes.owner(b)).is_some_and(|(a, b)| {
                reaches[a].left < reaches[b].left
                    && reaches[a].right >= reaches[b].right.min(ancestor.q)
            })
        };
        let costlier =
            (0..shapes.len()).filter_map(|b| Some(((0..b).rfind(|&a| covers(a, b))?, b)));
        Self {
            master: MasterProblem::new(shapes.len(), costlier),
            scope,
            shapes,
            ranks,
            stretch: Stretch { source, target: ancestor.q, reaches },
            barrier: 1e-3,
            bound: None,
            rounds_left: MOST_ROUNDS,
            pause: 0,
            has_given_up: false,
        }
    }

    /// Whether the scan has come to a new ancestor, from which prices would be better.
    pub fn is_behind(&self, ancestor: &Entry) -> bool {
        ancestor.q < self.stretch.target
    }

    pub fn bound(&self) -> Option<&Bound> {
        self.bound.as_ref()
    }

    /// Goes on to the wide scope, if this is not it. The old bound serves until there is a new one.
    pub fn widen(&mut self, price: impl FnOnce(Scope) -> Self) {
        if self.scope != Scope::Wide {
            *self = Self { bound: self.bound.take(), ..price(Scope::Wide) };
        }
    }

    /// Whether these prices can do no more for the scan at `entry`. This is said only once.
    pub fn gives_up(&mut self, entry: &Entry) -> bool {
        self.is_over(entry) && !mem::replace(&mut self.has_given_up, true)
    }

    fn is_over(&self, entry: &Entry) -> bool {
        self.rounds_left == 0 || entry.q <= self.stretch.source
    }

    /// Called for each entry while many wait, this now and then improves the prices, so that neither
    /// they nor the scan can hold up the other for long. Returns the bound when it is new.
    pub fn take_turn(
        &mut self,
        entry: &Entry,
        budget: &mut Budget,
    ) -> Result<Option<&Bound>, Limit> {
        self.pause = self.pause.saturating_sub(1);
        if self.pause > 0 || self.is_over(entry) {
            return Ok(None);
        }
        let barrier = self.barrier;
        let goes_on = self.improve(budget)? && self.master.solve(self.barrier).is_some();
        self.rounds_left = if goes_on { self.rounds_left - 1 } else { 0 };
        // The barrier falls with each new bound.
        Ok(self.bound().filter(|_| self.barrier < barrier))
    }

    /// Finds a route below the floor, or else a new bound. Tells whether more rounds could help.
    ///
    /// A fine Pareto front has many points, so each is pruned by a coarser one from the other end.
    fn improve(&mut self, budget: &mut Budget) -> Result<bool, Limit> {
        let prices = self.shapes.prices(self.master.prices());
        let prices: Vec<_> = prices.iter().map(|price| (price * WHOLE) as Price + 1).collect();
        let share = |cost: Price| cost as f64 / WHOLE;
        let (floor, room) = (self.master.floor(), 30.0 * self.barrier);
        let mut tolerance = WHOLE as Price / 256;
        let mut coarser = None;
        loop {
            budget.check(0)?;
            let Some(front) =
                ParetoFront::build(&self.stretch, &prices, tolerance, coarser.as_ref())
            else {
                return Ok(false);
            };
            self.pause += front.len() / POINTS_PER_ENTRY + 1;
            budget.charge(front.len() / POINTS_PER_EFFORT + self.master.constraint_count());
            let cheapest = front.cheapest();
            let least = cheapest.as_ref().map_or(f64::INFINITY, |&(least, _)| share(least));
            if let Some((_, route)) = &cheapest {
                let cost = share(route.iter().map(|&agent| prices[agent]).sum());
                if cost < f64::midpoint(floor, least) {
                    self.master.add_route(self.shapes.costs(route), room);
                    return Ok(true);
                }
            }
            if front.is_forward() && (least >= floor - room || tolerance == 0) {
                self.bound = Some(Bound::new(&self.ranks, &prices, front));
                // This is the most by which a weaker barrier could raise the floor.
                let gain = self.barrier * self.master.constraint_count() as f64;
                self.barrier /= 4.0;
                return Ok(cheapest.is_some()
                    && gain > (1.0 - least) / 4.0
                    && self.barrier > 1e-12);
            }
            tolerance /= 4;
            coarser = Some(front);
        }
    }
}
