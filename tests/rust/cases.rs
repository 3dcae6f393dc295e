//! Instances with known answers, from `tests/data`.

use std::{collections::BTreeSet, fs, time::Duration};

use relayline::{
    Agent, Budget, Failure, Instance, Limit, ReadOptions, Table, Verdict, best_attempt, solve,
    verify,
};
use serde_json::{Deserializer, Value, value::RawValue};

use crate::{brute, unhurried};

const FIGURE_1: &str = "t=22&agents=2:3,7:2,11:3,12:5,15:16,16:10,18:20";

fn cases(lines: &str) -> impl Iterator<Item = (Instance, Value)> {
    lines.lines().map(|line| {
        let case: Value = serde_json::from_str(line).unwrap();
        let (_, instance) = line.split_once(r#""instance":"#).unwrap();
        let instance: &RawValue =
            Deserializer::from_str(instance).into_iter().next().unwrap().unwrap();
        (Instance::read(instance.get().as_bytes(), ReadOptions::default()).unwrap(), case)
    })
}

fn reduction(q: u64, feasible: bool) -> Instance {
    cases(include_str!("../data/reductions.jsonl"))
        .find(|(_, case)| case["q"] == q && case["feasible"] == feasible)
        .unwrap()
        .0
}

fn assert_verdict(instance: &Instance, verdict: &Verdict, feasible: bool) {
    match verdict {
        Verdict::Feasible { schedule } if feasible => {
            brute::assert_normalized(instance, schedule, instance.target());
        }
        Verdict::Infeasible if !feasible => {}
        _ => panic!("{verdict:?} for {instance:?}"),
    }
}

#[test]
fn both_engines_decide_the_boundary_cases() {
    let mut tables = 0;
    for (instance, case) in cases(include_str!("../data/small.jsonl")) {
        let feasible = case["feasible"] == true;
        assert_verdict(&instance, &solve(&instance, &mut Budget::default()), feasible);
        let furthest = best_attempt(&instance, &mut Budget::default()).furthest;
        assert_eq!(furthest.to_string(), case["furthest"].to_string(), "{instance:?}");
        if let Ok(table) = Table::new(&instance, &mut Budget::default()) {
            assert_verdict(&instance, table.verdict(), feasible);
            tables += 1;
        }
    }
    assert_eq!(tables, 500, "every case fits the table's budget");
}

#[test]
fn the_table_has_exactly_the_known_entries() {
    for (instance, case) in cases(include_str!("../data/tables.jsonl")) {
        let table = Table::new(&instance, &mut Budget::default()).unwrap();
        let expected = case["columns"].as_array().unwrap();
        assert_eq!(table.columns().count(), expected.len());
        for ((p, sets), column) in table.columns().zip(expected) {
            assert_eq!(p.to_string(), column["p"].to_string());
            let names =
                |set: &&[usize]| set.iter().map(|&a| instance.agents()[a].name.clone()).collect();
            let found: BTreeSet<BTreeSet<String>> = sets.iter().map(names).collect();
            assert_eq!(found.len(), sets.len());
            assert_eq!(found, serde_json::from_value(column["sets"].clone()).unwrap());
            assert!(sets.is_sorted_by_key(|set| set.len()), "smallest sets come first");
        }
    }
}

#[test]
fn the_papers_order_ends_exactly_on_the_target_of_figure_1() {
    let instance = Instance::from_link(FIGURE_1).unwrap();
    let verification = verify(&instance, &[4, 0, 6, 1, 3, 2, 5]);
    let dropoffs: Vec<_> = verification.legs.iter().map(|leg| leg.dropoff).collect();
    assert_eq!((verification.failure, dropoffs), (None, vec![1, 3, 8, 9, 11, 14, 22]));
}

#[test]
fn the_verifier_says_where_an_order_fails() {
    let instance = Instance::from_link(FIGURE_1).unwrap();
    let failure = |order: &[usize]| verify(&instance, order).failure.unwrap();
    assert_eq!(failure(&[]), Failure::Short { at: 0 });
    assert_eq!(failure(&[4, 1]), Failure::OutOfReach { agent: 1, at: 1 });
    assert_eq!(failure(&[4, 4]), Failure::Repeated { agent: 4 });
    assert_eq!(failure(&[7]), Failure::NoSuchAgent { agent: 7 });
}

#[test]
fn an_agent_behind_the_source_is_refined_away_and_reported() {
    let instance = Instance::from_link("t=3&agents=-1:5").unwrap();
    let table = Table::new(&instance, &mut Budget::default()).unwrap();
    assert_eq!(table.columns().count(), 1);
    assert_verdict(&instance, table.verdict(), true);
}

#[test]
fn one_unit_decides_at_36_digits() {
    let most = 10_i128.pow(36) - 1;
    for (target, feasible) in [(most, false), (most - 1, true)] {
        let link = format!("s={}&t={target}&agents={}:{most},0:{}", -most, -most, most - 1);
        let instance = Instance::from_link(&link).unwrap();
        assert_verdict(&instance, &solve(&instance, &mut Budget::default()), feasible);
    }
}

#[test]
fn the_search_decides_every_reduction() {
    for (instance, case) in cases(include_str!("../data/reductions.jsonl")) {
        assert_verdict(&instance, &solve(&instance, &mut unhurried()), case["feasible"] == true);
    }
}

#[test]
fn a_reduction_with_range_to_spare_is_found_feasible() {
    let tight = reduction(7, false);
    let more = |agent: &Agent| Agent::new(&agent.name, agent.position, agent.range + 40);
    let instance =
        Instance::new(0, tight.target(), tight.agents().iter().map(more).collect()).unwrap();
    assert_verdict(&instance, &solve(&instance, &mut unhurried()), true);
}

#[test]
fn a_hard_stretch_is_decided_among_a_thousand_easy_agents() {
    for feasible in [true, false] {
        let core = reduction(6, feasible);
        let easy = (0..500).flat_map(|step| [-10 * (step + 1), core.target() + 10 * step]);
        let easy = easy.map(|position| Agent::new(format!("at {position}"), position, 10));
        let agents = core.agents().iter().cloned().chain(easy).collect();
        // The long-range agents can reach past the core's end, so the target stays there.
        let instance = Instance::new(-5000, core.target(), agents).unwrap();
        assert_eq!(solve(&instance, &mut unhurried()) != Verdict::Infeasible, feasible);
    }
}

#[test]
fn the_search_decides_the_benchmark_pairs() {
    let files: Vec<_> =
        fs::read_dir("tests/data/bench").unwrap().map(|file| file.unwrap().path()).collect();
    assert_eq!(files.len(), 22);
    for path in files {
        let instance = Instance::read(&fs::read(&path).unwrap(), ReadOptions::default()).unwrap();
        let feasible = path.to_string_lossy().ends_with("-yes.csv");
        assert_eq!(solve(&instance, &mut unhurried()) != Verdict::Infeasible, feasible, "{path:?}");
    }
}

#[test]
fn a_spent_budget_gives_unknown() {
    let instance = reduction(8, false);
    let mut no_time = Budget::default().time(Duration::ZERO);
    assert_eq!(solve(&instance, &mut no_time), Verdict::Unknown { limit: Limit::Time });
    assert!(!best_attempt(&instance, &mut no_time).proven);
    let mut no_memory = Budget::default().memory(1000);
    assert_eq!(solve(&instance, &mut no_memory), Verdict::Unknown { limit: Limit::Memory });
}

#[test]
fn a_table_names_the_limit_that_it_passes() {
    let limit =
        |link: &str| Table::new(&Instance::from_link(link).unwrap(), &mut unhurried()).err();
    assert_eq!(limit("t=99999"), None);
    assert_eq!(limit("t=100000"), Some(Limit::Columns));
    assert_eq!(limit(&format!("t=100&agents={}", "100:200,".repeat(30))), Some(Limit::Entries));
}
