//! Helpers that know nothing of agents: budgets of time and memory, a clock, seeded dice, sorting
//! and bisection.

pub(crate) mod bisect;
pub(crate) mod budget;
pub(crate) mod clock;
pub(crate) mod dice;
pub(crate) mod sort;
pub(crate) mod stretches;
