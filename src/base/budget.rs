//! Limits on time and memory, and reports of progress on the way.

use std::time::Duration;

use crate::base::clock;

pub(crate) const DEFAULT_BYTES: usize = 1 << 30;
pub(crate) const MAX_COLUMNS: usize = 100_000;
pub(crate) const MAX_ENTRIES: usize = 1_000_000;
const SECONDS_BETWEEN_REPORTS: f64 = 0.1;
/// Reading the clock costs as much as a few states, so most calls skip it.
const WORK_BETWEEN_CHECKS: u64 = 1024;

/// The limit that ended a computation before it had an answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub enum Limit {
    /// The budget's time.
    #[error("the time budget ran out")]
    Time,
    /// The budget's memory.
    #[error("the memory budget ran out")]
    Memory,
    /// [`Table::MAX_COLUMNS`](crate::Table::MAX_COLUMNS).
    #[error("the table would have more than {MAX_COLUMNS} columns")]
    Columns,
    /// [`Table::MAX_ENTRIES`](crate::Table::MAX_ENTRIES).
    #[error("the table would have more than {MAX_ENTRIES} true entries")]
    Entries,
    /// The 36 digits of a number. Only [`least_gamma`](crate::least_gamma) can need more.
    #[error("the answer hangs on more digits than a number can have")]
    Digits,
}

/// How far a long computation has come.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Progress {
    /// Time spent so far.
    pub seconds: f64,
    /// Entries visited so far.
    pub entries: u64,
}

/// What computations may spend: 10 s and 1 GiB by default. Time counts from its creation.
pub struct Budget<'a> {
    seconds: f64,
    bytes: usize,
    on_progress: Option<Box<dyn FnMut(Progress) + 'a>>,
    started: f64,
    reported: f64,
    work: u64,
    most_work: u64,
    charged: u64,
    most_effort: u64,
}

impl Default for Budget<'_> {
    fn default() -> Self {
        Self {
            seconds: 10.0,
            bytes: DEFAULT_BYTES,
            on_progress: None,
            started: clock::now(),
            reported: 0.0,
            work: 0,
            most_work: u64::MAX,
            charged: 0,
            most_effort: u64::MAX,
        }
    }
}

impl<'a> Budget<'a> {
    /// Sets the time limit.
    #[must_use]
    pub fn time(self, time: Duration) -> Self {
        Self { seconds: time.as_secs_f64(), ..self }
    }

    /// Sets the limit on the memory that the search adds to the instance's own.
    #[must_use]
    pub fn memory(self, bytes: usize) -> Self {
        Self { bytes, ..self }
    }

    /// Has `report` called about ten times a second.
    #[must_use]
    pub fn on_progress(self, report: impl FnMut(Progress) + 'a) -> Self {
        Self { on_progress: Some(Box::new(report)), ..self }
    }

    /// For work whose result must not depend on the speed of the machine.
    pub(crate) fn endless() -> Self {
        Self::default().time(Duration::MAX)
    }

    /// A budget that runs out at the same point on every machine: its only clock counts entries.
    pub(crate) fn of_entries(most_work: u64) -> Self {
        Self { most_work, ..Self::endless().memory(usize::MAX) }
    }

    /// The entries visited so far.
    pub(crate) fn entries(&self) -> u64 {
        self.work
    }

    /// All work so far, in units that take about as long as making one entry. Unlike the time, it
    /// is the same on every machine, and so is whatever is decided by it.
    pub(crate) fn effort(&self) -> u64 {
        self.work + self.charged
    }

    /// Runs `work` as if the time were up after this much more effort.
    pub(crate) fn at_most<T>(&mut self, effort: u64, work: impl FnOnce(&mut Self) -> T) -> T {
        let most_effort = self.most_effort;
        self.most_effort = most_effort.min(self.effort().saturating_add(effort));
        let result = work(self);
        self.most_effort = most_effort;
        result
    }

    pub(crate) fn has_room_for(&self, bytes: usize) -> bool {
        bytes <= self.bytes
    }

    /// Counts effort beyond the entries that are visited.
    #[inline(always)]
    pub(crate) fn charge(&mut self, effort: usize) {
        self.charged += effort as u64;
    }

    /// Counts one entry visited. `bytes` tells the memory in use, and is asked only now and then.
    #[inline(always)]
    pub(crate) fn spend(&mut self, bytes: impl FnOnce() -> usize) -> Result<(), Limit> {
        self.work += 1;
        if self.work.is_multiple_of(WORK_BETWEEN_CHECKS) { self.check(bytes()) } else { Ok(()) }
    }

    /// Fails if the time is up or `bytes` is too much.
    pub(crate) fn check(&mut self, bytes: usize) -> Result<(), Limit> {
        let seconds = clock::now() - self.started;
        if let Some(report) = &mut self.on_progress
            && seconds - self.reported >= SECONDS_BETWEEN_REPORTS
        {
            self.reported = seconds;
            report(Progress { seconds, entries: self.work });
        }
        let is_worked_out = self.work > self.most_work || self.effort() > self.most_effort;
        if !self.has_room_for(bytes) {
            Err(Limit::Memory)
        } else if seconds >= self.seconds || is_worked_out {
            Err(Limit::Time)
        } else {
            Ok(())
        }
    }
}
