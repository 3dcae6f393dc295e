//! Lines of few agents on which the search alone would run out of its budget.

use relayline::{
    Agent, Budget, Instance, Limit, Verdict, best_attempt, bottleneck, leeway, smallest_repair,
    solve,
};

use crate::{brute, hard::reduction, instances::instance, unhurried};

/// What the page allows on a phone. The search alone needs more for each line here.
fn on_a_phone() -> Budget<'static> {
    unhurried().memory(256 << 20)
}

fn cases() -> impl Iterator<Item = (Instance, i128)> {
    include_str!("../data/small-lines.jsonl").lines().map(|line| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let instance = Instance::from_link(case["link"].as_str().unwrap()).unwrap();
        (instance, case["furthest"].as_i64().unwrap().into())
    })
}

fn pairs(line: &Instance) -> Vec<(i128, i128)> {
    line.agents().iter().map(|&Agent { position, range, .. }| (position, range)).collect()
}

#[test]
fn each_is_decided_with_its_furthest_point() {
    for (line, furthest) in cases() {
        let attempt = best_attempt(&line, &mut on_a_phone());
        assert_eq!((attempt.furthest, attempt.proven), (furthest, true));
        brute::assert_normalized(&line, &attempt.schedule, furthest);
    }
}

#[test]
fn agents_that_cannot_matter_do_not_count() {
    let (line, furthest) = cases().next().unwrap();
    let mut agents = pairs(&line);
    agents.extend((1..500).flat_map(|step| {
        let (idle, tiny) = ((step * 10_000_019, 0), (step * 9_000_011, 1 + step % 5));
        [idle, tiny, (-step, step), (2 * furthest + step, 1000)]
    }));
    // The line is mirrored too, and lies far from 0.
    let place = |p: i128| 10_i128.pow(30) - p;
    let agents: Vec<_> = agents.iter().map(|&(at, range)| (place(at), range)).collect();
    let padded = instance(place(0), place(line.target()), &agents);
    assert_eq!(solve(&padded, &mut on_a_phone()), Verdict::Infeasible);
    let found = bottleneck(&padded, &mut on_a_phone()).unwrap().unwrap();
    assert_eq!((found.from, found.to), (place(0), place(furthest + 1)));
}

#[test]
fn thirty_digits_are_decided_to_the_unit() {
    const UNIT: i128 = 10_i128.pow(20);
    let (line, furthest) = cases().next().unwrap();
    let agents: Vec<_> = pairs(&line).iter().map(|(at, range)| (at * UNIT, range * UNIT)).collect();
    let verdict = |target| solve(&instance(0, target, &agents), &mut on_a_phone());
    assert!(matches!(verdict(furthest * UNIT), Verdict::Feasible { .. }));
    assert_eq!(verdict(furthest * UNIT + 1), Verdict::Infeasible);
}

#[test]
fn the_repair_is_the_smallest() {
    let (line, _) = cases().next().unwrap();
    let repair = smallest_repair(&line, &mut on_a_phone()).unwrap().unwrap();
    assert!(repair.proven);
    for (extra, is_enough) in [(repair.extra, true), (repair.extra - 1, false)] {
        let mut agents = pairs(&line);
        agents[repair.agent].1 += extra;
        let verdict = solve(&instance(0, line.target(), &agents), &mut on_a_phone());
        assert_eq!(matches!(verdict, Verdict::Feasible { .. }), is_enough);
    }
}

#[test]
fn without_room_for_the_table_nothing_is_guessed() {
    let (line, _) = cases().next().unwrap();
    let verdict = solve(&line, &mut unhurried().memory(8 << 20));
    assert_eq!(verdict, Verdict::Unknown { limit: Limit::Memory });
}

#[test]
fn every_agent_of_the_reduction_with_four_groups_has_its_leeway() {
    for is_feasible in [true, false] {
        let (target, agents) = reduction(is_feasible);
        for (agent, &(position, range)) in agents.iter().enumerate() {
            let found = leeway(&instance(0, target, &agents), agent, &mut on_a_phone());
            assert!(found.unknown.is_empty());
            let is_here = |&(first, last): &(i128, i128)| (first..=last).contains(&position);
            assert_eq!(found.positions.iter().any(is_here), is_feasible);
            assert_eq!(found.least_range.unwrap() <= range, is_feasible);
        }
    }
}
