//! The paper's hard instances among agents that cannot matter and in a row, and near ties.
//! Their answers are known.

use relayline::{Agent, Instance, ReadOptions, Verdict, solve};
use serde_json::value::RawValue;

use crate::unhurried;

/// Positions and ranges.
type Agents = Vec<(i128, i128)>;

/// The length and the agents of the reduction with four groups and this answer.
pub fn reduction(is_feasible: bool) -> (i128, Agents) {
    #[derive(serde::Deserialize)]
    struct Case<'a> {
        q: usize,
        feasible: bool,
        #[serde(borrow)]
        instance: &'a RawValue,
    }
    let lines = include_str!("../data/reductions.jsonl").lines();
    let mut cases = lines.map(|line| serde_json::from_str::<Case>(line).unwrap());
    let case = cases.find(|case| case.q == 4 && case.feasible == is_feasible).unwrap();
    let instance = Instance::read(case.instance.get().as_bytes(), ReadOptions::default()).unwrap();
    (
        instance.target(),
        instance.agents().iter().map(|agent| (agent.position, agent.range)).collect(),
    )
}

/// A search that loses its way runs out of this memory, and so fails on any machine.
fn assert_verdict(target: i128, agents: &Agents, is_feasible: bool) {
    for sign in [1, -1] {
        let agent = |(index, &(at, range)): (usize, &(i128, i128))| {
            Agent::new(format!("a{index}"), sign * at, range)
        };
        let agents = agents.iter().enumerate().map(agent).collect();
        let instance = Instance::new(0, sign * target, agents).unwrap();
        match solve(&instance, &mut unhurried().memory(64 << 20)) {
            Verdict::Unknown { limit } => panic!("{limit}"),
            verdict => assert_eq!(verdict != Verdict::Infeasible, is_feasible),
        }
    }
}

#[test]
fn idle_and_tiny_agents_change_nothing() {
    for is_feasible in [true, false] {
        let (target, mut agents) = reduction(is_feasible);
        agents.extend((-100..1100).map(|step: i128| (target / 997 * step - 9, step.rem_euclid(5))));
        assert_verdict(target, &agents, is_feasible);
    }
}

#[test]
fn tiny_agents_that_the_message_stops_at_still_help() {
    let (target, mut agents) = reduction(true);
    agents.extend((0..200).map(|step| (target + step, 1)));
    assert_verdict(target + 200, &agents, true);
    assert_verdict(target + 201, &agents, false);
}

#[test]
fn a_row_of_hard_stretches_is_feasible_if_each_is() {
    for (is_bridged, infeasible) in [false, true].into_iter().flat_map(|is_bridged| {
        [None, Some(0), Some(1), Some(2)].map(|infeasible| (is_bridged, infeasible))
    }) {
        let (mut end, mut agents) = (0, Agents::new());
        for part in 0..3 {
            let (length, own) = reduction(infeasible != Some(part));
            if is_bridged && part > 0 {
                agents.push((end, 3 * length));
                end += 3 * length;
            }
            agents.extend(own.iter().map(|&(at, range)| (end + at, range)));
            end += length;
        }
        assert_verdict(end, &agents, infeasible.is_none());
    }
}

#[test]
fn agents_that_nearly_tie_are_not_told_apart() {
    for file in [include_str!("../data/ties/no-1.csv"), include_str!("../data/ties/no-3.csv")] {
        let instance = Instance::read(file.as_bytes(), ReadOptions::default()).unwrap();
        let agents = instance.agents().iter().map(|agent| (agent.position, agent.range));
        assert_verdict(instance.target(), &agents.collect(), false);
    }
}
