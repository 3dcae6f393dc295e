//! Slow, obvious versions of the rules. They share no code or formula with the library.

use std::collections::BTreeSet;

use relayline::{Agent, Instance, Leg};

fn direction(instance: &Instance) -> i128 {
    if instance.target() < instance.source() { -1 } else { 1 }
}

/// Walks to the message, then spends the rest of the battery carrying it.
fn carry(agent: &Agent, message: i128, direction: i128) -> Option<i128> {
    let left = agent.range - (agent.position - message).abs();
    (left >= 0).then_some(message + direction * left)
}

/// The furthest point over all subsets and orders of the agents.
pub fn furthest(instance: &Instance) -> i128 {
    let (agents, direction) = (instance.agents(), direction(instance));
    let mut best = vec![instance.source(); 1 << agents.len()];
    for set in 0..best.len() {
        for (index, agent) in agents.iter().enumerate().filter(|(index, _)| set >> index & 1 == 1) {
            let before = best[set ^ 1 << index];
            let after = carry(agent, before, direction).unwrap_or(before);
            if direction * after > direction * best[set] {
                best[set] = after;
            }
        }
    }
    best[best.len() - 1]
}

pub fn feasible(instance: &Instance) -> bool {
    direction(instance) * (furthest(instance) - instance.target()) >= 0
}

/// Asserts that `legs` bring the message to `goal` and obey the paper's rules 2 and 3.
pub fn assert_normalized(instance: &Instance, legs: &[Leg], goal: i128) {
    let (agents, direction) = (instance.agents(), direction(instance));
    assert_eq!(legs.iter().map(|leg| leg.agent).collect::<BTreeSet<_>>().len(), legs.len());
    let mut message = instance.source();
    for (turn, leg) in legs.iter().enumerate() {
        assert_eq!(leg.pickup, message);
        let next = legs.get(turn + 1).map_or(goal, |next| agents[next.agent].position);
        let stops = [carry(&agents[leg.agent], message, direction).unwrap(), next, goal];
        message = stops.into_iter().min_by_key(|stop| direction * stop).unwrap();
        assert_eq!(leg.dropoff, message, "rule 2");
        assert!(direction * (leg.dropoff - leg.pickup) > 0);
    }
    assert_eq!(message, goal);
    for without in legs {
        let end = legs
            .iter()
            .filter(|leg| leg.agent != without.agent)
            .fold(instance.source(), |message, leg| {
                carry(&agents[leg.agent], message, direction).unwrap_or(message)
            });
        assert!(direction * (end - goal) < 0, "rule 3: agent {} is not needed", without.agent);
    }
}

/// The true sets of each column from `t` down to 0, by listing every subset as the paper does.
/// The agents are `(position, range)` of an instance that needs no refinement.
pub fn table(t: i128, agents: &[(i128, i128)]) -> Vec<BTreeSet<Vec<usize>>> {
    let cap = (2.0 * (t as f64).log2()).floor().max(1.0) as u32;
    let members = |set: u32| (0..agents.len()).filter(move |index| set >> index & 1 == 1);
    let mut columns = vec![(t, vec![0_u32])];
    for p in (0..t).rev() {
        let crosses =
            |&index: &usize| agents[index].0 >= p && agents[index].0 - agents[index].1 < p;
        let crossing: u32 = (0..agents.len()).filter(crosses).map(|index| 1 << index).sum();
        let is_true = |&set: &u32| {
            columns.iter().any(|(next, sets)| {
                sets.iter().any(|&before| {
                    members(set & !before).any(|a| {
                        (agents[a].0 - p) + (next - p) <= agents[a].1
                            && set == 1 << a | before & crossing
                    })
                })
            })
        };
        let subsets = (0..=crossing).filter(|set| set & !crossing == 0 && set.count_ones() <= cap);
        let sets = subsets.filter(is_true).collect();
        columns.push((p, sets));
    }
    let listed = |sets: &[u32]| sets.iter().map(|&set| members(set).collect()).collect();
    columns.iter().map(|(_, sets)| listed(sets)).collect()
}
