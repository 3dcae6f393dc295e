//! Numbers as spreadsheets write them: with decimal commas, or with their thousands set apart.

use super::FileFault;
use crate::{
    decimal::{Decimal, is_well_formed},
    error::{Cause, Field, excerpt},
};

/// Marks that only ever set thousands apart.
const SPACERS: [char; 6] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’'];

/// What a table's plain numbers say about its doubtful ones, such as `1,250`.
pub(super) struct Numerals {
    separator: u8,
    has_points: bool,
    has_commas: bool,
}

impl Numerals {
    pub fn new(separator: u8) -> Self {
        Self { separator, has_points: false, has_commas: false }
    }

    pub fn learn_from(&mut self, cell: &str) {
        match readings(cell) {
            [Some(_), None] => self.has_points = true,
            [None, Some(_)] => self.has_commas = true,
            _ => {}
        }
    }

    pub fn read(&self, cell: &str, field: impl FnOnce() -> Field) -> Result<Decimal, Cause> {
        let plain = match readings(cell) {
            [Some(point), Some(comma)] if point != comma => {
                match (self.has_points, self.has_commas) {
                    (true, false) => point,
                    (false, true) => comma,
                    // Semicolons go with decimal commas, and other separators with decimal points.
                    (false, false) if self.separator == b';' && cell.contains(',') => comma,
                    (false, false) if self.separator != b';' && cell.contains('.') => point,
                    _ => return Err(FileFault::AmbiguousMark(excerpt(cell)).into()),
                }
            }
            [Some(plain), _] | [_, Some(plain)] => plain,
            [None, None] => cell.into(),
        };
        Decimal::read(&plain, field)
    }
}

pub(super) fn is_number(cell: &str) -> bool {
    is_well_formed(cell) || readings(cell) != [None, None]
}

/// The cell in plain form if the decimal mark is a point, and if it is a comma.
fn readings(cell: &str) -> [Option<String>; 2] {
    // Both wrappings keep a spreadsheet from rounding a long number.
    let wrapped = cell
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'))
        .or(cell.strip_prefix('\''));
    let cell = wrapped.unwrap_or(cell);
    [('.', ','), (',', '.')].map(|(decimal, thousands)| {
        let (whole, fraction) =
            cell.split_once(decimal).map_or((cell, None), |(whole, rest)| (whole, Some(rest)));
        let mut groups = whole.split(|mark| mark == thousands || SPACERS.contains(&mark));
        let mut plain = groups.next()?.to_owned();
        let leading = plain.trim_start_matches(['-', '−', '+']);
        let may_lead = (1..=3).contains(&leading.len()) && !leading.starts_with('0');
        for group in groups {
            (may_lead && group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()))
                .then(|| plain += group)?;
        }
        plain.extend(fraction.into_iter().flat_map(|fraction| [".", fraction]));
        is_well_formed(&plain).then_some(plain)
    })
}
