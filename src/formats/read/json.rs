//! An instance in JSON.

use super::{
    Contents, FileFault,
    account::{Remark, Remarks, Spot},
    columns::{End, Role},
    numerals::{has_digits, is_number, read_typed},
    raw::Raw,
};
use crate::model::{
    decimal::Decimal,
    error::{Cause, Field, excerpt},
    instance::{MAX_AGENTS, check_count, label},
};

/// What `generate --level` writes beside an exercise.
const OWN_KEYS: [&str; 5] = ["level", "seed", "verdict", "schedule", "link"];

/// Whether text that is not well-formed was meant as JSON. A table may begin with a bracket too,
/// in a title such as `[draft]`.
pub(super) fn is_meant(text: &str) -> bool {
    let text = text.trim_start();
    let inner = text.strip_prefix('[').unwrap_or(text).trim_start();
    ["{", "//", "/*"].iter().any(|start| inner.starts_with(start)) && !inner.starts_with("{'")
}

pub(super) fn read(whole: Raw, remarks: Remarks) -> Result<Contents, Cause> {
    const KEYS: [&str; 4] = ["version", "source", "target", "agents"];
    let slot = |key: &str| {
        let key = End::named(key).map_or(key, |end| end.name());
        KEYS.iter().position(|known| key.eq_ignore_ascii_case(known))
    };
    let mut others = Vec::new();
    let found =
        whole.fields(KEYS, &slot, &mut |key, value| others.push((key.to_owned(), value)))?;
    // A bare list is the agents alone.
    let [version, source, target, agents] = found.unwrap_or([None, None, None, Some(whole)]);
    if let Some(version) = version
        && !matches!(version.text, "1" | "1.0" | "\"1\"")
    {
        return Err(FileFault::Version(excerpt(version.text)).into());
    }
    let mut contents = Contents {
        source: source.map(|raw| number(raw, || Field::Source)).transpose()?,
        target: target.map(|raw| number(raw, || Field::Target)).transpose()?,
        remarks,
        ..Contents::default()
    };
    others.retain(|(key, _)| !OWN_KEYS.contains(&key.as_str()));
    match agents {
        Some(agents) => add_agents(&mut contents, agents)?,
        None => add_loose_agents(&mut contents, &mut others)?,
    }
    for (key, value) in others {
        skip(&mut contents, &key, value);
    }
    Ok(contents)
}

fn skip(contents: &mut Contents, key: &str, value: Raw) {
    contents.remarks.add(Spot::Key, &format!("{key}: {}", value.text), Remark::OtherKey);
}

fn add_agents(contents: &mut Contents, agents: Raw) -> Result<(), Cause> {
    if let Some(entries) = agents.entries() {
        let mut entries = entries.collect();
        add_loose_agents(contents, &mut entries).map_err(|cause| match cause.fault() {
            Some(FileFault::MissingKey("agents")) => agents.wrong_kind("agents", "a list").into(),
            _ => cause,
        })?;
        entries.into_iter().for_each(|(key, value)| skip(contents, &key, value));
        return Ok(());
    }
    let list: Vec<_> = agents.items("agents")?.take(MAX_AGENTS + 3).collect();
    // Two of the items may be the ends of the line.
    check_count(list.len().saturating_sub(2))?;
    check_count(list.iter().filter(|item| item.text.starts_with('{')).count())?;
    for (index, item) in list.into_iter().enumerate() {
        add_item(contents, index, None, item).map_err(|cause| Spot::Item(index).locate(cause))?;
    }
    Ok(())
}

/// Takes the agents out of an object's entries: a column each of positions, ranges and names, or an
/// agent under each name.
fn add_loose_agents(
    contents: &mut Contents,
    entries: &mut Vec<(String, Raw)>,
) -> Result<(), Cause> {
    let has = |role| entries.iter().any(|entry| is_column(role, entry));
    // Among other agents, "a" and "r" are names.
    let has_headings =
        entries.iter().any(|entry| entry.0.len() > 1 && is_column(Role::Range, entry))
            || entries.iter().all(|(key, value)| value.is_scalar() || Role::named(key).is_some());
    if has(Role::Position) && has(Role::Range) && has_headings {
        return add_columns(contents, entries);
    }
    let is_agent = |(key, value): &(String, Raw)| {
        let is_pair = value.items("").is_ok_and(|items| items.map(Raw::is_scalar).eq([true; 2]));
        let is_heading = key.len() > 1 && Role::with_doubt(key).is_some_and(|(_, doubt)| doubt < 2);
        (is_pair || value.text.starts_with('{')) && !is_heading
    };
    if entries.is_empty() || !entries.iter().all(is_agent) {
        return Err(FileFault::MissingKey("agents").into());
    }
    for (index, (name, item)) in entries.drain(..).enumerate() {
        add_item(contents, index, Some(name), item)
            .map_err(|cause| Spot::Item(index).locate(cause))?;
    }
    Ok(())
}

/// A column is a list, or as pandas writes it, an object with a value under each row's label.
fn is_column(role: Role, (key, value): &(String, Raw)) -> bool {
    let is_agent = |entries: &mut dyn Iterator<Item = (String, Raw)>| {
        let roles: Vec<_> = entries.filter_map(|(key, _)| Role::named(&key)).collect();
        roles.contains(&Role::Position) && roles.contains(&Role::Range)
    };
    Role::named(key) == Some(role)
        && !value.is_scalar()
        && value.entries().is_none_or(|mut entries| !is_agent(&mut entries))
}

