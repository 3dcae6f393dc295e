//! The agents that can bring a message to the scan's current point, and which of them to try.

use std::iter;

use super::{
    frontier::Entry,
    rank_set::RankSet,
    sorted::{Rank, SortedAgents},
};

/// An agent is active once the scan is at or left of its right end. From then on only its left
/// end matters.
pub(super) struct ActiveAgents<'a> {
    sorted: &'a SortedAgents,
    ranks: RankSet,
    /// How many agents are not active yet: the first in the order of right ends.
    ahead: usize,
    /// Ranks from here on are too weak to help any more.
    end: Rank,
    q: i128,
}

impl<'a> ActiveAgents<'a> {
    pub fn new(sorted: &'a SortedAgents) -> Self {
        let count = sorted.by_right().len();
        Self { sorted, ranks: RankSet::new(count), ahead: count, end: count as Rank, q: i128::MAX }
    }

    #[inline(always)]
    pub fn move_to(&mut self, q: i128) {
        if q > self.q {
            self.move_back_to(q);
        }
        self.q = q;
        while self.end > 0 && !self.sorted.helps_at(self.end - 1, q) {
            self.end -= 1;
        }
        while let Some(&rank) = self.sorted.by_right()[..self.ahead].last()
            && self.sorted.reach(rank).right >= q
        {
            self.ranks.insert(rank);
            self.ahead -= 1;
        }
    }

    #[cold]
    fn move_back_to(&mut self, q: i128) {
        let by_right = self.sorted.by_right();
        while (self.end as usize) < by_right.len() && self.sorted.helps_at(self.end, q) {
            self.end += 1;
        }
        while let Some(&rank) = by_right.get(self.ahead)
            && self.sorted.reach(rank).right < q
        {
            self.ranks.remove(rank);
            self.ahead += 1;
        }
    }

    /// The agents with which to extend an entry at the current point: the weakest one available,
    /// and stronger ones only while that could pay.
    ///
    /// Take a solution that extends the entry with a stronger agent `b`, to `q_b`, and move the
    /// weakest agent `w` to the front of it. If it never used `w`, that can only help. Otherwise `w`
    /// trades places with the agents before it, and for two active agents the weaker one first
    /// always ends at least as far left. So only an agent weaker than `w` can be in the way. Such a
    /// rival is not active yet, and is of use only if it can walk left of `q_b`. Without one, `b`
    /// is not needed. Active agents with the same left end are interchangeable, so one stands for
    /// them all.
    #[inline(always)]
    pub fn worth_trying(&self, entry: &Entry) -> impl Iterator<Item = Rank> {
        let sorted = self.sorted;
        let weakest = self.available(entry).next();
        let rival = weakest.and_then(|weakest| self.rival_of(weakest));
        iter::successors(weakest, move |&rank| {
            let rival =
                rival.filter(|&rival| sorted.helps_at(rival, sorted.reach(rank).need(entry.q)))?;
            let stronger = self.last_unspent_below(sorted.first_equal(rank), entry)?;
            sorted.helps_at(rival, sorted.reach(stronger).need(entry.q)).then_some(stronger)
        })
    }

    /// The active agents that the entry has not spent, weakest first.
    #[inline(always)]
    pub fn available(&self, entry: &Entry) -> impl Iterator<Item = Rank> {
        let mut end = self.end;
        iter::from_fn(move || {
            end = self.last_unspent_below(end, entry)?;
            Some(end)
        })
    }

    /// The strongest agent that is weaker than `rank` and not active yet.
    #[inline(always)]
    pub fn rival_of(&self, rank: Rank) -> Option<Rank> {
        (self.sorted.first_weaker(rank)..self.end).find(|&other| !self.ranks.contains(other))
    }

    #[inline(always)]
    fn last_unspent_below(&self, end: Rank, entry: &Entry) -> Option<Rank> {
        let mut rank = self.ranks.last_below(end)?;
        for &spent in entry.spent.iter().rev() {
            if spent == rank {
                rank = self.ranks.last_below(rank)?;
            }
        }
        Some(rank)
    }
}
