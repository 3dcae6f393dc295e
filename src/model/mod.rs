//! The problem itself: exact numbers, instances, how agents move on the line, schedules, and the
//! verifier that checks them. Nothing here looks for a schedule.

pub(crate) mod decimal;
pub(crate) mod error;
pub(crate) mod instance;
pub(crate) mod line;
pub(crate) mod schedule;
pub(crate) mod verify;