/// The labels of a column's rows, of which a list has none, and its values.
fn cells_of(column: Raw, role: Role) -> Result<(Vec<String>, Vec<Raw>), FileFault> {
    Ok(match column.entries() {
        Some(entries) => entries.take(MAX_AGENTS + 3).unzip(),
        None => (Vec::new(), column.items(role.name())?.take(MAX_AGENTS + 3).collect()),
    })
}

fn add_columns(contents: &mut Contents, entries: &mut Vec<(String, Raw)>) -> Result<(), Cause> {
    let mut table = [const { (Vec::new(), Vec::new()) }; 3];
    for role in Role::ALL {
        let mut columns = entries.extract_if(.., |entry| is_column(role, entry));
        if let Some((_, column)) = columns.next() {
            table[role as usize] = cells_of(column, role)?;
        }
        if role != Role::Name && columns.next().is_some() {
            return Err(FileFault::RepeatedKey(role.name()).into());
        }
    }
    let [(_, names), (labels, positions), (_, ranges)] = &table;
    for role in [Role::Range, Role::Name] {
        let (own_labels, values) = &table[role as usize];
        if role == Role::Name && values.is_empty() {
            continue;
        } else if values.len() != positions.len() {
            return Err(FileFault::UnevenLists(values.len(), role.name(), positions.len()).into());
        } else if own_labels != labels {
            return Err(FileFault::OtherLabels(role.name()).into());
        }
    }
    let has_named_rows = !labels.iter().all(|label| is_number(label));
    let mut add_row = |index: usize| {
        let name = name_in(names.get(index).copied().filter(|name| name.text != "null"))?
            .or_else(|| has_named_rows.then(|| labels[index].clone()));
        match name.as_deref().and_then(End::named).filter(|_| is_missing(ranges[index])) {
            Some(end) => contents.set_end(end, number(positions[index], || end.field())?),
            None => add_agent(contents, index, name, [positions[index], ranges[index]]),
        }
    };
    (0..positions.len())
        .try_for_each(|index| add_row(index).map_err(|cause| Spot::Item(index).locate(cause)))
}

fn is_missing(range: Raw) -> bool {
    matches!(range.text, "null" | "\"\"" | "\"nan\"")
}

/// `key` is the name under which the item stands, if any.
fn add_item(
    contents: &mut Contents,
    index: usize,
    key: Option<String>,
    item: Raw,
) -> Result<(), Cause> {
    let slot = |key: &str| Role::named(key).map(|role| role as usize);
    // An agent may have further properties. Only a nested one could hold agents.
    let mut skip_nested = |key: &str, value: Raw| {
        if !value.is_scalar() && has_digits(value.text) {
            skip(contents, key, value);
        }
    };
    if let Some([name, position, range]) =
        item.fields(Role::ALL.map(Role::name), &slot, &mut skip_nested)?
    {
        let position = position.ok_or(FileFault::MissingKey("position"))?;
        let range = range.ok_or(FileFault::MissingKey("range"))?;
        return add_agent(contents, index, name_in(name)?.or(key), [position, range]);
    }
    let parts: Vec<_> = item.items("").into_iter().flatten().take(4).collect();
    let is_word = |raw: Raw| raw.scalar().is_some_and(|text| !is_number(&text));
    let end = parts.first().and_then(|first| End::named(&first.scalar()?));
    let (name, numbers) = match (&parts[..], end) {
        (&[_, value], Some(end)) => return contents.set_end(end, number(value, || end.field())?),
        (&[_, value, range], Some(end)) if is_missing(range) => {
            return contents.set_end(end, number(value, || end.field())?);
        }
        (&[position, range], _) => (key, [position, range]),
        (&[position, range, name], _) if is_word(name) && !is_word(position) => {
            (name_in(Some(name))?, [position, range])
        }
        // Three numbers might be three positions, so a name must be in quotes.
        (&[name, position, range], _) if name.text.starts_with('"') => {
            (name_in(Some(name))?, [position, range])
        }
        _ => return Err(FileFault::NotAnAgent(excerpt(item.text)).into()),
    };
    match name.as_deref() {
        Some(name) if End::called(name).is_some() => {
            contents.remarks.add(Spot::Item(index), item.text, Remark::MaybeEnd)
        }
        Some("position" | "range") => {
            contents.remarks.add(Spot::Item(index), item.text, Remark::MaybeHeader)
        }
        _ => {}
    }
    add_agent(contents, index, name, numbers)
}

fn add_agent(
    contents: &mut Contents,
    index: usize,
    name: Option<String>,
    [position, range]: [Raw; 2],
) -> Result<(), Cause> {
    let label = || label(name.as_deref(), contents.agents.len());
    let position = number(position, || Field::Position(label()))?;
    let range = number(range, || Field::Range(label()))?;
    contents.add_agent(Spot::Item(index), (name, position, range))
}

fn name_in(raw: Option<Raw>) -> Result<Option<String>, Cause> {
    let name =
        raw.map(|raw| raw.scalar().ok_or_else(|| raw.wrong_kind("name", "text"))).transpose()?;
    Ok(name.filter(|name| !name.trim().is_empty()))
}

fn number(raw: Raw, field: impl FnOnce() -> Field) -> Result<Decimal, Cause> {
    if raw.text.starts_with('"') {
        read_typed(raw.scalar().as_deref().unwrap_or(raw.text), field)
    } else {
        Decimal::read(raw.text, field)
    }
}
