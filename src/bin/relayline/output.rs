//! Standard output. A long command writes each part as it is finished, so that Ctrl+C loses none.

use std::{
    io::{self, Write},
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

static IS_MID_LINE: AtomicBool = AtomicBool::new(false);

/// Writes `text` now.
pub fn write(text: &str) -> io::Result<()> {
    if !text.is_empty() {
        IS_MID_LINE.store(!text.ends_with('\n'), Relaxed);
    }
    let mut stdout = io::stdout().lock();
    stdout.write_all(text.as_bytes())?;
    stdout.flush()
}

/// Whether the last line has no end yet. On a terminal, progress would be written over it.
pub fn is_mid_line() -> bool {
    IS_MID_LINE.load(Relaxed)
}
