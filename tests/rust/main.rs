//! Tests of the library through its public API. One binary, because linking dominates the time.

mod accounts;
mod bars;
mod brute;
mod cases;
#[cfg(feature = "cli")]
mod choices;
mod closeness;
mod exercises;
#[cfg(feature = "cli")]
mod experiment;
mod files;
#[cfg(feature = "cli")]
mod guesses;
mod hard;
mod input;
mod instances;
mod layers;
mod leeway;
mod links;
#[cfg(feature = "cli")]
mod program;
mod properties;
mod reductions;
#[cfg(feature = "cli")]
mod released;
mod saved;
mod small_lines;
#[cfg(feature = "cli")]
mod streaming;
#[cfg(feature = "cli")]
mod told;

use std::time::Duration;

use proptest::test_runner::{Config, RngSeed};
use relayline::Budget;

/// No test may depend on the speed of the machine.
fn unhurried() -> Budget<'static> {
    Budget::default().time(Duration::MAX)
}

/// The same cases on every run.
fn seeded() -> Config {
    Config {
        cases: 2000,
        rng_seed: RngSeed::Fixed(2014),
        failure_persistence: None,
        ..Config::default()
    }
}
