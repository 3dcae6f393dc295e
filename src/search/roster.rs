//! The agents in the two orders that the scan needs, and which of them it has reached.

use std::{cmp::Reverse, collections::BTreeSet};

use crate::line::Line;

/// An agent's place when all are sorted by their left end. A lower rank is a stronger agent.
pub(super) type Rank = u32;

pub(super) struct Roster {
    /// Left end and index, by rank.
    by_left: Vec<(i128, usize)>,
    /// Right end and rank, from right to left.
    by_right: Vec<(i128, Rank)>,
}

impl Roster {
    pub fn of(line: Line) -> Self {
        let mut by_left: Vec<_> =
            line.reaches().map(|(agent, reach)| (reach.left, agent)).collect();
        by_left.sort_unstable();
        let right = |(&(_, agent), rank): (&(i128, usize), Rank)| (line.reach(agent).right, rank);
        let mut by_right: Vec<_> = by_left.iter().zip(0..).map(right).collect();
        by_right.sort_unstable_by_key(|&(right, _)| Reverse(right));
        Self { by_left, by_right }
    }

    pub fn left(&self, rank: Rank) -> i128 {
        self.by_left[rank as usize].0
    }

    pub fn agent(&self, rank: Rank) -> usize {
        self.by_left[rank as usize].1
    }

    /// Whether the agent walks far enough left to move a message to `q`. One unit is not enough:
    /// it would have to come back.
    pub fn helps_at(&self, rank: Rank, q: i128) -> bool {
        self.left(rank) + 1 < q
    }
}

/// The agents that can bring a message to the scan's current point.
pub(super) struct Released<'a> {
    roster: &'a Roster,
    ranks: BTreeSet<Rank>,
    /// How many of `by_right` the scan has passed.
    passed: usize,
    /// Ranks from here on are too weak to help any more.
    end: Rank,
}

impl<'a> Released<'a> {
    pub fn new(roster: &'a Roster) -> Self {
        Self { roster, ranks: BTreeSet::new(), passed: 0, end: roster.by_left.len() as Rank }
    }

    /// Moves the scan left to `q`.
    pub fn advance_to(&mut self, q: i128) {
        while self.end > 0 && !self.roster.helps_at(self.end - 1, q) {
            self.end -= 1;
            self.ranks.remove(&self.end);
        }
        while let Some(&(right, rank)) = self.roster.by_right.get(self.passed)
            && right >= q
        {
            self.passed += 1;
            if rank < self.end {
                self.ranks.insert(rank);
            }
        }
    }

    pub fn weakest_first(&self) -> impl Iterator<Item = Rank> {
        self.ranks.iter().rev().copied()
    }

    /// The strongest agent that is weaker than `rank` and not released yet.
    pub fn next_unreleased(&self, rank: Rank) -> Option<Rank> {
        let left = self.roster.left(rank);
        let weaker = self.roster.by_left.partition_point(|&(other, _)| other <= left) as Rank;
        (weaker..self.end).find(|other| !self.ranks.contains(other))
    }
}
