//! Exact decimal numbers: reading them, writing them, and changing their unit.

use std::{fmt, iter};

use crate::model::error::{Cause, Field, excerpt};

pub(crate) const MAX_DIGITS: u32 = 36;
/// An `i128` holds 170 times this, which leaves room for every sum that the solver forms.
pub(crate) const MAX_UNITS: i128 = 10_i128.pow(MAX_DIGITS) - 1;

/// The number `units × 10^-decimals`. It displays exactly, without trailing zeros.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub struct Decimal {
    pub(crate) units: i128,
    pub(crate) decimals: u32,
}

impl Decimal {
    /// Reads forms such as `12`, `-.5` and `1.5e3`, with as few decimal places as the value needs.
    pub(crate) fn read(text: &str, field: impl FnOnce() -> Field) -> Result<Self, Cause> {
        let text = text.trim();
        let Some(written) = Written::split(text) else {
            return Err(match text {
                "" => Cause::EmptyNumber { field: field() },
                _ => Cause::NotANumber { field: field(), text: excerpt(text) },
            });
        };
        written.value().ok_or_else(|| {
            let (field, text) = (field(), excerpt(text));
            if written.is_mostly_fraction() {
                Cause::LongFraction { field, text }
            } else {
                Cause::TooManyDigits { field, text }
            }
        })
    }

    /// As `read`, without spaces around the number and without saying what is wrong.
    pub(crate) fn of_bare(text: &str) -> Option<Self> {
        match short_whole(text) {
            Some(units) => Some(Self { units: units.into(), decimals: 0 }),
            None => Written::split(text)?.value(),
        }
    }

    /// As JSON: a number up to 15 digits, and beyond that a string, which no reader will round.
    pub fn to_json(self) -> String {
        let text = self.to_string();
        let digits = text.trim_start_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit);
        if digits.count() <= 15 { text } else { format!("\"{text}\"") }
    }

    /// The same value with as few decimal places as it needs.
    pub(crate) fn shortest(mut self) -> Self {
        while self.decimals > 0 && self.units % 10 == 0 {
            self = Self { units: self.units / 10, decimals: self.decimals - 1 };
        }
        self
    }

    /// The same value in a unit with at least as many decimal places.
    pub(crate) fn in_units_of(
        self,
        decimals: u32,
        field: impl FnOnce() -> Field,
    ) -> Result<i128, Cause> {
        shifted(self.units, decimals - self.decimals)
            .filter(|units| (-MAX_UNITS..=MAX_UNITS).contains(units))
            .ok_or_else(|| match decimals {
                0 => Cause::TooManyDigits { field: field(), text: self.to_string() },
                _ => Cause::TooManyPlaces { field: field(), text: self.to_string(), decimals },
            })
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut buffer = itoa::Buffer::new();
        let digits = buffer.format(self.units.unsigned_abs());
        let places = self.decimals as usize;
        if places == 0 {
            return formatter.pad_integral(self.units >= 0, "", digits);
        }
        let (whole, fraction) = digits.split_at(digits.len().saturating_sub(places));
        let mut text = String::with_capacity(digits.len() + places + 2);
        text += if whole.is_empty() { "0" } else { whole };
        text.push('.');
        text.extend(iter::repeat_n('0', places - fraction.len()));
        text += fraction;
        let text = text.trim_end_matches('0').trim_end_matches('.');
        formatter.pad_integral(self.units >= 0, "", text)
    }
}

/// The parts of a well-formed number, which may still be too long.
struct Written<'a> {
    negative: bool,
    whole: &'a str,
    fraction: &'a str,
    exponent: i64,
}

impl<'a> Written<'a> {
    fn split(text: &'a str) -> Option<Self> {
        let (negative, rest) = split_sign(text);
        let (whole, rest) = split_digits(rest);
        let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), split_digits);
        let exponent = if rest.is_empty() { 0 } else { exponent(rest.strip_prefix(['e', 'E'])?)? };
        (whole.len() + fraction.len() > 0).then_some(Self { negative, whole, fraction, exponent })
    }

    fn is_mostly_fraction(&self) -> bool {
        self.fraction.len() as i64 - self.exponent > self.whole.len() as i64 + self.exponent
    }

    fn value(&self) -> Option<Decimal> {
        let fraction = self.fraction.trim_end_matches('0');
        let whole = if fraction.is_empty() { self.whole.trim_end_matches('0') } else { self.whole };
        let size = append_digits(append_digits(0, whole)?, fraction)?;
        if size == 0 {
            return Some(Decimal { units: 0, decimals: 0 });
        }
        let zeros = self.whole.len() - whole.len();
        let exponent = self.exponent + zeros as i64 - fraction.len() as i64;
        let decimals = u32::try_from(-exponent.min(0)).ok()?;
        let size = shifted(size, u32::try_from(exponent.max(0)).ok()?)?;
        (size <= MAX_UNITS && decimals <= MAX_DIGITS)
            .then_some(Decimal { units: if self.negative { -size } else { size }, decimals })
    }
}

/// Most numbers in a large file are just a few digits, and those need only one pass.
fn short_whole(text: &str) -> Option<u64> {
    let append = |sum: u64, byte: u8| {
        byte.is_ascii_digit().then(|| sum.wrapping_mul(10).wrapping_add((byte & 15).into()))
    };
    (1..=19).contains(&text.len()).then(|| text.bytes().try_fold(0, append))?
}

/// Goes by pieces that fit a `u64`, because checked arithmetic in 128 bits is slow.
fn append_digits(number: i128, digits: &str) -> Option<i128> {
    digits.as_bytes().chunks(18).try_fold(number, |number, piece| {
        let value = piece.iter().fold(0, |sum, digit| sum * 10 + u64::from(digit - b'0'));
        shifted(number, piece.len() as u32)?.checked_add(value.into())
    })
}

/// `number × 10^places`.
fn shifted(number: i128, places: u32) -> Option<i128> {
    if number == 0 || places == 0 {
        return Some(number);
    }
    number.checked_mul(10_i128.checked_pow(places)?)
}

fn exponent(text: &str) -> Option<i64> {
    let (shrinks, text) = split_sign(text);
    let (digits, "") = split_digits(text) else { return None };
    let size = i64::from(digits.parse().unwrap_or(u32::MAX));
    (!digits.is_empty()).then_some(if shrinks { -size } else { size })
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// Whether the text is a number, however long.
pub(crate) fn is_well_formed(text: &str) -> bool {
    short_whole(text).is_some() || Written::split(text).is_some()
}
