//! Tests of the library through its public API. One binary, because linking dominates the time.

mod brute;
mod cases;
mod input;
mod properties;
