//! Numbers as people write them: with decimal commas, with their thousands set apart, in any script.

use std::cell::LazyCell;

use super::{FileFault, scripts::in_ascii};
use crate::model::{
    decimal::{Decimal, is_well_formed},
    error::{Cause, Field, excerpt},
};

/// Marks that only ever set thousands apart.
const SPACERS: [char; 7] = [' ', '\u{A0}', '\u{202F}', '\u{2009}', '\'', '’', '٬'];
const ARABIC_DECIMAL_MARK: char = '٫';

/// Reads a number that stands alone, as in a field. It may be written as in a table.
pub(crate) fn read_typed(text: &str, field: impl FnOnce() -> Field) -> Result<Decimal, Cause> {
    read_alone(text, None, field)
}

/// The same, where the user may have said which is the decimal mark.
pub(super) fn read_alone(
    text: &str,
    given_mark: Option<char>,
    field: impl FnOnce() -> Field,
) -> Result<Decimal, Cause> {
    read(text.trim(), |cell| given_mark.or(Marks::default().decimal_mark(cell, ',')), field)
}

/// The decimal marks that a table's plain numbers have.
#[derive(Clone, Copy, Default)]
pub(super) struct Marks {
    has_points: bool,
    has_commas: bool,
}

impl Marks {
    pub fn and_those_of(mut self, cell: &str) -> Self {
        if !is_well_formed(cell) {
            match readings(cell) {
                [Some(_), None] => self.has_points = true,
                [None, Some(_)] => self.has_commas = true,
                _ => {}
            }
        } else if cell.contains('.') && !may_have_thousands(cell) {
            self.has_points = true;
        }
        self
    }

    /// The decimal mark of a cell that can be read in two ways, if anything tells.
    fn decimal_mark(self, cell: &str, separator: char) -> Option<char> {
        // Semicolons go with decimal commas, and other separators with decimal points.
        let usual = if separator == ';' { ',' } else { '.' };
        match (self.has_points, self.has_commas) {
            (true, false) => Some('.'),
            (false, true) => Some(','),
            (false, false) if cell.contains(usual) => Some(usual),
            _ => None,
        }
    }
}

/// Reads the numbers of one table.
pub(super) struct Numerals<'a> {
    pub separator: char,
    /// The decimal mark, if the user has said which it is.
    given_mark: Option<char>,
    /// Finding these takes a pass over the table, which only a number such as `1,250` needs.
    marks: LazyCell<Marks, Box<dyn FnOnce() -> Marks + 'a>>,
}

impl<'a> Numerals<'a> {
    pub fn new(
        separator: char,
        given_mark: Option<char>,
        marks: impl FnOnce() -> Marks + 'a,
    ) -> Self {
        Self { separator, given_mark, marks: LazyCell::new(Box::new(marks)) }
    }

    pub fn read(&self, cell: &str, field: impl FnOnce() -> Field) -> Result<Decimal, Cause> {
        let usual = |cell: &str| self.marks.decimal_mark(cell, self.separator);
        read(cell, |cell| self.given_mark.or_else(|| usual(cell)), field)
    }
}

fn read(
    cell: &str,
    decimal_mark: impl FnOnce(&str) -> Option<char>,
    field: impl FnOnce() -> Field,
) -> Result<Decimal, Cause> {
    if let Some(number) = Decimal::of_bare(cell).filter(|_| !may_have_thousands(cell)) {
        return Ok(number);
    }
    let plain = match readings(cell) {
        [Some(point), Some(comma)] if point != comma => match decimal_mark(&in_ascii(cell)) {
            Some('.') => point,
            Some(_) => comma,
            None => {
                let short =
                    |plain: String| Decimal::of_bare(&plain).map_or(plain, |it| it.to_string());
                let (text, point, comma) = (excerpt(cell), short(point), short(comma));
                return Err(FileFault::AmbiguousMark { text, point, comma }.into());
            }
        },
        [Some(plain), _] | [_, Some(plain)] => plain,
        [None, None] => cell.into(),
    };
    Decimal::read(&plain, field)
}

pub(super) fn is_number(cell: &str) -> bool {
    is_well_formed(cell)
        || !cell.starts_with(|letter: char| letter.is_ascii_alphabetic())
            && has_digits(cell)
            && readings(cell) != [None, None]
}

/// Whether the cell is a number or seems meant as one, as `(1)`, `$5` and `3 km` do.
pub(super) fn looks_like_number(cell: &str) -> bool {
    is_number(cell)
        || !cell.starts_with('#')
            && cell.chars().find(|letter| letter.is_alphanumeric()).is_some_and(char::is_numeric)
}

pub(super) fn has_digits(text: &str) -> bool {
    text.contains(char::is_numeric)
}

/// Whether the point of a well-formed number might set thousands apart, as in `1.250`.
fn may_have_thousands(number: &str) -> bool {
    let point = number.len().checked_sub(4).filter(|&point| number.as_bytes()[point] == b'.');
    point.is_some_and(|point| may_lead(&number[..point]) && is_group(&number[point + 1..]))
}

fn may_lead(group: &str) -> bool {
    let digits = group.trim_start_matches(['-', '−', '+']);
    (1..=3).contains(&digits.len()) && !digits.starts_with('0')
}

fn is_group(group: &str) -> bool {
    group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit())
}

/// The cell in plain form if the decimal mark is a point, and if it is a comma.
fn readings(cell: &str) -> [Option<String>; 2] {
    // Both wrappings keep a spreadsheet from rounding a long number.
    let wrapped = cell
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'))
        .or(cell.strip_prefix('\''));
    let cell = in_ascii(wrapped.unwrap_or(cell));
    [('.', ','), (',', '.')].map(|(decimal, thousands)| {
        let (whole, fraction) = cell
            .split_once([decimal, ARABIC_DECIMAL_MARK])
            .map_or((&*cell, None), |(whole, rest)| (whole, Some(rest)));
        let mut groups = whole.split(|mark| mark == thousands || SPACERS.contains(&mark));
        let mut plain = groups.next()?.to_owned();
        let may_lead = may_lead(&plain);
        for group in groups {
            (may_lead && is_group(group)).then(|| plain += group)?;
        }
        plain.extend(fraction.into_iter().flat_map(|fraction| [".", fraction]));
        is_well_formed(&plain).then_some(plain)
    })
}
