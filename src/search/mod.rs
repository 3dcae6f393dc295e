//! The sparse scan: the paper's scan from t back to s, without the entries that cannot matter.
//!
//! An entry `(q, spent)` says that a message at `q` can be delivered, and that the way to do it
//! spends these agents among those that could still work left of `q`. Entries are taken from large
//! `q` to small. An agent extends one only to the earliest point from which it can reach `q`: a
//! later pick-up spends the same agent for less, so the coordinates' size plays no part.
//!
//! Three rules drop entries, each with its proof beside it: [`Released::worth_trying`],
//! [`Frontier::better_than`] and [`prices::Bound::rules_out`]. This file decides where a scan must
//! be complete, and where a quick dive will do.

mod frontier;
mod prices;
mod ranks;
mod released;
mod roster;
mod scan;
#[cfg(feature = "wasm")]
pub(crate) mod trace;

use frontier::Entry;
use roster::{Rank, Roster};
use scan::{Outcome, Scanner};

use crate::{
    budget::{Budget, Limit},
    line::Line,
};

/// When the search changes its tactics. No verdict depends on these, only the time it takes.
#[derive(Clone, Copy)]
struct Tuning {
    /// A dive stops branching when this many entries wait.
    dive_width: usize,
    /// How many agents on either side of an obstacle are first searched completely.
    first_window: usize,
    /// Prices are sought when this many entries wait.
    crowd: usize,
    /// The cost of a round of pricing grows with the cube of this.
    priced_agents: usize,
    beam_width: usize,
}

const TUNING: Tuning =
    Tuning { dive_width: 4, first_window: 16, crowd: 4096, priced_agents: 96, beam_width: 1024 };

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
    /// Most of a line is easy, so the search dives: it tries few alternatives. Where the dive gets
    /// stuck, it backs up and scans a window around the obstacle completely. Either that gets past,
    /// or the window cannot be crossed even with all its agents fresh, and then neither can the
    /// line. If neither holds, the window doubles, until it is the whole line.
    pub fn run(
        &self,
        source: i128,
        target: i128,
        budget: &mut Budget,
    ) -> Result<Option<Vec<usize>>, Limit> {
        if target <= source {
            return Ok(Some(Vec::new()));
        }
        let roster = &self.roster;
        let mut scanner = Scanner::new(roster, self.tuning, budget);
        let mut trunk = Trunk { start: Entry::at(target), legs: Vec::new() };
        let (mut obstacle, mut complete_to) = (target, target);
        let mut window = self.tuning.first_window;
        loop {
            match scanner.scan(trunk.end(), source, complete_to)? {
                Outcome::Delivered(route) => {
                    let ranks =
                        route.into_iter().chain(trunk.legs.iter().rev().map(|&(rank, _)| rank));
                    return Ok(Some(ranks.map(|rank| roster.agent(rank)).collect()));
                }
                Outcome::GaveUp(route) => {
                    trunk.grow(roster, &route);
                    obstacle = trunk.end().q;
                }
                Outcome::Impossible if trunk.legs.is_empty() => return Ok(None),
                Outcome::Impossible => {
                    if !scanner.can_cross(source.max(complete_to), trunk.end().q)? {
                        return Ok(None);
                    }
                    window *= 2;
                }
            }
            let (left, right) = roster.window(obstacle, window);
            trunk.cut_back_to(right);
            complete_to = left;
        }
    }
}

/// The route from the target that the search has settled on for now.
struct Trunk {
    start: Entry,
    /// Each agent with the entry that it leads to.
    legs: Vec<(Rank, Entry)>,
}

impl Trunk {
    fn end(&self) -> &Entry {
        self.legs.last().map_or(&self.start, |(_, entry)| entry)
    }

    /// `route` leads to the end of the trunk.
    fn grow(&mut self, roster: &Roster, route: &[Rank]) {
        for &rank in route.iter().rev() {
            self.legs.push((rank, self.end().extended(roster, rank)));
        }
    }

    fn cut_back_to(&mut self, q: i128) {
        self.legs.truncate(self.legs.partition_point(|(_, entry)| entry.q >= q));
    }
}

#[cfg(test)]
mod tests;
