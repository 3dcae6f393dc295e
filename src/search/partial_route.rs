//! The last legs of a route, which the search has chosen for now. It grows from the target back.

use super::{
    frontier::Entry,
    sorted::{Rank, SortedAgents},
};

const LEGS_PER_CHECKPOINT: usize = 4;

pub(super) struct PartialRoute {
    /// From the target backward.
    ranks: Vec<Rank>,
    /// The entry that all of `ranks` lead to.
    pub end: Entry,
    /// Earlier ends, to go back to.
    checkpoints: Vec<Entry>,
    /// How many of `ranks` are known to lose no solution, and the entry that they lead to.
    settled: (usize, Entry),
}

impl PartialRoute {
    pub fn new(target: i128) -> Self {
        let end = Entry::at(target);
        Self { ranks: Vec::new(), settled: (0, end.clone()), end, checkpoints: Vec::new() }
    }

    /// Whether the line has no solution unless one completes `end`.
    pub fn is_settled(&self) -> bool {
        self.ranks.len() == self.settled.0
    }

    #[inline(always)]
    pub fn push(&mut self, sorted: &SortedAgents, rank: Rank) {
        if self.ranks.len().is_multiple_of(LEGS_PER_CHECKPOINT) {
            self.checkpoints.push(self.end.clone());
        }
        self.ranks.push(rank);
        self.end.spend(sorted, rank);
    }

    /// Records that no solution is lost on the way to `end`.
    pub fn settle(&mut self) {
        self.settled = (self.ranks.len(), self.end.clone());
    }

    /// Goes back to `q` or a little further, but not into the part that is settled.
    pub fn cut_back_to(&mut self, q: i128) {
        while self.end.q < q && !self.is_settled() {
            let legs = (self.checkpoints.len() - 1) * LEGS_PER_CHECKPOINT;
            let checkpoint = self.checkpoints.pop_if(|_| legs >= self.settled.0);
            self.end = checkpoint.unwrap_or_else(|| self.settled.1.clone());
            self.ranks.truncate(legs.max(self.settled.0));
        }
    }

    /// The agents in the order in which they move.
    pub fn route(&self) -> impl Iterator<Item = Rank> {
        self.ranks.iter().rev().copied()
    }
}
