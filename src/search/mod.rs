//! The sparse scan: the paper's scan from t back to s, without the entries that cannot matter.
//!
//! An entry `(q, spent)` says that a message at `q` can be delivered, and that the way to do it
//! spends these agents among those that could still work left of `q`. Entries are taken from large
//! `q` to small. An agent extends one only to the earliest point from which it can reach `q`: a
//! later pick-up spends the same agent for less, so the coordinates' size plays no part.
//!
//! Three rules drop entries, each with its proof beside it: [`active::ActiveAgents::worth_trying`],
//! [`frontier::Frontier::better_than`] and [`prices::Bound::rules_out`]. Two more thin out the
//! agents of a hard line: [`stops`] and [`teams`]. Near [`ties`] are rounded. This file decides
//! where a scan must be complete, and where a quick dive will do. Where all that takes too long for
//! a line of few agents, a [`series`] of searches turns to the table over [`subsets`].

mod active;
mod frontier;
mod partial_route;
mod prices;
mod rank_set;
mod scan;
mod series;
mod solve;
mod sorted;
mod stops;
pub(crate) mod subsets;
mod teams;
mod ties;
#[cfg(feature = "wasm")]
pub(crate) mod trace;

use frontier::Entry;
use partial_route::PartialRoute;
use scan::{Halt, Pass, Scanner};
pub(crate) use series::Series;
pub use solve::solve;
#[cfg(feature = "wasm")]
pub(crate) use solve::solve_with;
use sorted::{Rank, SortedAgents};
use subsets::Direction;
use ties::Rounded;

use crate::base::budget::{Budget, Limit};
use crate::model::{
    instance::Instance,
    line::{Line, Reach},
};
use crate::paper::normalize::Turn;

/// When the search changes its tactics. No verdict depends on these, only the time it takes.
#[derive(Debug, Clone, Copy)]
struct Tuning {
    /// How many agents on either side of an obstacle are first searched completely.
    first_window: usize,
    /// When this many entries wait, the line counts as hard, and prices are sought.
    pricing_threshold: usize,
    /// If this many wait despite the prices, they have failed, and a beam is tried.
    beam_threshold: usize,
    /// The same where a complete scan would settle the route, which a beam cannot.
    settling_beam_threshold: usize,
    /// The cost of a round of pricing grows with the cube of this.
    priced_agents: usize,
    beam_width: usize,
    /// How many stretches of [`stops`] are kept apart.
    stop_detail: usize,
    /// How often [`stops`] may try an agent at a stretch before it gives up precision: this often,
    /// plus `stop_work_per_agent` for each agent of the line.
    stop_work: usize,
    stop_work_per_agent: usize,
    /// [`ties`] rounds teams of more agents than this, and splits off less than one in so many.
    least_team: usize,
    /// A hard line is searched with this much effort, about 20 ms, however small its table would be.
    least_effort: u64,
}

const TUNING: Tuning = Tuning {
    first_window: 16,
    pricing_threshold: 1024,
    beam_threshold: 4096,
    settling_beam_threshold: 49_152,
    priced_agents: 96,
    beam_width: 1024,
    stop_detail: 64,
    stop_work: 1 << 20,
    stop_work_per_agent: 16,
    least_team: 3,
    least_effort: 100_000,
};

/// The agents of a line, sorted once for any number of searches.
pub(crate) struct Search {
    sorted: SortedAgents,
    tuning: Tuning,
}

impl Search {
    pub fn new(line: Line) -> Self {
        Self { sorted: SortedAgents::of(line), tuning: TUNING }
    }

    /// Gives one agent another reach.
    pub fn change(&mut self, agent: usize, reach: Reach) {
        self.sorted.change(agent, reach);
    }

    /// The agents' reaches, in the order of their left ends.
    pub fn reaches(&self) -> &[Reach] {
        self.sorted.reaches()
    }

    /// The same line with only some of its agents.
    pub fn among(&self, is_kept: &dyn Fn(Turn) -> bool) -> Self {
        let sorted = &self.sorted;
        let ranks = 0..sorted.by_right().len() as Rank;
        let kept = ranks.filter(|&rank| is_kept((sorted.agent(rank), sorted.reach(rank))));
        let (reaches, agents) =
            kept.map(|rank| (sorted.reach(rank), sorted.agent(rank) as u32)).unzip();
        Self { sorted: SortedAgents::new(reaches, agents), ..*self }
    }

