//! JSON values as they are written, so that no number passes through a float.
//!
//! `serde_json` checks the syntax and finds where each value ends. Its typed readers are left
//! alone, because they would bring tables for floats into the page.

use std::iter;

use serde::Deserialize;
use serde_json::{Deserializer, value::RawValue};

use super::FileFault;
use crate::model::error::excerpt;

/// One well-formed value.
#[derive(Clone, Copy)]
pub(super) struct Raw<'a> {
    pub text: &'a str,
}

impl<'a> Raw<'a> {
    pub fn read(text: &'a str) -> Result<Self, FileFault> {
        let value: &RawValue =
            serde_json::from_str(text).map_err(|error| FileFault::Json(error.to_string()))?;
        Ok(Self { text: value.get() })
    }

    /// The items of the list that `key` should hold.
    pub fn items(self, key: &'static str) -> Result<impl Iterator<Item = Self>, FileFault> {
        self.parts('[').ok_or_else(|| self.wrong_kind(key, "a list"))
    }

    /// An object's keys and values, or `None` if this is no object.
    pub fn entries(self) -> Option<impl Iterator<Item = (String, Self)>> {
        let mut parts = self.parts('{')?;
        Some(iter::from_fn(move || {
            Some((parts.next()?.scalar().unwrap_or_default(), parts.next()?))
        }))
    }

    /// The values for `keys`, or `None` if this is no object. `slot` tells which of `keys` a key
    /// stands for; the key's own name wins over a synonym. `null` counts as absent, and all other
    /// entries go to `skip`.
    pub fn fields<const N: usize>(
        self,
        keys: [&'static str; N],
        slot: &impl Fn(&str) -> Option<usize>,
        skip: &mut impl FnMut(&str, Self),
    ) -> Result<Option<[Option<Self>; N]>, FileFault> {
        let Some(entries) = self.entries() else { return Ok(None) };
        let (mut found, mut synonyms) = ([None; N], Vec::new());
        for (key, value) in entries.filter(|(_, value)| value.text != "null") {
            match slot(&key) {
                None => skip(&key, value),
                Some(slot) if !key.eq_ignore_ascii_case(keys[slot]) => {
                    synonyms.push((slot, key, value))
                }
                Some(slot) if found[slot].is_some() => {
                    return Err(FileFault::RepeatedKey(keys[slot]));
                }
                Some(slot) => found[slot] = Some(value),
            }
        }
        let by_name = found;
        for (slot, key, value) in synonyms {
            if by_name[slot].is_some() {
                skip(&key, value);
            } else if found[slot].replace(value).is_some() {
                return Err(FileFault::RepeatedKey(keys[slot]));
            }
        }
        Ok(Some(found))
    }

    pub fn is_scalar(self) -> bool {
        !self.text.starts_with(['[', '{'])
    }

    /// A string's content, or a number as it is written.
    pub fn scalar(self) -> Option<String> {
        match self.text.as_bytes()[0] {
            b'-' | b'0'..=b'9' => Some(self.text.into()),
            b'"' => unescape(&self.text[1..self.text.len() - 1]),
            _ => None,
        }
    }

    pub fn wrong_kind(self, key: &'static str, expected: &'static str) -> FileFault {
        FileFault::WrongKind { key, text: excerpt(self.text), expected }
    }

    /// A list's items, or an object's keys and values in turn.
    fn parts(self, bracket: char) -> Option<impl Iterator<Item = Self>> {
        let mut rest = self.text.strip_prefix(bracket)?;
        Some(iter::from_fn(move || {
            rest = rest.trim_start_matches([',', ':', ' ', '\t', '\n', '\r']);
            // The closing bracket is no value, and ends the parts.
            let text = <&RawValue>::deserialize(&mut Deserializer::from_str(rest)).ok()?.get();
            rest = &rest[text.len()..];
            Some(Self { text })
        }))
    }
}

/// `None` for half of a surrogate pair, which is no text.
fn unescape(mut rest: &str) -> Option<String> {
    let mut units = Vec::new();
    while let Some((plain, escape)) = rest.split_once('\\') {
        let (unit, length) = match escape.as_bytes()[0] {
            b'u' => (u16::from_str_radix(&escape[1..5], 16).ok()?, 5),
            b'b' => (8, 1),
            b't' => (9, 1),
            b'n' => (10, 1),
            b'f' => (12, 1),
            b'r' => (13, 1),
            itself => (itself.into(), 1),
        };
        units.extend(plain.encode_utf16().chain([unit]));
        rest = &escape[length..];
    }
    Some(String::from_utf16(&units).ok()? + rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strings_are_read_as_serde_json_reads_them() {
        for text in [r#""é""#, r#""a\\\"\/\b\f\n\r\tz""#, r#""\u00e9\ud83d\ude00!""#, r#""\ud83d""#]
        {
            assert_eq!(Raw::read(text).unwrap().scalar(), serde_json::from_str(text).ok());
        }
    }
}
