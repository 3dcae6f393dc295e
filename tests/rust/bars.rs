//! The table as bars, against the minimal sets of the whole table.

use std::collections::BTreeSet;

use proptest::prelude::*;
use relayline::{Instance, Table};

use crate::{
    instances::{anything, boundary},
    seeded, unhurried,
};

type Stretches = BTreeSet<(Vec<usize>, i128, i128)>;

fn bars(instance: &Instance) -> Stretches {
    let bars = Table::bars(instance, &mut unhurried()).unwrap();
    let distinct: Stretches = bars.iter().map(|bar| (bar.set.clone(), bar.from, bar.to)).collect();
    assert_eq!(distinct.len(), bars.len());
    distinct
}

fn by_definition(instance: &Instance) -> Stretches {
    let table = Table::new(instance, &mut unhurried()).unwrap();
    let mut minimal = BTreeSet::new();
    for (p, sets) in table.columns() {
        let is_within =
            |part: &[usize], whole: &[usize]| part.iter().all(|agent| whole.contains(agent));
        let is_minimal =
            |set: &&&[usize]| sets.iter().all(|other| other == *set || !is_within(other, set));
        minimal.extend(sets.iter().filter(is_minimal).map(|set| (set.to_vec(), p)));
    }
    let has = |set: &Vec<usize>, p| minimal.contains(&(set.clone(), p));
    let starts = minimal.iter().filter(|(set, p)| !has(set, p - 1));
    starts
        .map(|(set, from)| (set.clone(), *from, (*from..).find(|p| !has(set, p + 1)).unwrap()))
        .collect()
}

fn figure_1(zeros: usize) -> Instance {
    let link = "t=22#&agents=2#:3#,7#:2#,11#:3#,12#:5#,15#:16#,16#:10#,18#:20#";
    Instance::from_link(&link.replace('#', &"0".repeat(zeros))).unwrap()
}

#[test]
fn the_bound_by_halving_is_tight() {
    let instance = Instance::from_link("t=16&agents=1:2,2:3,4:5,8:9,16:17").unwrap();
    assert!(bars(&instance).contains(&(vec![0, 1, 2, 3, 4], 0, 0)));
}

#[test]
fn figure_1_has_about_as_many_bars_at_any_scale() {
    assert_eq!(bars(&figure_1(0)).len(), 23);
    assert!(bars(&figure_1(0)).contains(&(vec![6], 10, 18)));
    assert_eq!(bars(&figure_1(2)), by_definition(&figure_1(2)));
    for zeros in [1, 3, 30] {
        assert_eq!(bars(&figure_1(zeros)).len(), 26);
    }
}

#[cfg(feature = "cli")]
#[test]
fn the_program_prints_the_bars_with_the_lower_end_first() {
    let run = |args: &[&str]| crate::program::run(args, "source,0.4\ntarget,0\n0.3,0.2\n0.2,0.5\n");
    let expected = serde_json::json!({"bars": [
        {"set": [], "from": 0, "to": 0},
        {"set": ["a2"], "from": 0.2, "to": 0.3},
        {"set": ["a1", "a2"], "from": 0.4, "to": 0.4},
    ]});
    assert_eq!(run(&["table", "-", "--compact", "--json"]).json(), expected);
    assert!(run(&["table", "-", "--compact"]).output.ends_with(" 0.4   0.4  {a1, a2}\n"));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn each_agent_of_a_minimal_set_halves_the_distance(
        instance in prop_oneof![anything(40, 8), boundary(200, 8)],
    ) {
        for (set, from, to) in bars(&instance) {
            let nearest = (instance.target() - from).abs().min((instance.target() - to).abs());
            prop_assert!(set.len() <= nearest.checked_ilog2().map_or(0, |log| log as usize + 1));
        }
    }

    #[test]
    fn bars_are_the_longest_stretches_of_minimal_sets(
        instance in prop_oneof![anything(8, 8), anything(40, 8), boundary(30, 8), boundary(200, 6)],
    ) {
        prop_assert_eq!(bars(&instance), by_definition(&instance));
    }
}
