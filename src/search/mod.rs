//! The sparse scan: the paper's scan from t back to s, without the entries that cannot matter.
//!
//! An entry `(q, spent)` says that a message at `q` can be delivered, and that the way to do it
//! spends these agents among those that could still work left of `q`. Entries are taken from large
//! `q` to small. An agent extends one only to the earliest point from which it can reach `q`: a
//! later pick-up spends the same agent for less, so the coordinates' size plays no part.

mod frontier;
mod roster;

use frontier::{Entry, Frontier};
use roster::{Rank, Released, Roster};

use crate::{
    budget::{Budget, Limit},
    line::{Line, need},
};

/// The agents of a line, sorted once for any number of searches.
pub(crate) struct Search {
    roster: Roster,
}

impl Search {
    pub fn new(line: Line) -> Self {
        Self { roster: Roster::of(line) }
    }

    /// An order of agents that brings the message from `source` to `target`, if there is one.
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
        let mut released = Released::new(roster);
        let mut frontier = Frontier::new(roster, target);
        while let Some(entry) = frontier.pop() {
            budget.spend(|| frontier.bytes())?;
            if frontier.beats(&entry) {
                continue;
            }
            released.advance_to(entry.q);
            for rank in worth_trying(roster, &released, &entry) {
                let q = need(roster.left(rank), entry.q);
                if q <= source {
                    let ranks = std::iter::once(rank).chain(frontier.route(&entry));
                    return Ok(Some(ranks.map(|rank| roster.agent(rank)).collect()));
                }
                frontier.extend(&entry, rank, q);
            }
        }
        Ok(None)
    }
}

/// The agents with which to extend an entry: the weakest one available, and stronger ones only
/// while that could pay.
///
/// Take a solution that extends the entry with a stronger agent `b`, to `q_b`, and move the weakest
/// agent `w` to the front of it. If it never used `w`, that can only help. Otherwise `w` trades
/// places with the agents before it, and for two released agents the weaker one first always ends
/// at least as far left. So only an agent weaker than `w` can be in the way. Such an agent is not
/// released yet, and is of use only if it can walk left of `q_b`. Without one, `b` is not needed.
fn worth_trying<'a>(
    roster: &'a Roster,
    released: &'a Released,
    entry: &'a Entry,
) -> impl Iterator<Item = Rank> + 'a {
    let mut available = released.weakest_first().filter(|rank| !entry.spent.contains(rank));
    let weakest = available.next();
    let rival = weakest.and_then(|weakest| released.next_unreleased(weakest));
    let mut previous = weakest.map(|rank| roster.left(rank));
    let stronger = available
        .take_while(move |&rank| {
            rival.is_some_and(|rival| roster.helps_at(rival, need(roster.left(rank), entry.q)))
        })
        // Released agents with the same left end are interchangeable.
        .filter(move |&rank| previous.replace(roster.left(rank)) != Some(roster.left(rank)));
    weakest.into_iter().chain(stronger)
}
