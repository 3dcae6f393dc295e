//! A set of whole numbers, kept as its longest stretches.

use super::sort::ascending;

/// Each stretch has its first and its last number.
#[derive(Default)]
pub(crate) struct Stretches {
    stretches: Vec<(i128, i128)>,
    /// So many at the start ascend and do not touch. The others were added since.
    joined: usize,
}

impl Stretches {
    pub fn add(&mut self, (first, last): (i128, i128)) {
        let joined = &self.stretches[..self.joined];
        let before = &joined[..joined.partition_point(|stretch| stretch.0 <= first)];
        if before.last().is_none_or(|stretch| stretch.1 < last) {
            self.stretches.push((first, last));
        }
        // Joining only when the count has doubled keeps the cost of each stretch low.
        if self.stretches.len() > 2 * self.joined + 64 {
            self.join();
        }
    }

    /// In ascending order.
    pub fn into_vec(mut self) -> Vec<(i128, i128)> {
        self.join();
        self.stretches
    }

    fn join(&mut self) {
        let order = ascending(self.stretches.len(), |index| self.stretches[index].0);
        self.stretches = order.iter().map(|&index| self.stretches[index as usize]).collect();
        self.stretches.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1 + 1;
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        self.joined = self.stretches.len();
    }
}
