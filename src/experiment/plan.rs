//! Reading what an experiment is to do, and its limits.

use std::ops::RangeInclusive;

use rustc_hash::FxHashSet;

use super::{DECIMALS, Experiment};
use crate::model::{
    decimal::Decimal,
    error::{Fault, Field, excerpt},
    instance::MAX_AGENTS,
};

const MAX_RANGE: u64 = 1000;
const MAX_TRIALS: u64 = 1_000_000;
const MAX_CELLS: usize = 10_000;
/// A few hours on one core.
const MAX_DRAWN: u64 = 10_u64.pow(10);

#[derive(Debug, thiserror::Error)]
pub(super) enum PlanFault {
    #[error(
        "The list of agents has “{0}”. Each must be a whole number from 1 to the limit of 200,000, \
         with commas only between them: 100,1000."
    )]
    Agents(String),
    #[error(
        "The list of ranges has “{0}”. Each must be a number from 0 to the limit of 1,000, with at \
         most {DECIMALS} decimal places, and with commas between them: 0.06,0.08."
    )]
    Range(String),
    #[error(
        "The list of {list} has {text} twice. A comma always separates, so write decimals with a point."
    )]
    Twice { list: &'static str, text: String },
    #[error("The trials are “{0}”, but must be a whole number from 1 to the limit of 1,000,000.")]
    Trials(String),
    #[error("The seed is “{0}”, but must be a whole number from 0 to {max}.", max = u64::MAX)]
    Seed(String),
    #[error("The grid has {0} cells, which is more than the limit of 10,000. Shorten a list.")]
    Cells(u64),
    #[error(
        "All trials together would draw more agents than the limit of 10,000,000,000. Ask for \
         fewer trials, or shorten a list."
    )]
    Drawn,
}

impl Fault for PlanFault {}

pub(super) fn read(
    agents: &str,
    ranges: &str,
    trials: &str,
    seed: &str,
) -> Result<Experiment, PlanFault> {
    let lists = [("agents", agents, false), ("ranges", ranges, true)];
    let agents =
        list("agents", agents, |text| number(text, 0, 1..=MAX_AGENTS as u64, PlanFault::Agents))?;
    let longest = MAX_RANGE * 10_u64.pow(DECIMALS);
    let ranges =
        list("ranges", ranges, |text| number(text, DECIMALS, 0..=longest, PlanFault::Range))?;
    let trials = number(trials, 0, 1..=MAX_TRIALS, PlanFault::Trials)?;
    let seed = number(seed, 0, 0..=u64::MAX, PlanFault::Seed)?;

    let cells = agents.len() as u64 * ranges.len() as u64;
    if cells > MAX_CELLS as u64 {
        return Err(PlanFault::Cells(cells));
    }
    let drawn = agents.iter().sum::<u64>() * ranges.len() as u64 * trials;
    if drawn > MAX_DRAWN {
        return Err(PlanFault::Drawn);
    }
    let agents = agents.into_iter().map(|count| count as usize).collect();
    let warnings = lists.into_iter().filter_map(warning).collect();
    Ok(Experiment { agents, ranges, trials: trials as u32, seed, warnings })
}

/// Every comma separates two numbers. That must be said where one could be a decimal mark, as in
/// `0,05`, or could set thousands apart, as in `1,500`. A point never does that.
fn warning((list, text, has_decimals): (&str, &str, bool)) -> Option<String> {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let items: Vec<_> = text.split(',').collect();
    // A list such as `30,200` is too common to be remarked on: it ascends, and is spaced evenly.
    let is_regular = !text.contains(", ") && items.is_sorted_by_key(|item| item.trim().len());
    let may_be_one = |pair: &&[&str]| {
        let (first, second) = (pair[0].trim_start(), pair[1].trim_end());
        let is_odd = first.len() == 1 || second.starts_with('0') || !is_regular;
        let may_be_thousands = first.len() <= 3 && second.len() == 3 && is_odd;
        is_digits(first) && is_digits(second) && (has_decimals || may_be_thousands)
    };
    let value = |text| Some(Decimal::read(text, || Field::Item).ok()?.to_string());
    let Some(pair) = items.windows(2).find(may_be_one) else {
        let item = items.iter().find(|item| !has_decimals && item.trim().ends_with(".000"))?.trim();
        return Some(format!(
            "In the list of {list}, “{}” was read as {}, with a decimal point.",
            excerpt(item),
            value(item)?
        ));
    };
    let (first, second, count) = (value(pair[0])?, value(pair[1])?, items.len());
    let advice =
        if has_decimals { "Write decimals with a point." } else { "Write thousands without one." };
    Some(format!(
        "The list of {list} was read as {count} numbers: “{}” is {first} and {second}, because a comma \
         always separates. {advice}",
        excerpt(pair.join(",").trim())
    ))
}

fn list(
    list: &'static str,
    text: &str,
    read: impl Fn(&str) -> Result<u64, PlanFault>,
) -> Result<Vec<u64>, PlanFault> {
    let mut seen = FxHashSet::default();
    let item = |text: &str| match read(text)? {
        value if seen.insert(value) => Ok(value),
        _ => Err(PlanFault::Twice { list, text: excerpt(text.trim()) }),
    };
    text.split(',').map(item).collect()
}

/// A number in units of `10^-decimals`. Whatever is wrong with it, `fault` says what is allowed.
fn number(
    text: &str,
    decimals: u32,
    allowed: RangeInclusive<u64>,
    fault: fn(String) -> PlanFault,
) -> Result<u64, PlanFault> {
    let value = Decimal::read(text, || Field::Item).ok().filter(|value| value.decimals <= decimals);
    value
        .and_then(|value| value.in_units_of(decimals, || Field::Item).ok()?.try_into().ok())
        .filter(|units| allowed.contains(units))
        .ok_or_else(|| fault(excerpt(text.trim())))
}