    /// An order of agents that brings the message from `source` to `target`, if there is one.
    pub fn run(
        &self,
        source: i128,
        target: i128,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Turn>>, Limit> {
        Series::new(self, Direction::Forward).run(source, target, budget)
    }

    #[inline(always)]
    fn turn(&self, rank: Rank) -> Turn {
        (self.sorted.agent(rank), self.sorted.reach(rank))
    }

    /// Most lines are done before many entries wait. The others are hard, and halt this pass.
    fn first_pass(
        &self,
        source: i128,
        target: i128,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Turn>>, Halt> {
        let scanner = Scanner::new(&self.sorted, self.tuning, Pass::First, budget);
        let partial = cross(scanner, source, target)?;
        Ok(partial.map(|partial| partial.route().map(|rank| self.turn(rank)).collect()))
    }

    /// Starts again on a hard line, with only the `few` agents that can matter, and with prices.
    fn second_pass(
        &self,
        few: &SortedAgents,
        source: i128,
        target: i128,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Rank>>, Limit> {
        let route = match ties::decide(few, source, target, self.tuning, budget)? {
            Rounded::Route(route) => Some(route),
            Rounded::NoRoute => None,
            Rounded::Undecided => {
                match cross(Scanner::new(few, self.tuning, Pass::Second, budget), source, target) {
                    Ok(partial) => partial.map(|partial| partial.route().collect()),
                    Err(Halt::Limit(limit)) => return Err(limit),
                    Err(Halt::Hard) => unreachable!("only the first pass halts on a hard line"),
                }
            }
        };
        Ok(route.map(|route| route.into_iter().map(|rank| few.agent(rank) as Rank).collect()))
    }

    /// The agents that can matter. Each is named by its rank among all agents.
    ///
    /// Shorter ranges make fewer stops, so the agents at stops are sought again after shortening.
    fn thinned(&self, source: i128, target: i128) -> SortedAgents {
        let at_stops = |sorted: &SortedAgents| -> (Vec<_>, Vec<_>) {
            let ranks = stops::agents_at_stops(sorted, source, target, self.tuning);
            ranks.into_iter().map(|rank| (sorted.reach(rank), rank)).unzip()
        };
        let (mut reaches, ranks) = at_stops(&self.sorted);
        teams::shorten(&mut reaches, source);
        let shortened = SortedAgents::new(reaches, ranks);
        let (reaches, ranks) = at_stops(&shortened);
        SortedAgents::new(
            reaches,
            ranks.into_iter().map(|rank| shortened.agent(rank) as Rank).collect(),
        )
    }
}

/// A route that gets from the target to the source, if there is one.
///
/// Most of a line is easy, so the search dives: it always takes the weakest agent. Where that gets
/// stuck, it backs up and scans a window around the obstacle completely. Either the scan gets past,
/// or the window cannot be crossed even with all its agents unspent, and then neither can the line.
/// If neither holds, the window doubles, until it reaches the part of the route that is settled.
fn cross(mut scanner: Scanner, source: i128, target: i128) -> Result<Option<PartialRoute>, Halt> {
    let Scanner { sorted, tuning, .. } = scanner;
    let mut partial = PartialRoute::new(target);
    let mut window = tuning.first_window;
    loop {
        scanner.dive(&mut partial, source)?;
        let obstacle = partial.end.q;
        if obstacle <= source {
            return Ok(Some(partial));
        }
        let route = loop {
            let (left, right) = sorted.window(obstacle, window);
            let left = left.max(source);
            partial.cut_back_to(right);
            let would_settle = partial.is_settled() && left > source;
            let beam_threshold =
                if would_settle { tuning.settling_beam_threshold } else { tuning.beam_threshold };
            if let Some(route) = scanner.scan(&partial.end, left, beam_threshold)? {
                break route;
            }
            if partial.is_settled()
                || scanner.scan(&Entry::at(partial.end.q), left, beam_threshold)?.is_none()
            {
                return Ok(None);
            }
            window *= 2;
        };
        scanner.follow(&mut partial, &route);
    }
}

/// The bare verdict, for those who ask about many variants of an instance.
pub(crate) fn delivers(instance: &Instance, budget: &mut Budget) -> Result<bool, Limit> {
    budget.check(0)?;
    let line = Line::of(instance);
    Ok(Search::new(line).run(0, line.target, budget)?.is_some())
}

#[cfg(test)]
mod tests;
