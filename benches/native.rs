//! Times the native solver. `npm run bench` runs this and the benchmarks in the browser.
//!
//! Prints one line of JSON for each file named on the command line. Memory includes the instance.

use std::{hint::black_box, time::Instant};

use peak_alloc::PeakAlloc;
use relayline::{Budget, Instance, ReadOptions, Verdict, solve};

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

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

fn main() {
    for path in std::env::args().skip(1).filter(|argument| !argument.starts_with("--")) {
        let bytes = std::fs::read(&path).expect("the file can be read");
        let before = MEMORY.current_usage();
        let instance =
            Instance::read(&bytes, ReadOptions::default()).expect("the file is an instance");
        MEMORY.reset_peak_usage();
        let verdict = match solve(&instance, &mut Budget::default()) {
            Verdict::Feasible { .. } => "feasible",
            Verdict::Infeasible => "infeasible",
            Verdict::Unknown { .. } => "unknown",
        };
        let bytes = MEMORY.peak_usage() - before;
        // The fastest run is the one that other programs disturbed least.
        let (started, mut solving, mut sorting) = (Instant::now(), f64::MAX, f64::MAX);
        while started.elapsed().as_secs_f64() < 0.4 {
            solving = solving.min(seconds(|| solve(&instance, &mut Budget::default())));
            sorting = sorting.min(seconds(|| sort(&instance)));
        }
        println!(
            r#"{{"verdict": "{verdict}", "seconds": {solving}, "sorting": {sorting}, "bytes": {bytes}}}"#
        );
    }
}
