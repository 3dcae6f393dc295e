//! The two reductions of the paper's Section 3: from 4-Partition-from-4-Sets to
//! Weighted-4-Partition (Theorem 2), and from there to DataDelivery.

mod fault;
#[cfg(feature = "wasm")]
pub(crate) mod generate;
mod groups;
#[cfg(feature = "wasm")]
pub(crate) mod play;

use std::iter;

pub(crate) use fault::ReductionFault;

use crate::model::{
    decimal::MAX_UNITS,
    error::{Cause, Error},
    instance::{Agent, Instance, default_name},
};

/// Theorem 2 turns `x′` of each set into `factor · x′ + offset · S′`.
const FACTORS_AND_OFFSETS: [(i128, i128); 4] = [(8, 0), (4, 32), (2, 128), (1, 512)];
const SUM_FACTOR: i128 = 4680;

/// An instance of Weighted-4-Partition, and the line that is feasible exactly if it has a solution.
///
/// ```
/// use relayline::{Budget, Reduction, Verdict, solve};
///
/// let reduction = Reduction::from_items(vec![1, 3, 4, 5, 6, 7, 8, 9], 105)?;
/// let Verdict::Feasible { schedule } = solve(reduction.instance(), &mut Budget::default()) else {
///     panic!("1 + 2·4 + 4·6 + 8·9 and 3 + 2·5 + 4·7 + 8·8 are both 105");
/// };
/// assert!(reduction.groups(&schedule).contains(&[0, 2, 4, 7]));
/// # Ok::<(), relayline::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub struct Reduction {
    /// The numbers of the four sets in a row, and `S′`, if the reduction began there.
    four_sets: Option<(Vec<i128>, i128)>,
    items: Vec<i128>,
    sum: i128,
    pub(crate) instance: Instance,
}

impl Reduction {
    /// Begins at 4-Partition-from-4-Sets: can each set give one number to each group, so that every
    /// group adds up to `sum`? The items are the sets' numbers, set by set.
    ///
    /// # Errors
    /// Sets that are empty or differ in size, a number that is not from 1 to `sum`, a total other
    /// than `sum` per group, or a line that would pass 36 digits.
    pub fn from_sets(sets: [Vec<i128>; 4], sum: i128) -> Result<Self, Error> {
        Ok(from_sets(&sets, sum).map_err(Cause::from)?)
    }

    /// Begins at Weighted-4-Partition: can the items form groups `a ≤ b ≤ c ≤ d` that all have
    /// `a + 2b + 4c + 8d = sum`?
    ///
    /// # Errors
    /// A count of items that is no positive multiple of four, a number below 1, items that could
    /// weigh more than `sum` per group, or a line that would pass 36 digits.
    pub fn from_items(items: Vec<i128>, sum: i128) -> Result<Self, Error> {
        Ok(from_items(items, sum).map_err(Cause::from)?)
    }

    /// The items of the weighted problem.
    pub fn items(&self) -> &[i128] {
        &self.items
    }

    /// What each of its groups must weigh.
    pub fn sum(&self) -> i128 {
        self.sum
    }

    /// The line: first the small agents from left to right, then a big one for each item.
    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    /// The paper's `q`.
    pub(crate) fn group_count(&self) -> usize {
        self.items.len() / 4
    }
}

fn from_sets(sets: &[Vec<i128>; 4], sum: i128) -> Result<Reduction, ReductionFault> {
    let (sizes, numbers) = (sets.each_ref().map(Vec::len), sets.concat());
    if sizes[0] == 0 || sizes != [sizes[0]; 4] {
        return Err(ReductionFault::SetSizes(sizes));
    }
    check_positive(&numbers, sum)?;
    if let Some(&number) = numbers.iter().find(|&&number| number > sum) {
        return Err(ReductionFault::PastSum { number, sum });
    }
    let item = |(index, number): (usize, &i128)| {
        let (factor, offset) = FACTORS_AND_OFFSETS[index / sizes[0]];
        number.saturating_mul(factor).saturating_add(sum.saturating_mul(offset))
    };
    let reduction =
        lay_out(numbers.iter().enumerate().map(item).collect(), sum.saturating_mul(SUM_FACTOR))?;
    let (total, promised) = (numbers.iter().sum(), sum * sizes[0] as i128);
    if total != promised {
        return Err(ReductionFault::Total { total, promised });
    }
    Ok(Reduction { four_sets: Some((numbers, sum)), ..reduction })
}

fn from_items(items: Vec<i128>, sum: i128) -> Result<Reduction, ReductionFault> {
    if items.is_empty() || !items.len().is_multiple_of(4) {
        return Err(ReductionFault::ItemCount(items.len()));
    }
    check_positive(&items, sum)?;
    let reduction = lay_out(items, sum)?;
    let (items, q) = (&reduction.items, reduction.group_count());
    let mut by_size = items.clone();
    by_size.sort_unstable();
    let heaviest = by_size.iter().enumerate().map(|(rank, item)| item << (rank / q)).sum();
    let promised = sum * q as i128;
    if heaviest > promised {
        Err(ReductionFault::TooHeavy { heaviest, promised })
    } else {
        Ok(reduction)
    }
}

fn check_positive(numbers: &[i128], sum: i128) -> Result<(), ReductionFault> {
    let bad = numbers.iter().chain([&sum]).find(|&&number| number < 1);
    bad.map_or(Ok(()), |number| Err(ReductionFault::NotPositive(number.to_string())))
}

/// The construction after Theorem 2. A line that fits the limit also keeps every later sum in range.
fn lay_out(items: Vec<i128>, sum: i128) -> Result<Reduction, ReductionFault> {
    let (q, largest) = (items.len() / 4, items.iter().copied().fold(0, i128::max));
    let times_plus_sum = |x: i128, factor| x.saturating_mul(factor).saturating_add(sum);
    // r = max(15M − S, (32^q − 1) / 31 · S), and x_(i+1) = 16(x_i + r) + S.
    let r = (0..q).fold(0, |r, _| times_plus_sum(r, 32)).max(largest.saturating_mul(15) - sum);
    let next = |x: &i128| Some(times_plus_sum(x.saturating_add(r), 16));
    let gates: Vec<_> = iter::successors(Some(0), next).take(q + 1).collect();
    let target = gates[q].saturating_add(r);
    if target.saturating_add(largest) > MAX_UNITS {
        return Err(ReductionFault::TooLong { groups: q });
    }
    let small = gates.into_iter().map(|position| (position, r));
    let big = items.iter().map(|item| (target, target + item));
    let agent = |(index, (position, range))| Agent::new(default_name(index), position, range);
    let agents = small.chain(big).enumerate().map(agent).collect();
    let instance = Instance { decimals: 0, source: 0, target, agents };
    Ok(Reduction { four_sets: None, items, sum, instance })
}
