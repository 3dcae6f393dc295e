//! An agent's leeway and the bottleneck, against brute force.

use std::time::Duration;

use proptest::{prelude::*, sample::Index};
use relayline::{Agent, Budget, Instance, Leeway, Limit, bottleneck, leeway};

use crate::{
    brute,
    instances::{anything, boundary, instance},
    unhurried,
};

fn pairs(line: &Instance) -> Vec<(i128, i128)> {
    line.agents().iter().map(|agent| (agent.position, agent.range)).collect()
}

fn delivers_with(line: &Instance, agent: usize, position: i128, range: i128) -> bool {
    let mut agents = pairs(line);
    agents[agent] = (position, range);
    brute::feasible(&instance(line.source(), line.target(), &agents))
}

/// Checks the least range, both sides of each stretch's ends, and the positions given.
fn check_leeway(line: &Instance, agent: Index, probes: impl Iterator<Item = i128>) {
    if line.agents().is_empty() {
        return;
    }
    let agent = agent.index(line.agents().len());
    let Agent { position, range, .. } = line.agents()[agent];
    let Leeway { is_needless, least_range, positions, unknown, .. } =
        leeway(line, agent, &mut unhurried());
    let least = least_range.unwrap();
    assert!(unknown.is_empty() && delivers_with(line, agent, position, least));
    assert_eq!(is_needless, least == 0);
    if is_needless {
        return assert!(positions.is_empty());
    }
    assert!(!delivers_with(line, agent, position, least - 1));
    assert!(positions.windows(2).all(|pair| pair[0].1 + 1 < pair[1].0));
    let ends = positions.iter().flat_map(|&(first, last)| [first - 1, first, last, last + 1]);
    for x in ends.chain(probes) {
        let is_listed = positions.iter().any(|&(first, last)| (first..=last).contains(&x));
        assert_eq!(is_listed, delivers_with(line, agent, x, range), "at {x}");
    }
}

const HUGE: i128 = 10_i128.pow(30);

proptest! {
    #![proptest_config(ProptestConfig { cases: 600, ..crate::seeded() })]

    #[test]
    fn the_leeway_holds_every_position_that_delivers(
        line in prop_oneof![anything(20, 6), boundary(24, 7)],
        agent: Index,
    ) {
        check_leeway(&line, agent, line.source() - 80..line.source() + 80);
    }

    #[test]
    fn the_leeway_is_exact_with_thirty_digits(line in boundary(HUGE, 7), agent: Index) {
        check_leeway(&line, agent, (-30..30).map(|step| line.source() + HUGE / 16 * step));
    }

    #[test]
    fn single_positions_are_found_with_thirty_digits(line in boundary(16, 6), agent: Index) {
        let agents: Vec<_> = pairs(&line).iter().map(|(at, range)| (at * HUGE, range * HUGE)).collect();
        let scaled = instance(line.source() * HUGE, line.target() * HUGE, &agents);
        check_leeway(&scaled, agent, (-50..50).map(|step| (line.source() + step) * HUGE));
    }

    #[test]
    fn the_bottleneck_cannot_be_crossed_but_one_unit_less_can(
        line in prop_oneof![anything(20, 7), boundary(40, 8), boundary(HUGE, 7)],
    ) {
        let Some(found) = bottleneck(&line, &mut unhurried()).unwrap() else {
            assert!(brute::feasible(&line));
            return Ok(());
        };
        let (sign, all) = ((line.target() - line.source()).signum(), pairs(&line));
        let crosses = |from, agents: &[_]| brute::feasible(&instance(from, found.to, agents));
        assert!(!brute::feasible(&line));
        assert_eq!(found.to, brute::furthest(&line) + sign);
        assert!(!crosses(found.from, &all) && crosses(found.from + sign, &all));
        let own: Vec<_> = found.agents.iter().map(|&agent| all[agent]).collect();
        assert!(!crosses(found.from, &own) && crosses(found.from + sign, &own));
        // An agent moves the message from somewhere if it does from the point nearest to it.
        let (a, b) = (found.from, found.to - sign);
        let moves = |&agent: &usize| {
            let (at, range) = all[agent];
            (at - at.clamp(a.min(b), a.max(b))).abs() < range
        };
        assert_eq!(found.agents, (0..all.len()).filter(moves).collect::<Vec<_>>());
    }
}

#[test]
fn without_time_nothing_is_claimed() {
    let line = Instance::from_link("t=9&agents=1:2,2:5").unwrap();
    let none = || Budget::default().time(Duration::ZERO);
    assert_eq!(bottleneck(&line, &mut none()), Err(Limit::Time));
    let found = leeway(&line, 0, &mut none());
    assert!(!found.is_needless && found.least_range.is_none() && found.positions.is_empty());
    assert_eq!(found.unknown, [(1 - 10_i128.pow(36), 10_i128.pow(36) - 1)]);
}
