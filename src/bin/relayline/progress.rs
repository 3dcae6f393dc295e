//! A line on the terminal that shows that a long computation is alive.

use std::io::{self, IsTerminal};

use relayline::Budget;

use crate::args::Limits;

const QUIET_SECONDS: f64 = 0.5;

/// Runs `work` within the limits.
pub fn within<T>(limits: &Limits, work: impl FnOnce(&mut Budget) -> T) -> T {
    let is_terminal = io::stderr().is_terminal();
    let mut width = 0;
    let result = work(
        &mut Budget::default()
            .time(limits.timeout)
            .memory(limits.memory.saturating_mul(1 << 20))
            .on_progress(|progress| {
                if is_terminal && progress.seconds >= QUIET_SECONDS {
                    let most = limits.timeout.as_secs_f64();
                    let line = format!(
                        "Searching: {:.1} of {most} s, {} entries",
                        progress.seconds, progress.entries
                    );
                    width = line.len();
                    eprint!("\r{line}");
                }
            }),
    );
    if width > 0 {
        eprint!("\r{:width$}\r", "");
    }
    result
}
