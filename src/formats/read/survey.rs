//! Reading a file for the page, which shows the rows that are most likely to be left out.

use super::{Account, ReadOptions, Refusal, read};
use crate::model::{error::Error, instance::Instance};

/// As [`read`], with a sample that also has the last rows, those in doubt, and one that is refused.
/// Which these are is known only at the end, so the file may be read twice.
pub(crate) fn survey(bytes: &[u8], options: ReadOptions) -> Result<(Instance, Account), Error> {
    let first = read(bytes, options);
    let (sample, mut shown) = match &first {
        Ok((_, Account { sample, suspects, last_rows, .. })) => {
            (sample, suspects.iter().map(|it| it.row).chain(last_rows.iter().copied()).collect())
        }
        Err(error) => match error.cause().fault::<Refusal>() {
            Some(refusal) => (&refusal.sample, Vec::from_iter(refusal.row())),
            None => return first,
        },
    };
    shown.retain(|&row| sample.offers_choice() && !sample.has_row(row));
    if shown.is_empty() { first } else { read(bytes, ReadOptions { shown: &shown, ..options }) }
}
