//! The rule that prices give: an entry must be able to pay for the way from the source.

use std::iter;

use super::pareto::{ParetoFront, Price};
use crate::search::{
    frontier::Entry,
    sorted::{Rank, SortedAgents},
};

pub(in super::super) struct Bound {
    /// Ascending, each with what it and all stronger ones cost together.
    sums: Vec<(Rank, Price)>,
    /// By rank, up to the last that has a price.
    prices: Vec<Price>,
    from_source: ParetoFront,
}

impl Bound {
    /// `ranks` ascend, and `from_source` was built with their `prices`.
    pub(super) fn new(ranks: &[Rank], prices: &[Price], from_source: ParetoFront) -> Self {
        let priced = || iter::zip(ranks.iter().copied(), prices.iter().copied());
        let sums = priced().scan(0, |sum, (rank, price)| {
            *sum += price;
            Some((rank, *sum))
        });
        let mut by_rank = vec![0; ranks.last().map_or(0, |&last| last as usize + 1)];
        priced().for_each(|(rank, price)| by_rank[rank as usize] = price);
        Self { sums: sums.collect(), prices: by_rank, from_source }
    }

    /// Whether the agents left to an entry cannot pay for the way from the source to it.
    ///
    /// Any completion of the entry is such a way, made of those agents, each used once. Together
    /// with the entry's own route it costs at most all prices, so the front did not leave it out,
    /// and states no more than its cost. All of this is in whole numbers.
    pub fn rules_out(&self, sorted: &SortedAgents, entry: &Entry) -> bool {
        self.margin(sorted, entry).is_none()
    }

    /// What an entry has to spare.
    pub fn margin(&self, sorted: &SortedAgents, entry: &Entry) -> Option<Price> {
        let helping = self.sums.partition_point(|&(rank, _)| sorted.helps_at(rank, entry.q));
        let all = self.sums[..helping].last().map_or(0, |&(_, sum)| sum);
        let mut spent = 0;
        for &rank in &entry.spent {
            spent += self.prices.get(rank as usize).unwrap_or(&0);
        }
        (all - spent).checked_sub(self.from_source.cost_to(entry.q)?)
    }
}
