//! A line on the terminal that shows that a long computation is alive.

use std::{
    io::{self, IsTerminal},
    sync::mpsc::{self, RecvTimeoutError},
    thread,
    time::Duration,
};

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

/// Runs `work`, and meanwhile shows `line`, which must never get shorter.
pub fn showing<T>(line: impl Fn() -> String + Send, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    thread::scope(|scope| {
        // Dropping the sender ends the other thread's wait.
        let (_working, finished) = mpsc::channel::<()>();
        scope.spawn(move || {
            let (pause, mut width) = (Duration::from_secs_f64(QUIET_SECONDS), 0);
            while finished.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
                let line = line();
                width = line.len();
                eprint!("\r{line}");
            }
            if width > 0 {
                eprint!("\r{:width$}\r", "");
            }
        });
        work()
    })
}
