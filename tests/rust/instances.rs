//! Seeded random instances, small enough for brute force.

use proptest::{collection::vec, prelude::*};
use relayline::{Agent, Instance};

use crate::brute;

pub fn instance(source: i128, target: i128, agents: &[(i128, i128)]) -> Instance {
    let agent = |(index, &(at, range))| Agent::new(format!("a{index}"), at, range);
    Instance::new(source, target, agents.iter().enumerate().map(agent).collect()).unwrap()
}

/// Short and long ranges mixed, so that reaches nest and the order matters.
pub fn agents(size: i128, most: usize) -> impl Strategy<Value = Vec<(i128, i128)>> {
    let anywhere = (-size / 4..=size, 0..=size / 3);
    let just_reaching_back = (0..=size, 0..=size / 10).prop_map(|(at, extra)| (at, at + extra));
    let near_the_source = (0..=size / 5, 0..=size / 10);
    vec(prop_oneof![anywhere, just_reaching_back, near_the_source], 0..=most)
}

/// The target is the furthest reachable point or one unit past it; shifted, and mirrored or not.
pub fn boundary(size: i128, most: usize) -> impl Strategy<Value = Instance> {
    (agents(size, most), -size..=size, 0..=1_i128, prop_oneof![Just(1), Just(-1)]).prop_map(
        |(agents, shift, past, sign)| {
            let target = brute::furthest(&instance(0, 1, &agents)) + past;
            let moved: Vec<_> =
                agents.iter().map(|&(at, range)| (shift + sign * at, range)).collect();
            instance(shift, shift + sign * target, &moved)
        },
    )
}

/// Any source and target, so often far from feasible.
pub fn anything(size: i128, most: usize) -> impl Strategy<Value = Instance> {
    (agents(size, most), -size / 4..=size, -size / 4..=size)
        .prop_map(|(agents, source, target)| instance(source, target, &agents))
}
