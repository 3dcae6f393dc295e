//! Times the native solver. `npm run bench` runs this and the benchmarks in the browser.
//!
//! Prints one line of JSON for each file named on the command line. Memory includes the instance.

use std::{hint::black_box, time::Instant};

use peak_alloc::PeakAlloc;
use relayline::{Budget, Instance, ReadOptions, Verdict, solve};

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

const ROUNDS: usize = 5;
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

fn main() {
    let paths = std::env::args().skip(1).filter(|argument| !argument.starts_with("--"));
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
