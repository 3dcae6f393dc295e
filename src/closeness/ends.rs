//! How far apart two points may be, if the message must get from one to the other.

use crate::base::bisect::descend;
use crate::base::budget::{Budget, Limit};
#[cfg(any(feature = "wasm", test))]
use crate::model::{instance::Instance, line::Line};
use crate::paper::normalize::Turn;
#[cfg(any(feature = "wasm", test))]
use crate::paper::refine::End;
use crate::search::{Search, Series, subsets::Direction};

/// The furthest point, away from the other end, to which `end` can move with the instance feasible.
#[cfg(any(feature = "wasm", test))]
pub(crate) fn end_leeway(
    instance: &Instance,
    end: End,
    budget: &mut Budget,
) -> Result<i128, Limit> {
    budget.check(0)?;
    let line = Line::of(instance);
    let search = Search::new(line);
    let reaches = line.reaches().map(|(_, reach)| reach);
    let point = match end {
        End::Source => {
            let too_early = reaches.map(|reach| reach.left).fold(line.target, i128::min) - 1;
            earliest(&search, too_early, line.target, budget)?
        }
        End::Target => {
            let beyond = reaches.map(|reach| reach.right).fold(0, i128::max) + 1;
            Furthest::seek(&search, 0, line.target, beyond, budget).proven()?
        }
    };
    Ok(line.to_user(point))
}

/// The furthest point found, and an order that brings the message there.
pub(super) struct Furthest {
    pub point: i128,
    pub order: Vec<Turn>,
    /// What ended the search before every further point was ruled out.
    pub limit: Option<Limit>,
}

impl Furthest {
    /// Bisects between `source` and `beyond`, which the message cannot get to. It tries `goal` first.
    pub fn seek(
        search: &Search,
        source: i128,
        goal: i128,
        mut beyond: i128,
        budget: &mut Budget,
    ) -> Self {
        let mut series = Series::new(search, Direction::Forward);
        let (mut point, mut order) = (source, Vec::new());
        // The hard instances are the close ones, so the first probes back away from the goal.
        let (mut probe, mut stride) = (goal, Some(1_i128));
        while point + 1 < beyond {
            probe = probe.clamp(point + 1, beyond - 1);
            let was_smallest = probe == point + 1;
            match series.run(source, probe, budget) {
                Ok(Some(found)) => {
                    (order, stride) = (found, None);
                    point = run_out(source, &mut order);
                    // An order that is run to its end is often the best, and one more probe proves it.
                    probe = if was_smallest { point.midpoint(beyond) } else { point + 1 };
                }
                Ok(None) => {
                    beyond = probe;
                    probe = point.midpoint(beyond).max(stride.map_or(0, |stride| beyond - stride));
                    stride = stride.and_then(|stride| (stride + 1).checked_mul(stride));
                }
                Err(limit) => return Self { point, order, limit: Some(limit) },
            }
        }
        Self { point, order, limit: None }
    }

    pub fn proven(self) -> Result<i128, Limit> {
        self.limit.map_or(Ok(self.point), Err)
    }
}

/// The first point from which the message can get to `target`. From `too_early` it cannot.
pub(super) fn earliest(
    search: &Search,
    too_early: i128,
    target: i128,
    budget: &mut Budget,
) -> Result<i128, Limit> {
    let mut series = Series::new(search, Direction::Backward);
    descend(too_early, target, &mut |source| {
        Ok(series.run(source, target, budget)?.map(|order| needed(&order, target)))
    })
}

/// Lets each agent carry as far as it can, leaves out those that the message has then passed, and
/// returns where it ends.
fn run_out(source: i128, order: &mut Vec<Turn>) -> i128 {
    let mut p = source;
    order.retain(|(_, reach)| reach.carry(p).inspect(|&further| p = further).is_some());
    p
}

/// How far an order brings the message.
pub(super) fn carried(source: i128, order: &[Turn]) -> i128 {
    order.iter().fold(source, |p, (_, reach)| reach.carry(p).unwrap_or(p))
}

/// The earliest point from which an order brings the message to `target`.
///
/// Each agent must be able to walk right as far as `q`, where those after it need the message.
/// [`Reach::need`](crate::model::line::Reach::need) ignores the right end, so the result would
/// otherwise be too early. It is not enough that the order delivers: the message may have passed one
/// of its agents. A search adds an agent only at a `q` within its reach, from the target back. So
/// its order for this same target will do, and so will any last part of that order.
pub(super) fn needed(order: &[Turn], target: i128) -> i128 {
    order.iter().rfold(target, |q, (_, reach)| {
        debug_assert!(q <= reach.right, "an agent cannot get to where the message is needed");
        reach.need(q).min(q)
    })
}
