//! Small instances never need a window, prices or a beam. Here they are made to use all three.

use std::collections::BTreeSet;

use proptest::{collection::vec, prelude::*, test_runner::RngSeed};

use super::*;
use crate::{Agent, Instance};

fn carry((position, range): (i128, i128), message: i128) -> i128 {
    message + (range - (position - message).abs()).max(0)
}

/// The furthest point over all orders, by a table over subsets.
fn furthest(agents: &[(i128, i128)]) -> i128 {
    let mut best = vec![0; 1 << agents.len()];
    for set in 1..best.len() {
        let last = |(index, &agent): (usize, _)| carry(agent, best[set & !(1 << index)]);
        let members = agents.iter().enumerate().filter(|(index, _)| set >> index & 1 == 1);
        best[set] = members.map(last).max().unwrap();
    }
    best[best.len() - 1]
}

/// Far agents that only just reach back, and short ones on every scale: the mix that makes branches.
fn nested() -> impl Strategy<Value = Vec<(i128, i128)>> {
    let far =
        (200..400_i128, -3..12_i128).prop_map(|(position, extra)| (position, position + extra));
    let short = (1..9_u32, 100..200_i128, 5..70_i128)
        .prop_map(|(scale, at, share)| ((at << scale) / 100, (at << scale) * share / 10_000));
    vec(prop_oneof![far, short], 4..=12)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(2014),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn no_tuning_changes_a_verdict(
        agents in nested(),
        (first_window, crowd, beam_width) in (1..4_usize, 0..3_usize, 1..3_usize),
        priced_agents in 1..20_usize,
    ) {
        let named = agents.iter().enumerate().map(|(index, &(at, range))| Agent::new(index.to_string(), at, range));
        let instance = Instance::new(0, furthest(&agents), named.collect()).unwrap();
        let tuning = Tuning { first_window, crowd, priced_agents, beam_width };
        let search = Search { tuning, ..Search::new(Line::of(&instance)) };
        let run = |target| search.run(0, target, &mut Budget::default()).unwrap();
        let order: Vec<_> = run(instance.target).unwrap().iter().map(|turn| turn.0).collect();
        assert_eq!(order.iter().collect::<BTreeSet<_>>().len(), order.len());
        assert_eq!(order.iter().fold(0, |message, &agent| carry(agents[agent], message)), instance.target);
        assert_eq!(run(instance.target + 1), None);
    }
}
