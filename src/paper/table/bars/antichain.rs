//! Picks the minimal ones among sets that come smallest first, or nearest first.

use rustc_hash::FxHashSet;

/// Sets of agents, each in ascending order.
#[derive(Default)]
pub(super) struct Antichain(FxHashSet<Vec<usize>>);

impl Antichain {
    /// Adds `set` unless a subset of it is here already. Tells whether it did.
    pub fn insert(&mut self, set: &[usize]) -> bool {
        !self.has_subset_of(set) && self.0.insert(set.to_vec())
    }

    /// Lemma 1 keeps a set small, so trying its subsets is mostly quicker than trying all sets here.
    fn has_subset_of(&self, set: &[usize]) -> bool {
        if set.len() > self.0.len().max(1).ilog2() as usize {
            return self.0.iter().any(|other| is_subset(other, set));
        }
        let mut subset = Vec::with_capacity(set.len());
        (0..1_usize << set.len()).any(|mask| {
            subset.clear();
            subset.extend((0..set.len()).filter(|bit| mask >> bit & 1 == 1).map(|bit| set[bit]));
            self.0.contains(&subset)
        })
    }
}

pub(super) fn is_subset(part: &[usize], whole: &[usize]) -> bool {
    part.iter().all(|agent| whole.contains(agent))
}
