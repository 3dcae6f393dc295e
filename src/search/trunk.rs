//! The one route from the target that the search has settled on for now.

use super::{
    frontier::Entry,
    roster::{Rank, Roster},
};

use crate::paper::normalize::Turn;

const LEGS_PER_CHECKPOINT: usize = 4;

pub(super) struct Trunk {
    /// From the target backward.
    ranks: Vec<Rank>,
    /// The entry that all of `ranks` lead to.
    pub end: Entry,
    /// Earlier ends, to go back to.
    checkpoints: Vec<Entry>,
}

impl Trunk {
    pub fn new(target: i128) -> Self {
        Self { ranks: Vec::new(), end: Entry::at(target), checkpoints: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.ranks.is_empty()
    }

    #[inline(always)]
    pub fn push(&mut self, roster: &Roster, rank: Rank) {
        if self.ranks.len().is_multiple_of(LEGS_PER_CHECKPOINT) {
            self.checkpoints.push(self.end.clone());
        }
        self.ranks.push(rank);
        self.end.spend(roster, rank);
    }

    /// Goes back to `q` or a little further, but not past the target.
    pub fn cut_back_to(&mut self, q: i128) {
        while self.end.q < q
            && let Some(checkpoint) = self.checkpoints.pop()
        {
            self.end = checkpoint;
            self.ranks.truncate(self.checkpoints.len() * LEGS_PER_CHECKPOINT);
        }
    }

    /// The agents in the order in which they move.
    pub fn turns(&self, roster: &Roster) -> Vec<Turn> {
        self.ranks.iter().rev().map(|&rank| (roster.agent(rank), roster.reach(rank))).collect()
    }
}
