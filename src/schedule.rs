//! Turns an order of agents into a normalized schedule (the three rules of the paper's Section 2).

use crate::{line::Line, refine::Refinement, verify};

/// One agent's part of a schedule: it walks to `pickup` and carries the message to `dropoff`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Leg {
    /// The agent's index in the instance.
    pub agent: usize,
    /// Where it takes the message.
    pub pickup: i128,
    /// Where it hands the message over.
    pub dropoff: i128,
}

/// The checked schedule, in the user's coordinates, for an `order` that solves the refined instance.
///
/// # Panics
/// If the verifier rejects the result. That would be a fault in an engine, and must not be shown.
pub(crate) fn normalize(line: Line, refinement: &Refinement, order: &[usize]) -> Vec<Leg> {
    // Minimal in the refined instance first, so that the table holds this very schedule.
    let refined = minimal(line, refinement.source, order);
    let whole: Vec<_> = refinement.carriers().chain(refined).collect();
    let to_user = |leg: Leg| Leg {
        pickup: line.to_user(leg.pickup),
        dropoff: line.to_user(leg.dropoff),
        ..leg
    };
    let legs: Vec<_> = hand_offs(line, 0, &minimal(line, 0, &whole)).map(to_user).collect();
    assert!(verify::delivers(line, &legs), "the verifier rejected a schedule");
    legs
}

/// Rule 3: leaves out every agent without which the rest still delivers.
///
/// Leaving one out only raises what the agents before it must achieve, so one pass is enough.
fn minimal(line: Line, start: i128, order: &[usize]) -> Vec<usize> {
    let mut needed_after = vec![0; order.len()];
    let mut need = line.target;
    for (slot, &agent) in needed_after.iter_mut().zip(order).rev() {
        *slot = need;
        need = line.reach(agent).need(need);
    }
    let mut p = start;
    let mut kept = Vec::new();
    for (&agent, need) in order.iter().zip(needed_after) {
        if p < need {
            p = line.reach(agent).carry(p).expect("the order delivers");
            kept.push(agent);
        }
    }
    kept
}

/// Rules 1 and 2: each agent goes as far as it can, but stops where the next one stands.
pub(crate) fn hand_offs(line: Line, start: i128, order: &[usize]) -> impl Iterator<Item = Leg> {
    let mut p = start;
    order.iter().enumerate().map(move |(turn, &agent)| {
        let next = order.get(turn + 1).map_or(line.target, |&next| line.reach(next).position());
        let pickup = p;
        p = line.reach(agent).carry(p).expect("the order delivers").min(next).min(line.target);
        Leg { agent, pickup, dropoff: p }
    })
}
