//! An instance in JSON: its ends, and where it keeps its agents.

use super::{
    agents::{Agents, number},
    raw::{Entries, Raw, take_fields},
};
use crate::formats::read::{
    Contents, FileFault,
    account::{Remark, Spot},
    columns::Columns,
    numerals::is_number,
    table::row_kinds::count_up,
    vocabulary::{End, Role},
};
use crate::model::error::{Cause, Field, excerpt};

/// What `generate --level` writes beside an exercise.
const OWN_KEYS: [&str; 5] = ["level", "seed", "verdict", "schedule", "link"];

/// Whether text that is not well-formed was meant as JSON. A table may begin with a bracket too,
/// in a title such as `[draft]`.
pub(crate) fn is_meant(text: &str) -> bool {
    let text = text.trim_start();
    let inner = text.strip_prefix('[').unwrap_or(text).trim_start();
    ["{", "//", "/*"].iter().any(|start| inner.starts_with(start)) && !inner.starts_with("{'")
}

pub(crate) fn read(
    whole: Raw,
    listed: Option<&Columns>,
    contents: &mut Contents,
) -> Result<(), Cause> {
    const KEYS: [&str; 4] = ["version", "source", "target", "agents"];
    // A bare list is the agents alone.
    let mut others = whole.entries().unwrap_or_else(|| vec![("agents".into(), whole)]);
    let slot = |key: &str| End::named(key).map(|end| if end == End::Source { 1 } else { 2 });
    let [version, source, target, agents] = take_fields(&mut others, KEYS, slot)?;
    if let Some(version) = version
        && !matches!(version.text, "1" | "1.0" | "\"1\"")
    {
        return Err(FileFault::Version(excerpt(version.text)).into());
    }
    contents.is_own_format = version.is_some();
    let mark = contents.decimal_mark;
    contents.source = source.map(|raw| number(raw, mark, || Field::Source)).transpose()?;
    contents.target = target.map(|raw| number(raw, mark, || Field::Target)).transpose()?;
    others.retain(|(key, _)| !OWN_KEYS.contains(&key.as_str()));

    let mut reader = Agents::new(contents, listed);
    match agents.map(|agents| (agents, agents.entries())) {
        Some((agents, None)) => reader
            .add_rows(agents.list("agents")?.into_iter().map(|item| (None, item)).collect())?,
        Some((agents, Some(mut entries))) => {
            add_loose(&mut reader, &mut entries, agents.wrong_kind("agents", "a list"))?;
            others.extend(entries);
        }
        None => add_loose(&mut reader, &mut others, FileFault::NoAgentsKey)?,
    }
    for (key, value) in others {
        contents.remarks.add(Spot::Key, &format!("{key}: {}", value.text), Remark::OtherKey);
    }
    Ok(())
}

/// Takes the agents out of an object's entries, which are either columns or an agent to each name.
fn add_loose(reader: &mut Agents, entries: &mut Entries, neither: FileFault) -> Result<(), Cause> {
    let find = |role| entries.iter().find(|entry| is_column(role, entry));
    // Among other agents, "a" and "r" are names.
    let has_headings =
        entries.iter().any(|entry| entry.0.len() > 1 && is_column(Role::Range, entry))
            || entries.iter().all(|(key, value)| value.is_scalar() || Role::named(key).is_some());
    let positions = find(Role::Position).filter(|_| find(Role::Range).is_some() && has_headings);
    if positions.is_none() && are_agents(entries) {
        return reader.add_rows(entries.drain(..).map(|(name, item)| (Some(name), item)).collect());
    }
    // A list of another length is no column of this table, unless its key says so.
    let length = |value: Raw| {
        let cells = value.cells().filter(|cells| cells.iter().all(|(_, cell)| cell.is_scalar()));
        cells.map(|cells| cells.len())
    };
    let first = positions.or(entries.iter().find(|(_, value)| !value.is_scalar()));
    let (is_named, rows) = (positions.is_some(), first.and_then(|&(_, value)| length(value)));
    let is_in_table = |entry: &mut (String, Raw)| {
        rows.is_some() && length(entry.1) == rows
            || Role::named(&entry.0).is_some_and(|role| is_named && is_column(role, entry))
    };
    let columns: Entries = entries.extract_if(.., is_in_table).collect();
    let is_whole = is_named || entries.iter().all(|(_, value)| value.is_scalar());
    if columns.len() < 2 || !is_whole { Err(neither.into()) } else { reader.add_columns(columns) }
}

fn are_agents(entries: &Entries) -> bool {
    let are_numbered = count_up(entries.iter().map(|(key, _)| key.as_str()));
    let is_agent = |(key, value): &(String, Raw)| {
        let is_heading = key.len() > 1 && Role::with_rank(key).is_some_and(|(_, rank)| rank < 2);
        let is_pair = |items: Vec<Raw>| items.len() == 2 && items.iter().all(|it| it.is_scalar());
        // pandas writes a column as an object too, with its rows' labels as keys.
        let is_record = |cells: Entries| {
            cells.iter().any(|(key, _)| Role::named(key).is_some())
                || !are_numbered && !cells.iter().all(|(key, _)| is_number(key))
        };
        !is_heading
            && (value.items().is_some_and(is_pair) || value.entries().is_some_and(is_record))
    };
    !entries.is_empty() && entries.iter().all(is_agent)
}

/// A column is a list, or as pandas writes it, an object with a value under each row's label.
fn is_column(role: Role, (key, value): &(String, Raw)) -> bool {
    let is_agent = |entries: Entries| {
        let roles: Vec<_> = entries.iter().filter_map(|(key, _)| Role::named(key)).collect();
        roles.contains(&Role::Position) && roles.contains(&Role::Range)
    };
    Role::named(key) == Some(role) && !value.is_scalar() && !value.entries().is_some_and(is_agent)
}
