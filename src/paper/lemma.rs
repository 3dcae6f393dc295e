//! Lemma 1 at one point of a normalized schedule, with the intervals of its proof (Figure 2).

use crate::model::{line::Line, schedule::Leg};
use crate::paper::{refine::Refinement, table::twice_log};

#[derive(serde::Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Lemma {
    /// `X_p`.
    crossing: Vec<usize>,
    /// `A_p`, in the order of the schedule.
    intervals: Vec<Interval>,
}

/// The terms of Lemma 1 and Theorem 1.
#[derive(serde::Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Bounds {
    /// `s′`, and `n`, `t` and `R_max` of the refined instance.
    source: i128,
    agents: usize,
    length: i128,
    longest_range: i128,
    /// `⌊2 log t⌋`, which needs `t ≥ 2`, then `⌊2 log(R_max + 1)⌋`, and the smaller of the two.
    by_length: Option<usize>,
    by_range: usize,
    bound: usize,
}

#[derive(serde::Serialize, tsify::Tsify)]
#[serde(rename_all = "camelCase")]
struct Interval {
    leg: Leg,
    /// Where the agent would get with all its range.
    could_reach: i128,
    /// For every other agent, the stretch that the proof shows it to be no nearer to `p` than.
    at_least: Option<(i128, i128)>,
}

impl Bounds {
    pub fn of(line: Line) -> Self {
        let refinement = Refinement::of(line);
        let refined = || (0..line.agent_count()).filter_map(|agent| refinement.reach(agent));
        let longest_range = refined().map(|reach| reach.range()).fold(0, i128::max);
        let length = line.target - refinement.source;
        let (by_length, by_range) =
            ((length >= 2).then(|| twice_log(length)), twice_log(longest_range + 1));
        Self {
            source: line.to_user(refinement.source),
            agents: refined().count(),
            length,
            longest_range,
            by_length,
            by_range,
            bound: by_range.min(by_length.unwrap_or(usize::MAX)),
        }
    }
}

impl Lemma {
    /// `p` and the legs are in the user's coordinates.
    pub fn at(line: Line, schedule: &[Leg], p: i128) -> Self {
        let (refinement, p) = (Refinement::of(line), line.to_line(p));
        let spent = schedule
            .iter()
            .filter(|leg| line.to_line(leg.pickup) >= p && refinement.crosses(leg.agent, p));
        let mut covered = -1;
        let interval = |(index, &leg): (usize, &Leg)| {
            let could_reach = line.reach(leg.agent).carry(line.to_line(leg.pickup));
            // It begins past the last but one, and has the range to walk back past `p` from there.
            let at_least = index.is_multiple_of(2).then(|| {
                let from = covered + 1;
                covered = from + from + 1;
                (line.to_user(p + from), line.to_user(p + covered))
            });
            Interval {
                leg,
                could_reach: could_reach.map_or(leg.dropoff, |end| line.to_user(end)),
                at_least,
            }
        };
        Self {
            crossing: refinement.crossing(p),
            intervals: spent.enumerate().map(interval).collect(),
        }
    }

    /// The first hand-off at which `A_p` is largest.
    pub fn tightest_point(line: Line, schedule: &[Leg]) -> Option<i128> {
        let source = Refinement::of(line).source;
        let legs = &schedule[schedule.partition_point(|leg| line.to_line(leg.pickup) < source)..];
        let mut sizes = vec![0_u32; legs.len()];
        for (turn, leg) in legs.iter().enumerate() {
            let left = line.reach(leg.agent).left;
            let crossed = (0..=turn).rev().take_while(|&at| left < line.to_line(legs[at].pickup));
            crossed.for_each(|at| sizes[at] += 1);
        }
        (0..legs.len()).rev().max_by_key(|&turn| sizes[turn]).map(|turn| legs[turn].pickup)
    }
}
