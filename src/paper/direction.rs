//! Why the table is filled backward: what a scan in either direction must remember of a schedule.
//!
//! A scan must remember the agents that it has used and could want again.

use std::{collections::BTreeMap, ops::Range};

use crate::model::{line::Line, schedule::Leg};
use crate::paper::refine::Refinement;

/// The legs whose agents must be remembered at one point `p`.
#[derive(serde::Serialize, tsify::Tsify)]
pub(crate) struct Memory {
    /// They pick up left of `p`, but start at `p` or right of it.
    forward: Vec<Leg>,
    /// `A_p`: they pick up at `p` or right of it, but can walk left of it.
    backward: Vec<Leg>,
}

/// How many agents must be remembered at each point from `first` to `last`.
#[derive(serde::Serialize, tsify::Tsify)]
pub(crate) struct MemoryStretch {
    first: i128,
    last: i128,
    forward: i32,
    backward: i32,
}

/// The points at which a forward and a backward scan must remember a leg's agent.
fn remembered(line: Line, refinement: &Refinement, leg: &Leg) -> [Range<i128>; 2] {
    let Some(reach) = refinement.reach(leg.agent) else { return [0..0, 0..0] };
    let past_pickup = line.to_line(leg.pickup) + 1;
    // At the target a forward scan is done, and wants nobody.
    let past_start = (reach.position() + 1).min(line.target);
    [
        past_pickup.max(refinement.source)..past_start,
        (reach.left + 1).max(refinement.source)..past_pickup,
    ]
}

impl Memory {
    /// `p` and the legs of the normalized schedule are in the user's coordinates.
    pub fn at(line: Line, schedule: &[Leg], p: i128) -> Self {
        let (refinement, p) = (Refinement::of(line), line.to_line(p));
        let [forward, backward] = [0, 1].map(|scan| {
            let is_remembered = |leg: &Leg| remembered(line, &refinement, leg)[scan].contains(&p);
            schedule.iter().copied().filter(is_remembered).collect()
        });
        Self { forward, backward }
    }
}

impl MemoryStretch {
    /// Covers the line from the refined source to the target, in that order.
    pub fn all(line: Line, schedule: &[Leg]) -> Vec<Self> {
        let refinement = Refinement::of(line);
        let mut changes = BTreeMap::from([(refinement.source, [0, 0]), (line.target + 1, [0, 0])]);
        for leg in schedule {
            for (scan, points) in remembered(line, &refinement, leg).into_iter().enumerate() {
                if !points.is_empty() {
                    changes.entry(points.start).or_default()[scan] += 1;
                    changes.entry(points.end).or_default()[scan] -= 1;
                }
            }
        }
        let (mut forward, mut backward) = (0, 0);
        let stretch = |((&first, change), &next): ((&i128, &[i32; 2]), &i128)| {
            forward += change[0];
            backward += change[1];
            Self { first: line.to_user(first), last: line.to_user(next - 1), forward, backward }
        };
        changes.iter().zip(changes.keys().skip(1)).map(stretch).collect()
    }
}
