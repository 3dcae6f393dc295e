//! What some trials of one cell came to.

use std::{array, cmp::Reverse, ops::Add};

use crate::rules::greedy::PerRule;

/// The counts from some trials of an [`Experiment`](crate::Experiment)'s cell. Tallies add up to the
/// same sum in any order.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub struct Tally {
    pub(crate) trials: u32,
    pub(super) feasible: u32,
    /// Trials that were not decided. They count neither as feasible nor as infeasible.
    pub(super) unknown: u32,
    /// The trials on which each rule delivers.
    pub(super) rules: PerRule<u32>,
    /// The entries that the search visited, over all trials.
    pub(super) entries: u64,
    /// For each rule, the first feasible trial on which it fails.
    pub(super) first_misses: PerRule<Option<u32>>,
    /// The first trial with the most entries.
    pub(super) hardest: Option<Effort>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub(super) struct Effort {
    pub trial: u32,
    pub entries: u64,
}

impl Add for Tally {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let first_miss =
            |rule: usize| self.first_misses[rule].into_iter().chain(other.first_misses[rule]).min();
        let efforts = self.hardest.into_iter().chain(other.hardest);
        Self {
            trials: self.trials + other.trials,
            feasible: self.feasible + other.feasible,
            unknown: self.unknown + other.unknown,
            rules: array::from_fn(|rule| self.rules[rule] + other.rules[rule]),
            entries: self.entries + other.entries,
            first_misses: array::from_fn(first_miss),
            hardest: efforts.max_by_key(|effort| (effort.entries, Reverse(effort.trial))),
        }
    }
}
