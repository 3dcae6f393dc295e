//! Times the native solver. `npm run bench` runs this and the benchmarks in the browser.
//!
//! Prints one line of JSON for each file named on the command line. Memory includes the instance.
//! With `--leeway` it times the leeway of many agents in each file instead of the verdict.
//! With `--small` it times the verdict and its reason beside a plain table over all subsets.

use std::{
    hint::black_box,
    ops::{Add, Sub},
    time::Instant,
};

use peak_alloc::PeakAlloc;
use relayline::{
    Agent, Budget, Instance, ReadOptions, Verdict, best_attempt, bottleneck, leeway, solve,
};

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

const ROUNDS: usize = 5;
const ASKED: usize = 40;
const SECONDS_PER_ROUND: f64 = 0.08;

fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let started = Instant::now();
    black_box(work());
    started.elapsed().as_secs_f64()
}

/// The yardstick: the standard library's sort, on each agent's position and index.
fn sort(instance: &Instance) -> Vec<(i128, usize)> {
    let mut agents: Vec<_> =
        instance.agents().iter().map(|agent| agent.position).zip(0..).collect();
    agents.sort_unstable_by_key(|&(position, _)| position);
    agents
}

struct Case {
    instance: Instance,
    verdict: &'static str,
    bytes: usize,
    solving: f64,
    sorting: f64,
}

fn load(path: String) -> Case {
    let file = std::fs::read(path).expect("the file can be read");
    let before = MEMORY.current_usage();
    let instance = Instance::read(&file, ReadOptions::default()).expect("the file is an instance");
    MEMORY.reset_peak_usage();
    let verdict = match solve(&instance, &mut Budget::default()) {
        Verdict::Feasible { .. } => "feasible",
        Verdict::Infeasible => "infeasible",
        Verdict::Unknown { .. } => "unknown",
    };
    Case {
        instance,
        verdict,
        bytes: MEMORY.peak_usage() - before,
        solving: f64::MAX,
        sorting: f64::MAX,
    }
}

/// All agents of a small line. On a large one, some from the list, from the best attempt and from
/// the bottleneck, and the one with the longest range.
fn asked(instance: &Instance) -> Vec<usize> {
    let all: Vec<_> = (0..instance.agents().len()).collect();
    if all.len() <= ASKED {
        return all;
    }
    let budget = &mut Budget::default();
    let moving = best_attempt(instance, budget).schedule.iter().map(|leg| leg.agent).collect();
    let stuck = bottleneck(instance, budget).ok().flatten().map_or(Vec::new(), |it| it.agents);
    let longest = all.iter().copied().max_by_key(|&agent| instance.agents()[agent].range);
    let some = |agents: Vec<usize>| {
        let step = agents.len().div_ceil(ASKED / 4).max(1);
        agents.into_iter().step_by(step)
    };
    [all, moving, stuck].into_iter().flat_map(some).chain(longest).collect()
}

fn time_leeway(path: String) {
    let Case { instance, verdict, .. } = load(path);
    let (agents, mut times, mut open) = (asked(&instance), Vec::new(), 0);
    for &agent in &agents {
        let ask = || leeway(&instance, agent, &mut Budget::default());
        let first = seconds(|| open += usize::from(!ask().unknown.is_empty()));
        times.push(if first < 1.0 { first.min(seconds(ask)) } else { first });
    }
    println!(r#"{{"verdict": "{verdict}", "times": {times:?}, "open": {open}}}"#);
}

/// The yardstick for a small line: the furthest point of each subset, from its last agent.
fn plain_table<N>(instance: &Instance) -> N
where
    N: Copy + Ord + Default + TryFrom<i128> + Add<Output = N> + Sub<Output = N>,
{
    let number = |units: i128| N::try_from(units - instance.source()).ok().expect("it fits");
    let ends =
        |agent: &Agent| [agent.position - agent.range, agent.position + agent.range].map(number);
    let agents: Vec<_> = instance.agents().iter().map(ends).collect();
    let mut best = vec![N::default(); 1 << agents.len()];
    for set in 1..best.len() {
        let (mut rest, mut furthest) = (set, N::default());
        while rest != 0 {
            let last = rest.trailing_zeros() as usize;
            let ([left, right], p) = (agents[last], best[set ^ 1 << last]);
            furthest = furthest.max(p).max(right.min(p + p - left));
            rest &= rest - 1;
        }
        best[set] = furthest;
    }
    best[best.len() - 1]
}

fn time_small(path: String) {
    let Case { instance, verdict, bytes, .. } = load(path);
    let fastest = |work: &dyn Fn()| (0..3).map(|_| seconds(work)).fold(f64::MAX, f64::min);
    let plain = if instance.target() < 1 << 50 {
        fastest(&|| _ = black_box(plain_table::<i64>(&instance)))
    } else {
        fastest(&|| _ = black_box(plain_table::<i128>(&instance)))
    };
    let solving = fastest(&|| _ = solve(&instance, &mut Budget::default()));
    let furthest = fastest(&|| assert!(best_attempt(&instance, &mut Budget::default()).proven));
    let reason = fastest(&|| assert!(bottleneck(&instance, &mut Budget::default()).is_ok()));
    println!(
        r#"{{"verdict": "{verdict}", "bytes": {bytes}, "times": [{plain}, {solving}, {furthest}, {reason}]}}"#
    );
}

fn main() {
    let paths = std::env::args().skip(1).filter(|argument| !argument.starts_with("--"));
    if std::env::args().any(|argument| argument == "--leeway") {
        return paths.for_each(time_leeway);
    }
    if std::env::args().any(|argument| argument == "--small") {
        return paths.for_each(time_small);
    }
    let mut cases: Vec<_> = paths.map(load).collect();
    // The fastest run counts. The rounds spread each case's runs out, past any busy moment.
    for _ in 0..ROUNDS {
        for Case { instance, solving, sorting, .. } in &mut cases {
            let started = Instant::now();
            while started.elapsed().as_secs_f64() < SECONDS_PER_ROUND {
                *solving = solving.min(seconds(|| solve(instance, &mut Budget::default())));
                *sorting = sorting.min(seconds(|| sort(instance)));
            }
        }
    }
    for Case { verdict, bytes, solving, sorting, .. } in cases {
        println!(
            r#"{{"verdict": "{verdict}", "seconds": {solving}, "sorting": {sorting}, "bytes": {bytes}}}"#
        );
    }
}
