//! The paper's table `T[p, A]` (Section 2), with a pointer from each true entry to its cause.

mod bars;
mod fill;
pub(crate) mod listing;

pub use bars::Bar;
#[cfg(feature = "wasm")]
pub(crate) use bars::{Bars, Route};

use crate::base::budget::{self, Budget, Limit};
use crate::model::{
    instance::Instance,
    line::Line,
    schedule::{Leg, Verdict},
};
use crate::paper::{
    normalize::{normalize, refined_legs, turns_of},
    refine::Refinement,
    table::listing::{Column, Listing, Pointer},
};

/// Every true entry of the paper's table, for the refined instance.
///
/// `T[p, A]` is true when a message at `p` can be delivered by spending exactly the set `A` of the
/// agents that cross `p`.
///
/// ```
/// use relayline::{Budget, Instance, Table};
///
/// let instance = Instance::from_link("t=4&agents=1:2,2:5")?;
/// let table = Table::new(&instance, &mut Budget::default())?;
/// let (p, sets) = table.columns().last().unwrap();
/// assert_eq!((p, sets), (0, vec![&[0, 1][..]]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Table {
    /// Within a column, the smallest sets come first.
    pub(crate) listing: Listing,
    #[cfg_attr(not(feature = "wasm"), expect(dead_code))]
    pub(crate) crossings: Vec<Crossing>,
    /// Lemma 1's bound on the size of a set.
    pub(crate) cap: usize,
    verdict: Verdict,
}

/// The columns `first..=last` are those that an agent crosses.
#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Crossing {
    agent: usize,
    first: usize,
    last: usize,
}

#[derive(Clone, Copy, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Size {
    pub columns: usize,
    pub entries: usize,
}

impl Table {
    /// The most columns that a table may have: one per unit from the refined source to the target.
    pub const MAX_COLUMNS: usize = budget::MAX_COLUMNS;
    /// The most true entries that a table may have.
    pub const MAX_ENTRIES: usize = budget::MAX_ENTRIES;

    /// Refines the instance and fills its table.
    ///
    /// # Errors
    /// The limit that the table would pass.
    pub fn new(instance: &Instance, budget: &mut Budget) -> Result<Self, Limit> {
        Self::within(
            instance,
            Size { columns: Self::MAX_COLUMNS, entries: Self::MAX_ENTRIES },
            budget,
        )
    }

    pub(crate) fn within(
        instance: &Instance,
        most: Size,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let line = Line::of(instance);
        let refinement = Refinement::of(line);
        let mut table = fill::fill(line, &refinement, most, budget)?;
        if let Some(order) = table.listing.order() {
            table.verdict = Verdict::Feasible {
                schedule: normalize(line, &refinement, turns_of(line, order.into_iter())),
            };
        }
        Ok(table)
    }

    /// The verdict that the column at the source gives.
    pub fn verdict(&self) -> &Verdict {
        &self.verdict
    }

    /// Each position `p` from the target down to the refined source, with its true sets.
    pub fn columns(&self) -> impl Iterator<Item = (i128, Vec<&[usize]>)> {
        self.listing.columns.iter().map(|column| {
            let entries = &self.listing.entries[column.first..][..column.count];
            (column.p, entries.iter().map(|entry| entry.set.as_slice()).collect())
        })
    }

    /// Where an entry has several causes, points it along `schedule`, so that following the
    /// pointers gives the same schedule as every other view.
    ///
    /// By Theorem 1 the table holds all entries of a normalized schedule.
    #[cfg_attr(not(any(test, feature = "wasm")), expect(dead_code))]
    pub(crate) fn point_along(&mut self, instance: &Instance, schedule: &[Leg]) {
        let line = Line::of(instance);
        let refinement = Refinement::of(line);
        let legs = refined_legs(line, &refinement, schedule);
        let mut next = 0;
        for leg in legs.iter().rev() {
            let set = fill::extended(line, &self.listing.entries[next].set, leg.agent, leg.pickup);
            let entry = self
                .find((line.target - leg.pickup) as usize, &set)
                .expect("the table holds every normalized schedule");
            self.listing.entries[entry].pointer = Some(Pointer { agent: leg.agent, entry: next });
            next = entry;
        }
        self.listing.start = Some(next);
    }

    /// The entry of a column that has this set, if that is true.
    pub(crate) fn find(&self, column: usize, set: &[usize]) -> Option<usize> {
        let Column { first, count, .. } = self.listing.columns[column];
        (first..first + count).find(|&entry| self.listing.entries[entry].set == set)
    }
}

/// `⌊2 log₂ x⌋`, as in both bounds of Lemma 1, and 0 for 0.
pub(crate) fn twice_log(x: i128) -> usize {
    /// The leading bits of √2.
    const ROOT_TWO: u128 = 0xB504_F333_F9DE_6484_597D_89B3_754A_BE9F;
    let x = x.unsigned_abs().max(1);
    2 * x.ilog2() as usize + usize::from(x << x.leading_zeros() > ROOT_TWO)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Agent, solve};

    #[test]
    fn twice_the_logarithm_is_exact_past_the_reach_of_a_square() {
        assert!((1..5000_i128).all(|x| twice_log(x) == (x * x).ilog2() as usize));
        // ⌊√2 · 2^110⌋, by an integer square root.
        let root = 1_835_754_159_301_792_232_857_008_151_837_349;
        assert_eq!((twice_log(root), twice_log(root + 1)), (220, 221));
    }

    #[test]
    fn pointers_can_follow_the_searchs_schedule() {
        for seed in 0..400 {
            let base = crate::Family::Small.generate(3 + seed as usize % 6, seed).unwrap().feasible;
            // Shifted so that some agents stand on or behind the source, or past the target.
            let shift = i128::from(seed % 5) - 2;
            let agents: Vec<Agent> = base.agents().to_vec();
            let instance =
                Instance::new(shift.max(0), base.target() + shift.min(0), agents).unwrap();
            let Verdict::Feasible { schedule } = solve(&instance, &mut Budget::default()) else {
                panic!("a shorter stretch of a feasible line is feasible");
            };
            let mut table = Table::new(&instance, &mut Budget::default()).unwrap();
            table.point_along(&instance, &schedule);
            let route = table.listing.order().unwrap();
            let order: Vec<_> = schedule.iter().map(|leg| leg.agent).collect();
            assert!(order.ends_with(&route), "seed {seed}: {order:?} does not end in {route:?}");
        }
    }
}
