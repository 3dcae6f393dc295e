//! Exact decimal numbers: reading them, writing them, and changing their unit.

use std::fmt;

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
        written.value().ok_or_else(|| Cause::TooManyDigits { field: field(), text: excerpt(text) })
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
        10_i128
            .checked_pow(decimals - self.decimals)
            .and_then(|factor| self.units.checked_mul(factor))
            .filter(|units| (-MAX_UNITS..=MAX_UNITS).contains(units))
            .ok_or_else(|| match decimals {
                0 => Cause::TooManyDigits { field: field(), text: self.to_string() },
                _ => Cause::TooManyPlaces { field: field(), text: self.to_string(), decimals },
            })
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = self.decimals as usize;
        let digits = format!("{:0>width$}", self.units.unsigned_abs(), width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let fraction = fraction.trim_end_matches('0');
        let point = if fraction.is_empty() { "" } else { "." };
        formatter.pad_integral(self.units >= 0, "", &format!("{whole}{point}{fraction}"))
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
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (negative, mantissa) = split_sign(mantissa);
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let (shrinks, exponent) = split_sign(exponent);
        let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        let has_digits = whole.len() + fraction.len() > 0 && !exponent.is_empty();
        (has_digits && [whole, fraction, exponent].into_iter().all(is_digits)).then(|| {
            let size = i64::from(exponent.parse().unwrap_or(u32::MAX));
            Self { negative, whole, fraction, exponent: if shrinks { -size } else { size } }
        })
    }

    fn value(&self) -> Option<Decimal> {
        let digits = || self.whole.bytes().chain(self.fraction.bytes());
        let zeros = digits().rev().take_while(|&digit| digit == b'0').count();
        let significant = self.whole.len() + self.fraction.len() - zeros;
        if significant == 0 {
            return Some(Decimal { units: 0, decimals: 0 });
        }
        let exponent = self.exponent + zeros as i64 - self.fraction.len() as i64;
        let decimals = u32::try_from(-exponent.min(0)).ok()?;
        let factor = 10_i128.checked_pow(u32::try_from(exponent.max(0)).ok()?)?;
        let size = digits()
            .take(significant)
            .try_fold(0_i128, |sum, digit| sum.checked_mul(10)?.checked_add((digit - b'0').into()))?
            .checked_mul(factor)?;
        (size <= MAX_UNITS && decimals <= MAX_DIGITS)
            .then_some(Decimal { units: if self.negative { -size } else { size }, decimals })
    }
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// Whether the text is a number, however long.
pub(crate) fn is_well_formed(text: &str) -> bool {
    Written::split(text).is_some()
}
