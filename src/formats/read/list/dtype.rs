//! A numpy array whose `dtype` names its columns, as a header would.

use super::{
    literal::{object, quoted},
    raw::Raw,
};
use crate::formats::read::vocabulary::Role;

/// The names of the fields in a numpy `dtype`, such as `[('range', '<i8'), ('position', '<i8')]`.
fn field_names(dtype: Raw) -> Option<Vec<String>> {
    let text = |raw: &Raw| raw.scalar();
    if let Some(entries) = dtype.entries() {
        return entries
            .iter()
            .find(|(key, _)| key == "names")?
            .1
            .items()?
            .iter()
            .map(text)
            .collect();
    }
    let items = dtype.items()?;
    let names: Option<_> = items.iter().map(|field| text(field.items()?.first()?)).collect();
    // A record array wraps them, as in `(numpy.record, […])`.
    names.or_else(|| field_names(*items.last()?))
}

/// An array's rows with the names of its fields as keys. Names that say too little are left off,
/// unless they speak against the usual order.
pub(super) fn with_field_names(array: &str, dtype: &str) -> Option<String> {
    let names = field_names(Raw { text: dtype })?;
    let roles: Vec<_> = names.iter().map(|name| Role::named(name)).collect();
    let has_both = [Role::Position, Role::Range].iter().all(|&role| roles.contains(&Some(role)));
    let is_unusual = matches!(roles[..], [.., Some(Role::Range), _] | [.., Some(Role::Position)]);
    let record = |row: Raw| {
        let cells = row.items().filter(|cells| cells.len() == names.len())?;
        let mut keys: Vec<_> = names.iter().map(String::as_str).collect();
        // As without keys, a text before two numbers is the name.
        if matches!(roles[..], [None, _, _]) && cells[0].text.starts_with('"') {
            keys[0] = "name";
        }
        let entry = |(key, cell): (&str, Raw)| format!("{}:{}", quoted(key), cell.text);
        Some(object(keys.into_iter().zip(cells).map(entry).collect()))
    };
    let rows = Raw { text: array }.items().filter(|_| has_both || is_unusual || names.len() > 3)?;
    Some(format!("[{}]", rows.into_iter().map(record).collect::<Option<Vec<_>>>()?.join(",")))
}
