//! One pass from an entry towards the source.

use super::{
    Tuning,
    frontier::{Entry, EntryId, Frontier},
    prices::{Bound, Pricing},
    released::Released,
    roster::{Rank, Roster},
};
use crate::budget::{Budget, Limit};

/// Routes list agents in the order in which they move, up to the scan's first entry.
pub(super) enum Outcome {
    Delivered(Vec<Rank>),
    /// Nothing completes the first entry.
    Impossible,
    /// No way was found, but some were not tried. This route got furthest.
    GaveUp(Vec<Rank>),
}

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

    /// Whether the message can get from `source` to `target` with every agent unspent.
    pub fn can_cross(&mut self, source: i128, target: i128) -> Result<bool, Limit> {
        let outcome = match self.scan(&Entry::at(target), source, target)? {
            Outcome::GaveUp(_) => self.scan(&Entry::at(target), source, source)?,
            outcome => outcome,
        };
        Ok(matches!(outcome, Outcome::Delivered(_)))
    }

    /// Tries everything that could matter right of `complete_to`, and dives from there on.
    pub fn scan(
        &mut self,
        start: &Entry,
        source: i128,
        complete_to: i128,
    ) -> Result<Outcome, Limit> {
        let mut frontier = Frontier::new(self.roster, start);
        // The last entry that all others stem from.
        let mut neck = Entry { id: 0, ..start.clone() };
        let mut pricing: Option<Pricing> = None;
        let (mut is_complete, mut last) = (true, 0);
        while let Some(entry) = frontier.pop() {
            self.budget.spend(|| frontier.bytes())?;
            last = entry.id;
            if frontier.len() == 0 {
                neck.clone_from(&entry);
            }
            if frontier.len() >= self.tuning.crowd && entry.q > complete_to {
                if pricing.as_ref().is_none_or(|pricing| pricing.is_behind(&neck)) {
                    pricing =
                        Some(Pricing::new(self.roster, source, &neck, self.tuning.priced_agents));
                }
                if let Some(pricing) = &mut pricing
                    && let Some(bound) = pricing.take_turn(&entry, self.budget)?
                    && let Some(route) = self.beam(&neck, source, bound)?
                {
                    return Ok(Outcome::Delivered(
                        route.into_iter().chain(frontier.route(neck.id)).collect(),
                    ));
                }
            }
            let bound = pricing.as_ref().and_then(Pricing::bound);
            let may_branch = entry.q > complete_to || frontier.len() + 1 < self.tuning.dive_width;
            match self.visit(&mut frontier, &entry, source, bound, may_branch) {
                Visit::Delivered(route) => return Ok(Outcome::Delivered(route)),
                Visit::CutShort => is_complete = false,
                Visit::Complete => {}
            }
        }
        Ok(if is_complete {
            Outcome::Impossible
        } else {
            Outcome::GaveUp(frontier.route(last).collect())
        })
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
        let mut frontier = Frontier::new(self.roster, start);
        while let Some(entry) = frontier.pop() {
            self.budget.spend(|| frontier.bytes())?;
            if let Visit::Delivered(route) =
                self.visit(&mut frontier, &entry, source, Some(bound), true)
            {
                return Ok(Some(route));
            }
            if frontier.len() > 2 * width {
                frontier.keep_best(width, |entry| bound.margin(self.roster, entry));
            }
        }
        Ok(None)
    }

    /// Drops an entry, or extends it.
    #[inline]
    fn visit(
        &mut self,
        frontier: &mut Frontier,
        entry: &Entry,
        source: i128,
        bound: Option<&Bound>,
        may_branch: bool,
    ) -> Visit {
        let roster = self.roster;
        let is_too_dear = |entry: &Entry| bound.is_some_and(|bound| bound.rules_out(roster, entry));
        if frontier.better_than(entry).is_some() || is_too_dear(entry) {
            return Visit::Complete;
        }
        self.released.move_to(entry.q);
        for (choice, rank) in self.released.worth_trying(entry).enumerate() {
            if choice > 0 && !may_branch {
                return Visit::CutShort;
            }
            let next = entry.extended(roster, rank);
            if next.q <= source {
                return Visit::Delivered(delivery(frontier, rank, entry.id));
            }
            if !is_too_dear(&next) {
                frontier.push(next, rank, entry.id);
            }
        }
        Visit::Complete
    }
}

enum Visit {
    Delivered(Vec<Rank>),
    Complete,
    CutShort,
}

#[cold]
fn delivery(frontier: &Frontier, first: Rank, entry: EntryId) -> Vec<Rank> {
    std::iter::once(first).chain(frontier.route(entry)).collect()
}
