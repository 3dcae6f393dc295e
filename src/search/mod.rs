//! The sparse scan: the paper's scan from t back to s, without the entries that cannot matter.
//!
//! An entry `(q, spent)` says that a message at `q` can be delivered, and that the way to do it
//! spends these agents among those that could still work left of `q`. Entries are taken from large
//! `q` to small. An agent extends one only to the earliest point from which it can reach `q`: a
//! later pick-up spends the same agent for less, so the coordinates' size plays no part.
//!
//! Three rules drop entries, each with its proof beside it: [`released::Released::worth_trying`],
//! [`frontier::Frontier::better_than`] and [`prices::Bound::rules_out`]. Two more thin out the
//! agents of a hard line: [`stops`] and [`teams`]. This file decides where a scan must be complete,
//! and where a quick dive will do.

mod frontier;
mod prices;
mod ranks;
mod released;
mod roster;
mod scan;
mod solve;
mod stops;
mod teams;
#[cfg(feature = "wasm")]
pub(crate) mod trace;
mod trunk;

use frontier::Entry;
use roster::{Rank, Roster};
use scan::{Halt, Pass, Scanner};
pub use solve::solve;
#[cfg(feature = "wasm")]
pub(crate) use solve::solve_with;
use trunk::Trunk;

use crate::base::budget::{Budget, Limit};
use crate::model::{instance::Instance, line::Line};
use crate::paper::normalize::Turn;

/// When the search changes its tactics. No verdict depends on these, only the time it takes.
#[derive(Debug, Clone, Copy)]
struct Tuning {
    /// How many agents on either side of an obstacle are first searched completely.
    first_window: usize,
    /// When this many entries wait, the line counts as hard, and prices are sought.
    crowd: usize,
    /// Prices have failed if this many wait despite them.
    throng: usize,
    /// The same where a complete scan would settle the trunk, which a beam cannot.
    settling_throng: usize,
    /// The cost of a round of pricing grows with the cube of this.
    priced_agents: usize,
    beam_width: usize,
    /// How many stretches of [`stops`] are kept apart.
    stop_detail: usize,
    /// How often [`stops`] may try an agent at a stretch before it gives up precision: this often,
    /// plus `stop_work_per_agent` for each agent of the line.
    stop_work: usize,
    stop_work_per_agent: usize,
}

const TUNING: Tuning = Tuning {
    first_window: 16,
    crowd: 1024,
    throng: 4096,
    settling_throng: 49_152,
    priced_agents: 96,
    beam_width: 1024,
    stop_detail: 64,
    stop_work: 1 << 20,
    stop_work_per_agent: 16,
};

/// The agents of a line, sorted once for any number of searches.
pub(crate) struct Search {
    roster: Roster,
    tuning: Tuning,
}

impl Search {
    pub fn new(line: Line) -> Self {
        Self { roster: Roster::of(line), tuning: TUNING }
    }

    /// Catches up with a line on which only this agent has changed.
    #[cfg(feature = "wasm")]
    pub fn update(&mut self, line: Line, agent: usize) {
        self.roster.change(agent, line.reach(agent));
    }

    /// An order of agents that brings the message from `source` to `target`, if there is one.
    ///
    /// Most lines are done before entries crowd. On the others it pays to start again, without the
    /// agents and the parts of their ranges that cannot matter, and with prices.
    pub fn run(
        &self,
        source: i128,
        target: i128,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Turn>>, Limit> {
        let Self { ref roster, tuning } = *self;
        let turn = |rank| (roster.agent(rank), roster.reach(rank));
        match cross(Scanner::new(roster, tuning, Pass::First, budget), source, target) {
            Ok(trunk) => return Ok(trunk.map(|trunk| trunk.route().map(turn).collect())),
            Err(Halt::Limit(limit)) => return Err(limit),
            Err(Halt::Hard) => {}
        }
        let few = self.thinned(source, target);
        let turn = |rank| turn(few.agent(rank) as Rank);
        match cross(Scanner::new(&few, tuning, Pass::Second, budget), source, target) {
            Ok(trunk) => Ok(trunk.map(|trunk| trunk.route().map(turn).collect())),
            Err(Halt::Limit(limit)) => Err(limit),
            Err(Halt::Hard) => unreachable!("only the first pass halts on a hard line"),
        }
    }

    /// The agents that can matter. This roster names each by its rank in the whole one.
    ///
    /// Shorter ranges make fewer stops, so the agents at stops are sought again after shortening.
    fn thinned(&self, source: i128, target: i128) -> Roster {
        let at_stops = |roster: &Roster| -> (Vec<_>, Vec<_>) {
            let ranks = stops::agents_at_stops(roster, source, target, self.tuning);
            ranks.into_iter().map(|rank| (roster.reach(rank), rank)).unzip()
        };
        let (mut reaches, ranks) = at_stops(&self.roster);
        teams::shorten(&mut reaches, source);
        let shortened = Roster::new(reaches, ranks);
        let (reaches, ranks) = at_stops(&shortened);
        Roster::new(reaches, ranks.into_iter().map(|rank| shortened.agent(rank) as Rank).collect())
    }
}

/// A trunk that gets from the target to the source, if there is one.
///
/// Most of a line is easy, so the search dives: it always takes the weakest agent. Where that gets
/// stuck, it backs up and scans a window around the obstacle completely. Either the scan gets past,
/// or the window cannot be crossed even with all its agents unspent, and then neither can the line.
/// If neither holds, the window doubles, until it reaches the part of the trunk that is settled.
fn cross(mut scanner: Scanner, source: i128, target: i128) -> Result<Option<Trunk>, Halt> {
    let Scanner { roster, tuning, .. } = scanner;
    let mut trunk = Trunk::new(target);
    let mut window = tuning.first_window;
    loop {
        scanner.dive(&mut trunk, source)?;
        let obstacle = trunk.end.q;
        if obstacle <= source {
            return Ok(Some(trunk));
        }
        let route = loop {
            let (left, right) = roster.window(obstacle, window);
            let left = left.max(source);
            trunk.cut_back_to(right);
            let would_settle = trunk.is_settled() && left > source;
            let throng = if would_settle { tuning.settling_throng } else { tuning.throng };
            if let Some(route) = scanner.scan(&trunk.end, left, throng)? {
                break route;
            }
            if trunk.is_settled() || scanner.scan(&Entry::at(trunk.end.q), left, throng)?.is_none()
            {
                return Ok(None);
            }
            window *= 2;
        };
        scanner.follow(&mut trunk, &route);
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
