//! What can be wrong with the input of a reduction.

use crate::model::{decimal::MAX_DIGITS, error::Fault};

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum ReductionFault {
    #[error(
        "The file must be JSON such as {{\"sets\": [A, B, C, D], \"sum\": S}} or \
         {{\"items\": E, \"sum\": S}}, with either sets or items."
    )]
    NoProblem,
    #[error("The number of sets is {0}, but there must be four.")]
    SetCount(usize),
    #[error(
        "The sets have {}, {}, {} and {} numbers, but all four must have equally many, and at least one.",
        .0[0], .0[1], .0[2], .0[3]
    )]
    SetSizes([usize; 4]),
    #[error("The number of items is {0}, but groups of four need 4, 8, 12 or another multiple.")]
    ItemCount(usize),
    #[error(
        "There are too many items: more than 200,000. The limit of {MAX_DIGITS} digits leaves room \
         for about 50."
    )]
    TooManyItems,
    #[error("{0} is not a whole number from 1 up, as every item and the sum must be.")]
    NotPositive(String),
    #[error(
        "{number} is larger than the sum {sum}. The problem promises that no number exceeds the sum."
    )]
    PastSum { number: i128, sum: i128 },
    #[error(
        "The total of all numbers is {total}. The problem promises that it is {promised}, the sum \
         times the number of groups."
    )]
    Total { total: i128, promised: i128 },
    #[error(
        "The heaviest weighting of the items, with the largest quarter counted 8 times, the next 4 \
         times and so on, is {heaviest}. The problem promises at most {promised}, the sum times the \
         number of groups."
    )]
    TooHeavy { heaviest: i128, promised: i128 },
    #[error(
        "With q = {groups} and numbers of this size, the line would pass the limit of {MAX_DIGITS} \
         digits. Each group of four adds nearly three digits."
    )]
    TooLong { groups: usize },
    #[cfg(feature = "wasm")]
    #[error("The groups must name each of the {0} items once.")]
    Groups(usize),
}

impl Fault for ReductionFault {}
