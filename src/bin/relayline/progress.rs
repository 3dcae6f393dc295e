//! A line on the terminal that shows that a long computation is alive.

use std::{
    io::{self, IsTerminal},
    time::Duration,
};

use relayline::Budget;

use crate::{args::Limits, output};

/// Work that is over sooner shows nothing.
pub const QUIET: Duration = Duration::from_millis(500);

/// The line. It is wiped when it is dropped.
#[derive(Default)]
pub struct Line {
    width: usize,
}

impl Line {
    pub fn show(&mut self, text: &str) {
        if io::stderr().is_terminal() && !output::is_mid_line() {
            self.width = self.width.max(text.len());
            eprint!("\r{text:0$}", self.width);
        }
    }
}

impl Drop for Line {
    fn drop(&mut self) {
        if self.width > 0 {
            eprint!("\r{:1$}\r", "", self.width);
        }
    }
}

/// Runs `work` within the limits.
pub fn within<T>(limits: &Limits, work: impl FnOnce(&mut Budget) -> T) -> T {
    let (mut line, most) = (Line::default(), limits.timeout.as_secs_f64());
    work(
        &mut Budget::default()
            .time(limits.timeout)
            .memory(limits.memory.saturating_mul(1 << 20))
            .on_progress(move |progress| {
                let (seconds, entries) = (progress.seconds, progress.entries);
                if seconds >= QUIET.as_secs_f64() {
                    line.show(&format!("Searching: {seconds:.1} of {most} s, {entries} entries"));
                }
            }),
    )
}
