//! An instance in JSON.

use super::{
    Contents, FileFault,
    columns::{End, Role},
    raw::Raw,
};
use crate::{
    decimal::Decimal,
    error::{Cause, Field, excerpt},
    instance::{MAX_AGENTS, check_count, label},
};

/// A table may begin with a bracket too, in a title such as `[draft]`.
pub(super) fn is_meant(text: &str) -> bool {
    let text = text.trim();
    ["{", "//", "/*"].iter().any(|start| text.starts_with(start))
        || text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[', ']']))
}

pub(super) fn read(text: &str) -> Result<Contents, Cause> {
    const KEYS: [&str; 4] = ["version", "source", "target", "agents"];
    let slot = |key: &str| {
        let key = End::named(key).map_or(key, |end| end.name());
        KEYS.iter().position(|known| key.eq_ignore_ascii_case(known))
    };
    let whole = Raw::read(text)?;
    // A bare list is the agents alone.
    let [version, source, target, agents] =
        whole.fields(KEYS, &slot)?.unwrap_or([None, None, None, Some(whole)]);
    if let Some(version) = version
        && !matches!(version.text, "1" | "1.0" | "\"1\"")
    {
        return Err(FileFault::Version(excerpt(version.text)).into());
    }
    let agents = agents.ok_or(FileFault::MissingKey("agents"))?;
    let list: Vec<_> = agents.items("agents")?.take(MAX_AGENTS + 1).collect();
    check_count(list.len())?;
    let agents = list
        .into_iter()
        .enumerate()
        .map(|(index, raw)| agent(index, raw).map_err(|cause| cause.in_agent(index)));
    Ok(Contents {
        source: source.map(|raw| number(raw, || Field::Source)).transpose()?,
        target: target.map(|raw| number(raw, || Field::Target)).transpose()?,
        agents: agents.collect::<Result<_, _>>()?,
        rows: Vec::new(),
    })
}

fn agent(index: usize, raw: Raw) -> Result<(Option<String>, Decimal, Decimal), Cause> {
    let slot = |key: &str| Role::named(key).map(|role| role as usize);
    let found = raw.fields(Role::ALL.map(Role::name), &slot)?;
    let [name, position, range] = found.ok_or_else(|| FileFault::NotAnAgent(excerpt(raw.text)))?;
    let name =
        name.map(|raw| raw.scalar().ok_or_else(|| raw.wrong_kind("name", "text"))).transpose()?;
    let name = name.filter(|name| !name.trim().is_empty());
    let label = || label(name.as_deref(), index);
    let position =
        number(position.ok_or(FileFault::MissingKey("position"))?, || Field::Position(label()))?;
    let range = number(range.ok_or(FileFault::MissingKey("range"))?, || Field::Range(label()))?;
    Ok((name, position, range))
}

fn number(raw: Raw, field: impl FnOnce() -> Field) -> Result<Decimal, Cause> {
    Decimal::read(raw.scalar().as_deref().unwrap_or(raw.text), field)
}
