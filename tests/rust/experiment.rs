//! `relayline experiment`, against a brute force and against itself.

use std::process::Command;

use relayline::{Experiment, Instance};
use serde_json::{Value, json};

use crate::{brute, program::run};

const GRID: &str = "experiment --agents 30,200 --ranges 0.04,0.1,0.2 --trials 30 --seed 7";

fn cells(command: &str) -> Vec<Value> {
    let args: Vec<_> = command.split(' ').chain(["--json"]).collect();
    run(&args, "").json()["cells"].as_array().unwrap().clone()
}

/// A forward rule, by looking at every agent in every turn. `rank` gets the agent's position and
/// range, the message's place, and where the agent would bring it.
fn forward(instance: &Instance, rank: fn(i128, i128, i128, i128) -> i128) -> bool {
    let (mut agents, mut message) = (instance.agents().to_vec(), 0);
    while message < instance.target() {
        let offers = agents.iter().enumerate().filter_map(|(index, agent)| {
            let end = message + agent.range - (agent.position - message).abs();
            (end > message).then(|| (rank(agent.position, agent.range, message, end), index, end))
        });
        let Some((_, index, end)) = offers.min() else { return false };
        agents.remove(index);
        message = end;
    }
    true
}

fn backward(instance: &Instance) -> bool {
    let (mut agents, mut goal) = (instance.agents().to_vec(), instance.target());
    while goal > 0 {
        let left = |index: &usize| agents[*index].position - agents[*index].range;
        let helps = |index: &usize| {
            left(index) < goal - 1 && goal <= agents[*index].position + agents[*index].range
        };
        let Some(index) = (0..agents.len()).rev().filter(helps).max_by_key(left) else {
            return false;
        };
        goal -= (goal - left(&index)) / 2;
        agents.remove(index);
    }
    true
}

fn counts_of_rules(instances: &[Instance]) -> Value {
    let count = |rank| instances.iter().filter(|instance| forward(instance, rank)).count();
    json!({
        "furthestCarry": count(|_, _, _, end| -end),
        "shortestCarry": count(|_, _, _, end| end),
        "nearestAgent": count(|position, _, message, _| (position - message).abs()),
        "firstToEnd": count(|position, range, _, _| position + range),
        "backward": instances.iter().filter(|instance| backward(instance)).count(),
    })
}

#[test]
fn the_counts_are_those_of_a_brute_force() {
    for (agents, ranges) in [("1,4,9", "0,0.4,0.7,2"), ("60", "0.1,0.13")] {
        let experiment = Experiment::new(agents, ranges, "100", "3").unwrap();
        let cells =
            cells(&format!("experiment -n {agents} --ranges {ranges} --trials 100 --seed 3"));
        assert_eq!(cells.len(), experiment.cells());
        for (index, cell) in cells.iter().enumerate() {
            let instances: Vec<_> =
                (0..100).map(|trial| experiment.instance(index, trial)).collect();
            assert_eq!(cell["agents"], instances[0].agents().len());
            assert_eq!((&cell["trials"], &cell["unknown"]), (&json!(100), &json!(0)));
            assert_eq!(cell["rules"], counts_of_rules(&instances));
            if instances[0].agents().len() < 10 {
                let feasible = instances.iter().filter(|instance| brute::feasible(instance));
                assert_eq!(cell["feasible"], feasible.count());
            }
        }
    }
}

#[test]
fn one_agent_delivers_as_often_as_the_model_says() {
    // It needs a range of a + 1. With a on [0, 1] and the range on [0, 2], the chance is 1/4.
    let feasible = &cells("experiment --agents 1 --ranges 2 --trials 10000")[0]["feasible"];
    assert!(feasible.as_i64().unwrap().abs_diff(2500) < 170, "{feasible}");
}

#[test]
fn threads_change_nothing() {
    let with = |threads| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_relayline"));
        let result = command.args(GRID.split(' ')).env("RAYON_NUM_THREADS", threads).output();
        let result = result.unwrap();
        assert!(result.status.success() && result.stderr.is_empty());
        String::from_utf8(result.stdout).unwrap()
    };
    let csv = with("1");
    assert_eq!(csv, with("5"));
    // The page is held to the same file. It leaves out the entries, which a faster search may change.
    let counts = csv.lines().map(|row| row.rsplit_once(',').unwrap().0);
    assert!(counts.eq(include_str!("../data/experiment.csv").lines()), "{csv}");
    let header = csv.lines().next().unwrap();
    for (row, cell) in csv.lines().skip(1).zip(cells(GRID)) {
        let field = |name| cell.get(name).unwrap_or(&cell["rules"][name]).to_string();
        assert_eq!(row, header.split(',').map(field).collect::<Vec<_>>().join(","));
    }
}

#[test]
fn a_cell_is_the_same_in_any_shard_and_any_grid() {
    let whole = cells(GRID);
    for (shard, shards) in [(1, 1), (1, 4), (2, 4), (3, 4), (4, 4), (7, 9)] {
        let expected: Vec<_> = whole.iter().skip(shard - 1).step_by(shards).cloned().collect();
        assert_eq!(cells(&format!("{GRID} --shard {shard}/{shards}")), expected);
    }
    let alone = "experiment --agents 2e2 --ranges .040 --trials 30 --seed";
    assert_eq!(cells(&format!("{alone} 7")), [whole[3].clone()]);
    assert_ne!(cells(&format!("{alone} 8")), [whole[3].clone()]);
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let many = (1..=101).map(|count| count.to_string()).collect::<Vec<_>>().join(",");
    for (args, cause) in [
        ("--agents 1,000 --ranges 0.1", "agents has “000”"),
        ("--agents 200001 --ranges 0.1", "200,000"),
        ("--agents 2.5 --ranges 0.1", "whole number"),
        ("--agents 5 --ranges -0.1", "ranges has “-0.1”"),
        ("--agents 5 --ranges 0.1,", "ranges has “”"),
        ("--agents 5 --ranges 1e-10", "9 decimal places"),
        ("--agents 5 --ranges 0.1,0.10", "0.10 twice"),
        ("--agents 5 --ranges 0.1 --trials 0", "trials are “0”"),
        ("--agents 5 --ranges 0.1 --seed -1", "seed is “-1”"),
        ("--agents 5 --ranges 0.1 --shard 0/2", "K from 1 to N"),
        ("--agents 5 --ranges 0.1 --shard 3/2", "K from 1 to N"),
        ("--agents 200000 --ranges 0.1 --trials 1000000", "10,000,000,000"),
        (&format!("--agents {many} --ranges {many}"), "10201 cells"),
    ] {
        let result =
            run(&["experiment"].into_iter().chain(args.split(' ')).collect::<Vec<_>>(), "");
        assert_eq!((result.status, result.output.as_str()), (2, ""), "{args}");
        assert!(result.errors.contains(cause), "{args}: {}", result.errors);
    }
}
