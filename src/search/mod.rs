//! The sparse scan: the paper's scan from t back to s, without the entries that cannot matter.
//!
//! An entry `(q, spent)` says that a message at `q` can be delivered, and that the way to do it
//! spends these agents among those that could still work left of `q`. Entries are taken from large
//! `q` to small. An agent extends one only to the earliest point from which it can reach `q`: a
//! later pick-up spends the same agent for less, so the coordinates' size plays no part.
//!
//! Three rules drop entries, each with its proof beside it: [`released::Released::worth_trying`],
//! [`frontier::Frontier::better_than`] and [`prices::Bound::rules_out`]. This file decides where a scan must
//! be complete, and where a quick dive will do.

mod frontier;
mod prices;
mod ranks;
mod released;
mod roster;
mod scan;
mod solve;
#[cfg(feature = "wasm")]
pub(crate) mod trace;
mod trunk;

use frontier::Entry;
use roster::Roster;
use scan::Scanner;
pub use solve::solve;
use trunk::Trunk;

use crate::base::budget::{Budget, Limit};
use crate::model::{instance::Instance, line::Line};
use crate::paper::normalize::Turn;

/// When the search changes its tactics. No verdict depends on these, only the time it takes.
#[derive(Clone, Copy)]
struct Tuning {
    /// How many agents on either side of an obstacle are first searched completely.
    first_window: usize,
    /// Prices are sought when this many entries wait.
    crowd: usize,
    /// The cost of a round of pricing grows with the cube of this.
    priced_agents: usize,
    beam_width: usize,
}

const TUNING: Tuning =
    Tuning { first_window: 16, crowd: 4096, priced_agents: 96, beam_width: 1024 };

/// The agents of a line, sorted once for any number of searches.
pub(crate) struct Search {
    roster: Roster,
    tuning: Tuning,
}

impl Search {
    pub fn new(line: Line) -> Self {
        Self { roster: Roster::of(line), tuning: TUNING }
    }

    /// An order of agents that brings the message from `source` to `target`, if there is one.
    ///
    /// Most of a line is easy, so the search dives: it always takes the weakest agent. Where that
    /// gets stuck, it backs up and scans a window around the obstacle completely. Either the scan
    /// gets past, or the window cannot be crossed even with all its agents unspent, and then neither
    /// can the line. If neither holds, the window doubles, until it reaches the target.
    pub fn run(
        &self,
        source: i128,
        target: i128,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Turn>>, Limit> {
        let roster = &self.roster;
        let mut scanner = Scanner::new(roster, self.tuning, budget);
        let mut trunk = Trunk::new(target);
        let mut window = self.tuning.first_window;
        loop {
            scanner.dive(&mut trunk, source)?;
            let obstacle = trunk.end.q;
            if obstacle <= source {
                return Ok(Some(trunk.turns(roster)));
            }
            let route = loop {
                let (left, right) = roster.window(obstacle, window);
                let left = left.max(source);
                trunk.cut_back_to(right);
                if let Some(route) = scanner.scan(&trunk.end, left)? {
                    break route;
                }
                if trunk.is_empty() || scanner.scan(&Entry::at(trunk.end.q), left)?.is_none() {
                    return Ok(None);
                }
                window *= 2;
            };
            route.into_iter().rev().for_each(|rank| trunk.push(roster, rank));
        }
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
