//! Turns an order of agents into a normalized schedule (the three rules of the paper's Section 2).

use crate::model::{
    line::{Line, Reach},
    schedule::Leg,
    verify,
};
use crate::paper::refine::Refinement;

/// The checked schedule, in the user's coordinates, for `turns` that solve the refined instance.
///
/// # Panics
/// If the verifier rejects the result. That would be a fault in an engine, and must not be shown.
pub(crate) fn normalize(line: Line, refinement: &Refinement, mut turns: Vec<Turn>) -> Vec<Leg> {
    // Minimal in the refined instance first, so that the table holds this very schedule.
    make_minimal(&mut turns, refinement.source, line.target);
    if refinement.source > 0 {
        turns.splice(..0, turns_of(line, refinement.carriers()));
        make_minimal(&mut turns, 0, line.target);
    }
    let to_user = |leg: Leg| Leg {
        pickup: line.to_user(leg.pickup),
        dropoff: line.to_user(leg.dropoff),
        ..leg
    };
    let legs: Vec<_> = hand_offs(&turns, 0, line.target).map(to_user).collect();
    assert!(verify::delivers(line, &legs), "the verifier rejected a schedule");
    legs
}

/// An agent with its reach. Looking each up once spares the later passes their cache misses.
pub(crate) type Turn = (usize, Reach);

pub(crate) fn turns_of(line: Line, order: impl Iterator<Item = usize> + Clone) -> Vec<Turn> {
    order.clone().zip(line.reaches_of(order)).collect()
}

/// A schedule's legs in the refined instance, which is where the table lives.
pub(crate) fn refined_legs(line: Line, refinement: &Refinement, schedule: &[Leg]) -> Vec<Leg> {
    let agents = schedule.iter().map(|leg| leg.agent);
    let turns = turns_of(line, agents.filter(|&agent| refinement.reach(agent).is_some()));
    hand_offs(&turns, refinement.source, line.target).collect()
}

/// Rule 3: leaves out every agent without which the rest still delivers.
///
/// Leaving one out only raises what the agents before it must achieve, so one pass is enough.
fn make_minimal(turns: &mut Vec<Turn>, start: i128, target: i128) {
    let mut need = target;
    let mut needs: Vec<_> = turns
        .iter()
        .rev()
        .map(|(_, reach)| {
            let before = reach.need(need);
            std::mem::replace(&mut need, before)
        })
        .collect();
    let mut p = start;
    turns.retain(|(_, reach)| {
        let is_needed = needs.pop().is_some_and(|need| p < need);
        if is_needed {
            p = reach.carry(p).expect("the order delivers");
        }
        is_needed
    });
}

/// Rules 1 and 2: each agent goes as far as it can, but stops where the next one stands.
fn hand_offs(turns: &[Turn], start: i128, target: i128) -> impl Iterator<Item = Leg> {
    let mut p = start;
    turns.iter().enumerate().map(move |(turn, &(agent, reach))| {
        let next = turns.get(turn + 1).map_or(target, |(_, next)| next.position());
        let pickup = p;
        p = reach.carry(p).expect("the order delivers").min(next).min(target);
        Leg { agent, pickup, dropoff: p }
    })
}
