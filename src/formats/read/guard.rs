//! The apostrophe before a name in CSV that a spreadsheet or the reader would take for more.

use std::borrow::Cow;

use super::vocabulary::is_reserved;

/// A name that already looks guarded needs a guard too, or reading would take its apostrophe away.
/// Saved files depend on this very rule, so it can neither grow nor shrink.
fn needs_guard(name: &str) -> bool {
    let bare = name.trim_start_matches('\'');
    bare.starts_with(['=', '+', '-', '@']) || is_reserved(bare)
}

pub(crate) fn guarded(name: &str) -> Cow<'_, str> {
    if needs_guard(name) { format!("'{name}").into() } else { name.into() }
}

pub(super) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|name| needs_guard(name)).unwrap_or(cell)
}
