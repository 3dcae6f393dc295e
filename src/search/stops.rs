//! Agents that the message never stops near cannot matter.
//!
//! By the backward rule, every hand-over lies at the earliest point that will do. So the stops of a
//! route are the target, the point where an agent needs the message to get to the target, and so on.
//! Let agents be used any number of times, and join stops that are close into stretches. Both only
//! add stops. An agent that can bring the message to none of them is therefore in no entry's route.

use super::{
    Tuning,
    sorted::{Rank, SortedAgents},
};

/// The points from `low` to `high`, with both ends.
#[derive(Clone, Copy)]
struct Stops {
    low: i128,
    high: i128,
}

/// The agents that could take part in a route, in ascending order.
pub(super) fn agents_at_stops(
    sorted: &SortedAgents,
    source: i128,
    target: i128,
    tuning: Tuning,
) -> Vec<Rank> {
    let mut ahead = sorted.by_right().iter().copied().rev().peekable();
    let mut is_at_a_stop = vec![false; ahead.len()];
    let mut work_left = tuning.stop_work + tuning.stop_work_per_agent * ahead.len();
    let mut active = Vec::new();
    // Disjoint and ascending.
    let mut waiting = vec![Stops { low: target, high: target }];
    while let Some(Stops { low, high }) = waiting.pop().filter(|stops| stops.high > source) {
        // With no work left, every point counts as a stop.
        let low = if work_left == 0 { source + 1 } else { low.max(source + 1) };
        while let Some(rank) = ahead.next_if(|&rank| sorted.reach(rank).right >= low) {
            active.push(rank);
        }
        active.retain(|&rank| sorted.helps_at(rank, high));
        work_left = work_left.saturating_sub(active.len());
        for &rank in &active {
            let reach = sorted.reach(rank);
            let (first, last) = (low.max(reach.left + 2), high.min(reach.right));
            is_at_a_stop[rank as usize] |= first <= last;
            // Stops from `low` on are those being dealt with now.
            let next = Stops { low: reach.need(first), high: reach.need(last).min(low - 1) };
            if first <= last && next.low <= next.high {
                add(&mut waiting, next, tuning.stop_detail);
            }
        }
    }
    (0..).zip(is_at_a_stop).filter_map(|(rank, is_kept)| is_kept.then_some(rank)).collect()
}

/// Adds stops. If that makes too many stretches, the narrowest gaps between them are filled.
fn add(waiting: &mut Vec<Stops>, mut new: Stops, detail: usize) {
    let first = waiting.partition_point(|stops| stops.high + 1 < new.low);
    let count = waiting[first..].iter().take_while(|stops| stops.low <= new.high + 1).count();
    for stops in waiting.drain(first..first + count) {
        new = Stops { low: new.low.min(stops.low), high: new.high.max(stops.high) };
    }
    waiting.insert(first, new);
    if waiting.len() > 2 * detail {
        let mut gaps: Vec<_> = waiting.windows(2).map(|pair| pair[1].low - pair[0].high).collect();
        let widest_filled = *gaps.select_nth_unstable(detail).1;
        waiting.dedup_by(|right, left| {
            let is_filled = right.low - left.high <= widest_filled;
            if is_filled {
                left.high = right.high;
            }
            is_filled
        });
    }
}
