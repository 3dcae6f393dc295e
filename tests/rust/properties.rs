//! The library against brute force, on seeded random instances.

use std::collections::BTreeSet;

use proptest::{collection::vec, prelude::*};
use relayline::{Budget, Family, Instance, Table, Verdict, best_attempt, solve, verify};

use crate::{
    brute,
    instances::{boundary, instance},
};

fn assert_right(instance: &Instance, verdict: &Verdict) {
    assert_eq!(*verdict != Verdict::Infeasible, brute::feasible(instance));
    match verdict {
        Verdict::Feasible { schedule } => {
            brute::assert_normalized(instance, schedule, instance.target());
            let order: Vec<_> = schedule.iter().map(|leg| leg.agent).collect();
            assert_eq!(verify(instance, &order).failure, None);
        }
        other => assert_eq!(*other, Verdict::Infeasible),
    }
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn the_search_agrees_with_brute_force(
        instance in prop_oneof![boundary(30, 10), boundary(1000, 11), boundary(10_i128.pow(35), 9)],
    ) {
        assert_right(&instance, &solve(&instance, &mut Budget::default()));
    }

    #[test]
    fn the_table_agrees_with_brute_force(instance in boundary(30, 8)) {
        assert_right(&instance, Table::new(&instance, &mut Budget::default()).unwrap().verdict());
    }

    #[test]
    fn the_table_holds_what_the_equations_say(
        (t, agents) in (1..10_i128).prop_flat_map(|t| (Just(t), vec((1..=t, 0..2 * t), 0..6))),
    ) {
        let table = Table::new(&instance(0, t, &agents), &mut Budget::default()).unwrap();
        let sets = |sets: Vec<&[usize]>| sets.into_iter().map(Vec::from).collect::<BTreeSet<_>>();
        let found: Vec<_> = table.columns().map(|(_, column)| sets(column)).collect();
        assert_eq!(found, brute::table(t, &agents));
    }

    #[test]
    fn the_best_attempt_goes_furthest(instance in prop_oneof![boundary(30, 9), boundary(1 << 70, 7)]) {
        let attempt = best_attempt(&instance, &mut Budget::default());
        assert!(attempt.proven);
        assert_eq!(attempt.furthest, brute::furthest(&instance));
        brute::assert_normalized(&instance, &attempt.schedule, attempt.furthest);
    }

    #[test]
    fn a_number_survives_being_written_and_read(units in -10_i128.pow(35)..10_i128.pow(35), places in 0..36) {
        let read = |text: &str| Instance::from_link(&format!("t={text}")).unwrap();
        let first = read(&format!("{units}e-{places}"));
        assert_eq!(read(&first.decimal(first.target()).to_string()), first);
    }

    #[test]
    fn any_link_gives_an_instance_or_a_sentence(link in "(t=|s=|agents=|step=|[-+.,:&e%é#]|[0-9]{1,20}){0,12}") {
        if let Err(error) = Instance::from_link(&link) {
            assert!(error.to_string().ends_with('.'));
        }
    }

    #[test]
    fn generated_pairs_lie_on_either_side_of_the_threshold(
        family in proptest::sample::select(Family::ALL), agents in 1..9_usize, seed: u64,
    ) {
        let pair = family.generate(agents, seed).unwrap();
        assert_eq!(pair.feasible.agents().len(), agents);
        assert!(brute::feasible(&pair.feasible) && !brute::feasible(&pair.infeasible));
    }

    /// Too many agents for brute force, so the two engines check each other.
    #[test]
    fn the_search_and_the_table_agree(agents in 10..30_usize, seed: u64) {
        let pair = Family::Small.generate(agents, seed).unwrap();
        for (instance, feasible) in [(pair.feasible, true), (pair.infeasible, false)] {
            let table = Table::new(&instance, &mut Budget::default()).unwrap();
            assert_eq!(*table.verdict() != Verdict::Infeasible, feasible);
        }
    }
}
