//! Exercises, against brute force and plain versions of the greedy rules.

use relayline::{Agent, Instance, Level};

use crate::brute;

/// The lowest of the agents goes next, when the message lies at a point.
type Rank<'a> = &'a dyn Fn(&Agent, i128) -> i128;

/// How many of the four forward rules bring the message to `goal`.
fn forward_successes(instance: &Instance, goal: i128) -> usize {
    let end = |agent: &Agent, p: i128| p + agent.range - (agent.position - p).abs();
    let rules: [Rank; 4] =
        [&|agent, p| -end(agent, p), &end, &|agent, p| (agent.position - p).abs(), &|agent, _| {
            agent.position + agent.range
        }];
    let succeeds = |rule: &Rank| {
        let (mut free, mut p) = (instance.agents().to_vec(), 0);
        while let Some(next) =
            (0..free.len()).filter(|&at| end(&free[at], p) > p).min_by_key(|&at| rule(&free[at], p))
        {
            p = end(&free.remove(next), p);
        }
        p >= goal
    };
    rules.into_iter().filter(succeeds).count()
}

/// Whether the backward rule gets from `goal` to the source. It tries every pick-up point.
fn backward_succeeds(instance: &Instance, goal: i128) -> bool {
    let pickup = |agent: &Agent, q: i128| {
        (0..q).find(|p| (agent.position - p).abs() + (q - p) <= agent.range)
    };
    let (mut free, mut q) = (instance.agents().to_vec(), goal);
    while let Some((next, p)) = (0..free.len())
        .filter_map(|at| Some((at, pickup(&free[at], q)?)))
        .min_by_key(|&(at, _)| free[at].range - free[at].position)
    {
        free.remove(next);
        q = p;
    }
    q == 0
}

#[test]
fn each_level_defeats_the_rules_that_it_says() {
    for (&level, agents) in Level::ALL.iter().zip([3, 5, 7, 7]) {
        let mut infeasible = 0;
        for instance in (0..100).map(|seed| level.exercise(seed)) {
            let furthest = brute::furthest(&instance);
            assert_eq!(instance.agents().len(), agents);
            assert!([0, 1].contains(&(instance.target() - furthest)));
            assert_eq!(forward_successes(&instance, furthest) > 0, level == Level::Easy);
            assert!(level != Level::Expert || !backward_succeeds(&instance, furthest));
            infeasible += usize::from(furthest < instance.target());
        }
        assert!((10..=40).contains(&infeasible), "{infeasible} of 100 at {level:?}");
    }
}

/// Teachers keep seeds, so these must never change.
#[test]
fn a_seed_always_gives_the_same_exercise() {
    for (level, link) in [
        (Level::Easy, "t=7&agents=4:3,5:5,6:8"),
        (Level::Medium, "t=20&agents=2:3,5:4,8:2,9:11,10:10"),
        (Level::Hard, "t=28&agents=3:5,5:4,9:5,10:9,14:2,17:13,19:18"),
    ] {
        assert_eq!(level.exercise(2), Instance::from_link(link).unwrap());
    }
    let expert = Instance::from_link("t=30&agents=3:3,4:5,5:4,8:5,11:3,15:15,18:20");
    assert_eq!(Level::Expert.exercise(1), expert.unwrap());
}
