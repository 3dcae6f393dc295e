//! Tests of the library through its public API. One binary, because linking dominates the time.

mod brute;
mod cases;
mod files;
mod input;
#[cfg(feature = "cli")]
mod program;
mod properties;
