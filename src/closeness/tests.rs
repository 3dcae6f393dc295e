//! What only the page asks, and what hangs on the tuning or the budget, against the brute force.

#[allow(dead_code)]
#[path = "../../tests/rust/brute.rs"]
mod brute;

use std::cell::Cell;

use proptest::{collection::vec, prelude::*, test_runner::TestRunner};

use super::{
    ends::end_leeway,
    leeway::{by_searches, by_tables},
    repair::repair_with,
    splits::Splits,
    *,
};
use crate::base::dice::seeded;
use crate::model::line::Line;
use crate::paper::refine::End;
use crate::{Agent, Budget, Family, Instance};

/// Far agents that only just reach back, often equal, among short ones; shifted, and mirrored or not.
fn lines(unit: i128) -> impl Strategy<Value = Instance> {
    let far = (6..8_i128, 0..3_i128).prop_map(|(at, extra)| (4 * at, 4 * at + extra));
    let agents = vec(prop_oneof![far, (-3..30_i128, 0..8_i128)], 1..=7);
    (agents, 0..40_i128, -9..9_i128, prop_oneof![Just(1), Just(-1)]).prop_map(
        move |(agents, target, source, sign)| {
            let place = |p| unit * (source + sign * p);
            let agents = agents.iter().map(|&(at, range)| Agent::new("", place(at), unit * range));
            Instance {
                decimals: 0,
                source: place(0),
                target: place(target),
                agents: agents.collect(),
            }
        },
    )
}

fn any_lines() -> impl Strategy<Value = Instance> {
    prop_oneof![lines(1), lines(10_i128.pow(30) + 1)]
}

fn sign(instance: &Instance) -> i128 {
    if instance.target < instance.source { -1 } else { 1 }
}

fn holds(stretches: &[(i128, i128)], x: i128) -> bool {
    stretches.iter().any(|&(first, last)| (first..=last).contains(&x))
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn each_end_can_go_so_far_and_no_further(instance in any_lines()) {
        let [source, target] = [End::Source, End::Target].map(|end| end_leeway(&instance, end, &mut Budget::endless()).unwrap());
        assert_eq!(target, brute::furthest(&instance));
        let delivers_from = |source| brute::feasible(&Instance { source, ..instance.clone() });
        assert!(sign(&instance) * (instance.target - source) >= 0);
        assert!(delivers_from(source) && !delivers_from(source - sign(&instance)));
    }

    #[test]
    fn every_start_in_a_bottleneck_falls_short(instance in any_lines()) {
        let budget = &mut Budget::endless();
        let Some(found) = bottleneck(&instance, budget).unwrap() else { return Ok(()) };
        let furthest = |source, agents| brute::furthest(&Instance { decimals: 0, source, target: found.to, agents });
        let mut expected = Vec::new();
        for agent in 0..instance.agents.len() {
            let mut others = instance.agents.clone();
            let reach = furthest(found.from, vec![others.remove(agent)]);
            if reach != found.from {
                expected.push((agent, reach, furthest(reach, others)));
            }
        }
        let (starts, count) = found.starts(&instance, 2, budget);
        let starts: Vec<_> = starts.iter().map(|it| (it.agent, it.reach, it.others_reach.unwrap())).collect();
        assert_eq!((&starts[..], count), (&expected[..expected.len().min(2)], expected.len()));
        assert!(expected.iter().all(|start| sign(&instance) * (found.to - start.2) > 0));
        assert_eq!(count == 0, (found.to - found.from).abs() == 1);
    }

    #[test]
    fn listed_errands_give_the_leeway_that_searches_give(instance in any_lines()) {
        let [listed, searched] = [0, u64::MAX].map(|patience| by_searches(Line::of(&instance), 0, patience, &mut Budget::endless()));
        assert_eq!(listed, searched);
    }

    #[test]
    fn the_tables_give_the_leeway_that_searches_give(instance in any_lines()) {
        let (line, budget) = (Line::of(&instance), &mut Budget::endless());
        let (splits, _) = Splits::of(line, Some(0), budget).unwrap();
        assert_eq!(by_tables(line, 0, splits, budget).unwrap(), by_searches(line, 0, u64::MAX, budget));
    }

    #[test]
    fn the_tables_give_the_repair_that_searches_give(instance in any_lines()) {
        let budget = &mut Budget::endless();
        let (splits, _) = Splits::of(Line::of(&instance), None, budget).unwrap();
        assert_eq!(repair_with(&instance, Some((splits, 0)), budget), repair_with(&instance, None, budget));
    }
}

#[test]
fn the_errands_of_one_stretch_give_the_leeway_on_a_long_line() {
    for (seed, &family) in (0..15).zip(Family::ALL.iter().cycle()) {
        let pair = family.generate(90, seed).unwrap();
        for instance in [pair.feasible, pair.infeasible] {
            for agent in [13, 50, 77] {
                let [listed, searched] = [0, u64::MAX].map(|patience| {
                    by_searches(Line::of(&instance), agent, patience, &mut Budget::endless())
                });
                assert_eq!(listed, searched, "seed {seed}, agent {agent}");
            }
        }
    }
}

#[test]
fn a_tiny_budget_leaves_stretches_open_and_claims_nothing_wrong() {
    let partly_known = Cell::new(0);
    let cases = (lines(1), 0..40_u64, prop_oneof![Just(0), Just(u64::MAX)]);
    let outcome = TestRunner::new(seeded(1500)).run(&cases, |(instance, entries, patience)| {
        let line = Line::of(&instance);
        let all = by_searches(line, 0, u64::MAX, &mut Budget::endless());
        let some = by_searches(line, 0, patience, &mut Budget::of_entries(entries));
        assert!(some.least_range.is_none() || some.least_range == all.least_range);
        for x in -90..90 {
            let works = |leeway: &Leeway| leeway.is_needless || holds(&leeway.positions, x);
            assert_eq!(works(&some), works(&all) && !holds(&some.unknown, x));
        }
        let is_partial = !some.unknown.is_empty() && !some.positions.is_empty();
        partly_known.set(partly_known.get() + u32::from(is_partial));
        Ok(())
    });
    outcome.unwrap();
    assert!(partly_known.get() > 30, "{partly_known:?}");
}
