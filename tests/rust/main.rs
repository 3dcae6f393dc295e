//! Tests of the library through its public API. One binary, because linking dominates the time.

mod brute;
mod cases;
mod files;
mod input;
#[cfg(feature = "cli")]
mod program;
mod properties;

use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
fn seeded() -> Config {
    Config {
        cases: 2000,
        rng_seed: RngSeed::Fixed(2014),
        failure_persistence: None,
        ..Config::default()
    }
}
