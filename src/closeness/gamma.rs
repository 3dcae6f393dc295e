//! The least factor γ on all ranges with which the message arrives.

use crate::base::{
    bisect::{bisect, gallop},
    budget::{Budget, Limit},
};
use crate::model::{
    decimal::{Decimal, MAX_UNITS},
    instance::{Agent, Instance},
    line::Line,
};
use crate::search::delivers;

/// γ counts in thousandths.
const ONE: i128 = 1000;
const TOO_LARGE: i128 = 80 * MAX_UNITS;

/// The least multiple of 0.001 by which all ranges can be multiplied and deliver, or `None` if no
/// factor does. It is at most 1 exactly if the instance is feasible.
///
/// ```
/// use relayline::{Budget, Instance, least_gamma};
///
/// let instance = Instance::from_link("t=4&agents=1:2,2:5")?;
/// let gamma = least_gamma(&instance, &mut Budget::default())?.unwrap();
/// assert_eq!(gamma.to_string(), "0.889");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The limit that was reached first.
pub fn least_gamma(instance: &Instance, budget: &mut Budget) -> Result<Option<Decimal>, Limit> {
    let line = Line::of(instance);
    if line.target > 0 && instance.agents.iter().all(|agent| agent.range == 0) {
        return Ok(None);
    }
    let mut is_enough = |gamma| is_enough(line, gamma, budget);
    let units = if is_enough(ONE)? {
        bisect(-1, ONE, is_enough)?
    } else {
        gallop(ONE, TOO_LARGE, is_enough)?
    };
    if units == TOO_LARGE { Err(Limit::Digits) } else { Ok(Some(Decimal { units, decimals: 3 })) }
}

/// Solves the instance in thousandths of its unit. A line of more than 33 digits has no room for
/// those, so its ranges are rounded both ways, and the answer stands only if the two agree.
fn is_enough(line: Line, gamma: i128, budget: &mut Budget) -> Result<bool, Limit> {
    let mut parts = ONE;
    while line.target > 2 * MAX_UNITS / parts {
        parts /= 10;
    }
    let rounded_down = scaled(line, gamma, parts, 0);
    if delivers(&rounded_down, budget)? {
        return Ok(true);
    }
    let rounded_up = (parts < ONE).then(|| scaled(line, gamma, parts, ONE - 1));
    match rounded_up {
        Some(generous) if generous != rounded_down && delivers(&generous, budget)? => {
            Err(Limit::Digits)
        }
        _ => Ok(false),
    }
}

/// The instance with ranges times γ, and each unit cut into `parts`. To keep the numbers small,
/// agents outside the line walk to its end first, and no range is longer than it can be of use.
fn scaled(line: Line, gamma: i128, parts: i128, rounding: i128) -> Instance {
    let (whole, thousandths) = (gamma / ONE, gamma % ONE);
    let agents = line.reaches().filter_map(|(_, reach)| {
        let position = reach.position().clamp(0, line.target);
        let (range, walk) = (reach.range(), (reach.position() - position).abs());
        let small = range % ONE * thousandths;
        let units =
            range.saturating_mul(whole).saturating_add(range / ONE * thousandths + small / ONE);
        let useful = (units >= walk).then(|| (units - walk).min(position + line.target))?;
        let range = useful * parts + (small % ONE * parts + rounding) / ONE;
        Some(Agent::new("", position * parts, range))
    });
    Instance { decimals: 0, source: 0, target: line.target * parts, agents: agents.collect() }
}
