//! Refusals that the user can lift without changing the file.

use super::{FileFault, sample::Sample};
use crate::model::error::{Cause, Error, Fault};

/// A fault of a table, with the rows by which the user can choose to read it in another way.
#[derive(Debug, thiserror::Error)]
#[error("{cause}")]
pub(crate) struct Refusal {
    cause: Cause,
    #[cfg_attr(not(feature = "wasm"), allow(dead_code))]
    pub sample: Sample,
    /// Whether other columns may be all that it takes. If not, the fault lies in one row.
    pub doubts_columns: bool,
}

impl Fault for Refusal {}

impl Refusal {
    /// Leaves the cause as it is if no choice can help.
    pub(super) fn wrap(cause: Cause, sample: Sample, doubts_columns: bool) -> Cause {
        let may_help = sample.offers_choice() && (doubts_columns || row_of(&cause).is_some());
        if may_help { Self { cause, sample, doubts_columns }.into() } else { cause }
    }

    #[cfg(feature = "wasm")]
    pub fn row(&self) -> Option<u64> {
        row_of(&self.cause)
    }

    /// A number that has two readings, as it is with a decimal point and with a decimal comma.
    pub fn readings(&self) -> Option<[&str; 2]> {
        let Some(FileFault::At(_, cause)) = self.cause.fault() else { return None };
        let Some(FileFault::AmbiguousMark { point, comma, .. }) = cause.fault() else {
            return None;
        };
        Some([point, comma])
    }
}

fn row_of(cause: &Cause) -> Option<u64> {
    let Some(FileFault::At(spot, _)) = cause.fault() else { return None };
    spot.number()
}

impl Error {
    /// Whether a file names no target, so that reading it again with one may succeed.
    pub fn is_missing_target(&self) -> bool {
        self.cause().fault() == Some(&FileFault::NoTarget)
    }

    /// Whether reading the file again with [`ReadOptions::columns`](crate::ReadOptions::columns)
    /// may succeed.
    pub fn needs_columns(&self) -> bool {
        self.cause().fault::<Refusal>().is_some_and(|refusal| refusal.doubts_columns)
    }

    /// Whether a number such as `2,000` has two readings, between which
    /// [`ReadOptions::decimal_mark`](crate::ReadOptions::decimal_mark) decides.
    pub fn needs_decimal_mark(&self) -> bool {
        self.cause().fault().and_then(Refusal::readings).is_some()
    }
}
