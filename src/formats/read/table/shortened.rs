//! Printouts that leave rows out. Agents would be missing, so they are refused.

use std::mem;

use super::rows::Row;

/// Whether pandas or R say here that they print only some of the rows.
pub(super) fn is_shortened(row: &Row) -> bool {
    let is_dots = |cell: &str| matches!(cell, ".." | "..." | "…" | "⋮");
    row.cells.len() > 1 && row.cells().all(is_dots)
        || row.text.contains("[ reached ")
        || row.text.starts_with("# ")
            && row.text.contains(" more row")
            && row.text.contains(['ℹ', '…'])
}

/// A `data.table` leaves rows out with no more sign than dashes, and a jump in its labels: `5:`, `96:`.
pub(super) fn label_jumps(row: &Row, last_label: &mut Option<u64>) -> bool {
    let label = row.cell(0).strip_suffix(':').and_then(|label| label.parse().ok());
    mem::replace(last_label, label)
        .zip(label)
        .is_some_and(|(last, next)| next.saturating_sub(last) > 1)
}
