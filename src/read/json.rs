//! The JSON form. Values are kept as written, so that no number passes through a float.

use std::fmt;

use serde::{
    Deserializer,
    de::{IgnoredAny, MapAccess, SeqAccess, Visitor},
};
use serde_json::value::RawValue;

use super::{
    Contents, FileFault,
    columns::{End, Role},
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
    let whole: &RawValue =
        serde_json::from_str(text).map_err(|error| FileFault::Json(error.to_string()))?;
    // A bare list is the agents alone.
    let [version, source, target, agents] =
        fields(whole, KEYS, slot)?.unwrap_or([None, None, None, Some(whole)]);
    if let Some(version) = version
        && !matches!(version.get(), "1" | "1.0" | "\"1\"")
    {
        return Err(FileFault::Version(excerpt(version.get())).into());
    }
    let agents = agents.ok_or(FileFault::MissingKey("agents"))?;
    let list = agents.deserialize_seq(Items).map_err(|_| wrong_kind("agents", agents, "a list"))?;
    check_count(list.len())?;
    let agents = list
        .iter()
        .enumerate()
        .map(|(index, raw)| agent(index, raw).map_err(|cause| cause.in_agent(index)));
    Ok(Contents {
        source: source.map(|raw| number(raw, || Field::Source)).transpose()?,
        target: target.map(|raw| number(raw, || Field::Target)).transpose()?,
        agents: agents.collect::<Result<_, _>>()?,
        rows: Vec::new(),
    })
}

fn agent(index: usize, raw: &RawValue) -> Result<(Option<String>, Decimal, Decimal), Cause> {
    let slot = |key: &str| Role::named(key).map(|role| role as usize);
    let found = fields(raw, Role::ALL.map(Role::name), slot)?;
    let [name, position, range] = found.ok_or_else(|| FileFault::NotAnAgent(excerpt(raw.get())))?;
    let name =
        name.map(|raw| scalar(raw).ok_or_else(|| wrong_kind("name", raw, "text"))).transpose()?;
    let name = name.filter(|name| !name.trim().is_empty());
    let label = || label(name.as_deref(), index);
    let position =
        number(position.ok_or(FileFault::MissingKey("position"))?, || Field::Position(label()))?;
    let range = number(range.ok_or(FileFault::MissingKey("range"))?, || Field::Range(label()))?;
    Ok((name, position, range))
}

fn number(raw: &RawValue, field: impl FnOnce() -> Field) -> Result<Decimal, Cause> {
    Decimal::read(scalar(raw).as_deref().unwrap_or(raw.get()), field)
}

/// A string's content, or a number as it is written.
fn scalar(raw: &RawValue) -> Option<String> {
    match raw.get().as_bytes()[0] {
        b'-' | b'0'..=b'9' => Some(raw.get().into()),
        _ => serde_json::from_str(raw.get()).ok(),
    }
}

fn wrong_kind(key: &'static str, raw: &RawValue, expected: &'static str) -> FileFault {
    FileFault::WrongKind { key, text: excerpt(raw.get()), expected }
}

type Found<'a, const N: usize> = [Option<&'a RawValue>; N];

/// The values for `keys`, or `None` if this is no object. `slot` tells which of `keys` a key stands
/// for; the key's own name wins over a synonym. Other keys and `null` values are passed over.
fn fields<'a, const N: usize>(
    raw: &'a RawValue,
    keys: [&'static str; N],
    slot: impl Fn(&str) -> Option<usize>,
) -> Result<Option<Found<'a, N>>, FileFault> {
    raw.deserialize_map(Fields { keys, slot }).ok().transpose()
}

struct Fields<const N: usize, F> {
    keys: [&'static str; N],
    slot: F,
}

impl<'a, const N: usize, F: Fn(&str) -> Option<usize>> Visitor<'a> for Fields<N, F> {
    type Value = Result<Found<'a, N>, FileFault>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(self, mut map: M) -> Result<Self::Value, M::Error> {
        // For each key: the value and how often it was given, by synonym and by name.
        let mut seen = [[(None, 0); 2]; N];
        while let Some((key, value)) = map.next_entry::<String, &RawValue>()? {
            if let Some(slot) = (self.slot)(&key).filter(|_| value.get() != "null") {
                let (last, count) =
                    &mut seen[slot][usize::from(key.eq_ignore_ascii_case(self.keys[slot]))];
                (*last, *count) = (Some(value), *count + 1);
            }
        }
        let chosen = seen.map(|[synonym, named]| if named.1 > 0 { named } else { synonym });
        Ok(match chosen.iter().position(|&(_, count)| count > 1) {
            Some(slot) => Err(FileFault::RepeatedKey(self.keys[slot])),
            None => Ok(chosen.map(|(value, _)| value)),
        })
    }
}

/// A list's items, up to the first one past the limit.
struct Items;

impl<'a> Visitor<'a> for Items {
    type Value = Vec<&'a RawValue>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a list")
    }

    fn visit_seq<S: SeqAccess<'a>>(self, mut list: S) -> Result<Self::Value, S::Error> {
        let mut items = Vec::new();
        while items.len() <= MAX_AGENTS
            && let Some(item) = list.next_element()?
        {
            items.push(item);
        }
        while list.next_element::<IgnoredAny>()?.is_some() {}
        Ok(items)
    }
}
