//! From groups of items to a schedule (Lemma 2), and back (Proposition 1).

use super::Reduction;
use crate::model::schedule::Leg;

impl Reduction {
    /// Lemma 2: the order in which small agents alternate with the groups' big ones, largest first.
    /// It delivers exactly if every group weighs [`Reduction::sum`].
    ///
    /// # Panics
    /// If a group holds an index that is not one of [`Reduction::items`].
    pub fn order(&self, groups: &[[usize; 4]]) -> Vec<usize> {
        let mut order = vec![0];
        for (gate, &group) in (1..).zip(groups) {
            order.extend(self.sorted(group).iter().rev().map(|item| item + self.first_big_agent()));
            order.push(gate);
        }
        order
    }

    /// Proposition 1: in any schedule that delivers, the big agents move in fours that solve the
    /// weighted problem. Each group holds indexes of items, the smallest item first.
    pub fn groups(&self, schedule: &[Leg]) -> Vec<[usize; 4]> {
        let items: Vec<_> = schedule
            .iter()
            .filter_map(|leg| leg.agent.checked_sub(self.first_big_agent()))
            .collect();
        items.as_chunks().0.iter().map(|&[d, c, b, a]| [a, b, c, d]).collect()
    }

    /// Theorem 2: for `groups` that solve the weighted problem, the permutations `π_A`, `π_B` and
    /// `π_C`, counted from 0. `None` for other groups, or if the reduction did not begin at four sets.
    pub fn permutations(&self, groups: &[[usize; 4]]) -> Option<[Vec<usize>; 3]> {
        let (q, _) = (self.group_count(), self.four_sets.as_ref()?);
        let mut permutations = [(); 3].map(|()| vec![0; q]);
        for group in groups.iter().map(|&group| self.sorted(group)) {
            if self.weight(group) != self.sum {
                return None;
            }
            for (permutation, item) in permutations.iter_mut().zip(group) {
                permutation[group[3] % q] = item % q;
            }
        }
        (groups.len() == q).then_some(permutations)
    }

    fn first_big_agent(&self) -> usize {
        self.group_count() + 1
    }

    pub(super) fn sorted(&self, mut group: [usize; 4]) -> [usize; 4] {
        group.sort_by_key(|&item| self.items[item]);
        group
    }

    /// `a + 2b + 4c + 8d`, for a sorted group.
    pub(super) fn weight(&self, group: [usize; 4]) -> i128 {
        (0..4).map(|rank| self.items[group[rank]] << rank).sum()
    }
}
