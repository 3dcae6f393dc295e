//! JSON values as they are written, so that no number passes through a float.

use std::fmt;

use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::formats::read::FileFault;
use crate::model::{error::excerpt, instance::MAX_AGENTS};

/// Enough to see that a list with both ends of the line has too many agents. More is not kept.
const MOST_ITEMS: usize = MAX_AGENTS + 3;

/// One well-formed value.
#[derive(Clone, Copy)]
pub(crate) struct Raw<'a> {
    pub text: &'a str,
}

/// In the order written, and with any key that comes twice.
pub(crate) type Entries<'a> = Vec<(String, Raw<'a>)>;

impl<'a> Raw<'a> {
    pub const NULL: Self = Self { text: "null" };

    pub fn read(text: &'a str) -> Result<Self, FileFault> {
        let value: &RawValue =
            serde_json::from_str(text).map_err(|error| FileFault::Json(error.to_string()))?;
        Ok(Self { text: value.get() })
    }

    pub fn items(self) -> Option<Vec<Self>> {
        Some(self.parts('[')?.into_iter().map(|(_, item)| item).collect())
    }

    pub fn entries(self) -> Option<Entries<'a>> {
        self.parts('{')
    }

    /// A list's items with empty keys, or an object's entries.
    pub fn cells(self) -> Option<Entries<'a>> {
        self.parts('[').or_else(|| self.entries())
    }

    /// The items of the list that `key` should hold.
    pub fn list(self, key: &'static str) -> Result<Vec<Self>, FileFault> {
        self.items().ok_or_else(|| self.wrong_kind(key, "a list"))
    }

    pub fn is_null(self) -> bool {
        self.text == Self::NULL.text
    }

    pub fn is_scalar(self) -> bool {
        !self.text.starts_with(['[', '{'])
    }

    /// A string's content, or a number as it is written.
    pub fn scalar(self) -> Option<String> {
        match self.text.as_bytes()[0] {
            b'-' | b'0'..=b'9' => Some(self.text.into()),
            _ => serde_json::from_str(self.text).ok(),
        }
    }

    /// As `scalar`, but anything else as it is written.
    pub fn shown(self) -> String {
        self.scalar().unwrap_or_else(|| self.text.into())
    }

    pub fn wrong_kind(self, key: &'static str, expected: &'static str) -> FileFault {
        FileFault::WrongKind { key, text: excerpt(self.text), expected }
    }

    fn parts(self, bracket: char) -> Option<Entries<'a>> {
        let json = self.text.starts_with(bracket).then_some(self.text)?;
        serde_json::Deserializer::from_str(json).deserialize_any(Parts).ok()
    }
}

/// Takes the values for `keys` out of `entries`. `slot` tells which of `keys` a key stands for; the
/// key's own name wins over a synonym. `null` counts as absent.
pub(crate) fn take_fields<'a, const N: usize>(
    entries: &mut Entries<'a>,
    keys: [&'static str; N],
    slot: impl Fn(&str) -> Option<usize>,
) -> Result<[Option<Raw<'a>>; N], FileFault> {
    entries.retain(|(_, value)| !value.is_null());
    let mut found = [None; N];
    for (index, name) in keys.into_iter().enumerate() {
        let has_name = entries.iter().any(|(key, _)| key.eq_ignore_ascii_case(name));
        let mut matches = entries.extract_if(.., |(key, _)| {
            if has_name { key.eq_ignore_ascii_case(name) } else { slot(key) == Some(index) }
        });
        found[index] = matches.next().map(|(_, value)| value);
        if matches.next().is_some() {
            return Err(FileFault::RepeatedKey(name));
        }
    }
    Ok(found)
}

struct Parts;

impl<'a> Visitor<'a> for Parts {
    type Value = Entries<'a>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<Entries<'a>, A::Error> {
        let mut parts = Vec::new();
        while let Some(item) = list.next_element::<&RawValue>()? {
            if parts.len() < MOST_ITEMS {
                parts.push((String::new(), Raw { text: item.get() }));
            }
        }
        Ok(parts)
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> Result<Entries<'a>, A::Error> {
        let mut parts = Vec::new();
        while let Some((key, value)) = object.next_entry::<&RawValue, &RawValue>()? {
            let key = Raw { text: key.get() }.scalar().unwrap_or_default();
            parts.push((key, Raw { text: value.get() }));
        }
        Ok(parts)
    }
}
