//! Times the native solver. `npm run bench` runs this and the benchmarks in the browser.
//!
//! Prints one line of JSON for each file named on the command line. Memory includes the instance.

use std::{hint::black_box, time::Instant};

use peak_alloc::PeakAlloc;
use relayline::{Budget, Instance, ReadOptions, Verdict, solve};

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

/// The median of as many runs as fit in about half a second, and at least three.
fn seconds<T>(mut work: impl FnMut() -> T) -> f64 {
    let (started, mut times) = (Instant::now(), Vec::new());
    while times.len() < 3 || started.elapsed().as_secs_f64() < 0.5 {
        let run = Instant::now();
        black_box(work());
        times.push(run.elapsed().as_secs_f64());
    }
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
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
        let (solving, sorting) =
            (seconds(|| solve(&instance, &mut Budget::default())), seconds(|| sort(&instance)));
        println!(
            r#"{{"verdict": "{verdict}", "seconds": {solving}, "sorting": {sorting}, "bytes": {bytes}}}"#
        );
    }
}
