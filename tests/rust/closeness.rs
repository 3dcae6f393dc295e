//! The least factor, the smallest repair and twice the range, against brute force.

use std::time::Duration;

use proptest::prelude::*;
use relayline::{
    Agent, Budget, Family, Instance, Limit, best_attempt, least_gamma, smallest_repair,
    twice_the_range,
};

use crate::{
    brute,
    instances::{anything, boundary},
    unhurried,
};

/// The instance with each length times `factor`, and ranges as `range` says.
fn changed(instance: &Instance, factor: i128, range: impl Fn(usize, i128) -> i128) -> Instance {
    let agent = |(index, agent): (usize, &Agent)| {
        Agent::new(agent.name.clone(), agent.position * factor, range(index, agent.range))
    };
    let agents = instance.agents().iter().enumerate().map(agent).collect();
    Instance::new(instance.source() * factor, instance.target() * factor, agents).unwrap()
}

fn gamma(instance: &Instance) -> Result<Option<String>, Limit> {
    Ok(least_gamma(instance, &mut unhurried())?.map(|gamma| gamma.to_string()))
}

fn thousandths(decimal: &str) -> i128 {
    let (whole, fraction) = decimal.split_once('.').unwrap_or((decimal, ""));
    format!("{whole}{fraction:0<3}").parse().unwrap()
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn gamma_delivers_and_a_thousandth_less_does_not(
        instance in prop_oneof![anything(20, 6), boundary(1000, 7), boundary(10_i128.pow(30), 6)],
    ) {
        let delivers = |gamma| brute::feasible(&changed(&instance, 1000, |_, range| range * gamma));
        match gamma(&instance).unwrap().as_deref().map(thousandths) {
            Some(gamma) => assert!(delivers(gamma) && (gamma == 0 || !delivers(gamma - 1))),
            None => assert!(!delivers(1_000_000_000)),
        }
    }

    #[test]
    fn gamma_does_not_change_with_the_unit_even_at_36_digits(instance in anything(20, 6)) {
        let factor = 10_i128.pow(34) + 1000;
        assert_eq!(gamma(&changed(&instance, factor, |_, range| range * factor)), gamma(&instance));
    }

    #[test]
    fn no_agent_has_a_smaller_repair(
        instance in prop_oneof![anything(40, 7), boundary(1000, 7), boundary(10_i128.pow(35), 5)],
    ) {
        let repairs = |agent, extra| {
            brute::feasible(&changed(&instance, 1, |index, range| range + if index == agent { extra } else { 0 }))
        };
        match smallest_repair(&instance, &mut unhurried()).unwrap() {
            Some(repair) => {
                assert!(repair.proven && repairs(repair.agent, repair.extra));
                assert!((0..instance.agents().len()).all(|agent| !repairs(agent, repair.extra - 1)));
            }
            None => assert!(instance.agents().is_empty() || brute::feasible(&instance)),
        }
    }

    #[test]
    fn twice_the_range_delivers_or_proves_that_nothing_does(
        instance in prop_oneof![anything(20, 8), boundary(30, 9), boundary(10_i128.pow(35), 8)],
    ) {
        let Some(legs) = twice_the_range(&instance) else {
            assert!(!brute::feasible(&instance));
            return Ok(());
        };
        let (mut message, mut has_moved) = (instance.source(), vec![false; instance.agents().len()]);
        for leg in legs {
            let Agent { position, range, .. } = instance.agents()[leg.agent];
            assert!(!std::mem::replace(&mut has_moved[leg.agent], true));
            assert_eq!(leg.pickup, message);
            assert!((position - message).abs() + (leg.dropoff - message).abs() <= 2 * range);
            message = leg.dropoff;
        }
        assert_eq!(message, instance.target());
    }

    #[test]
    fn whoever_could_carry_on_from_the_furthest_point_is_listed_as_spent(instance in anything(20, 7)) {
        let attempt = best_attempt(&instance, &mut unhurried());
        let mut spent = attempt.spent;
        spent.sort_unstable();
        let is_near = |&agent: &usize| {
            let agent = &instance.agents()[agent];
            (agent.position - attempt.furthest).abs() < agent.range
        };
        assert_eq!(spent, (0..instance.agents().len()).filter(is_near).collect::<Vec<_>>());
    }
}

/// Past 64 agents, a bound picks those worth trying.
#[test]
fn among_many_agents_the_repair_is_still_the_smallest() {
    let solves = |instance: &Instance| {
        relayline::solve(instance, &mut unhurried()) != relayline::Verdict::Infeasible
    };
    for (seed, &family) in (0..30).zip(Family::ALL.iter().cycle()) {
        let tight = family.generate(70, seed).unwrap().infeasible;
        let instance = changed(&tight, 1, |_, range| range - range * i128::from(seed % 6) / 12);
        let repair = smallest_repair(&instance, &mut unhurried()).unwrap().unwrap();
        let repairs = |agent, extra| {
            solves(&changed(&instance, 1, |index, range| {
                range + if index == agent { extra } else { 0 }
            }))
        };
        assert!(repair.proven && repairs(repair.agent, repair.extra), "seed {seed}");
        assert!((0..70).all(|agent| !repairs(agent, repair.extra - 1)), "seed {seed}");
    }
}

#[test]
fn gamma_at_the_edges() {
    let of = |link: &str| gamma(&Instance::from_link(link).unwrap());
    let nines = "9".repeat(36);
    for (link, expected) in [
        ("s=3&t=3", Some("0")),
        ("t=1", None),
        ("t=1&agents=0:0", None),
        ("t=0.4&agents=0.1:0.2,0.2:0.5", Some("0.889")),
        ("t=1&agents=0:1000000", Some("0.001")),
        (&format!("t=1{}&agents=0:1", "0".repeat(30)), Some(&format!("1{}", "0".repeat(30)))),
        (&format!("s=-{nines}&t={nines}&agents={nines}:{nines}"), Some("4")),
    ] {
        assert_eq!(of(link), Ok(expected.map(String::from)), "{link}");
    }
    assert_eq!(of(&format!("t={nines}&agents=0:1")), Err(Limit::Digits));
}

#[test]
fn without_time_there_is_no_guess() {
    let instance = Instance::from_link("t=9&agents=1:2,2:5").unwrap();
    let none = || Budget::default().time(Duration::ZERO);
    assert_eq!(least_gamma(&instance, &mut none()), Err(Limit::Time));
    assert_eq!(smallest_repair(&instance, &mut none()), Err(Limit::Time));
}
