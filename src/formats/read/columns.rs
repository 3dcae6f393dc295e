//! What the columns of a table mean, and which rows give the ends of the line.

use std::iter;

use super::{FileFault, numerals::is_number, rows::Row};
use crate::model::error::{Field, excerpt};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Name,
    Position,
    Range,
}

impl Role {
    pub const ALL: [Self; 3] = [Self::Name, Self::Position, Self::Range];

    /// Its own name comes first.
    fn words(self) -> &'static [&'static str] {
        match self {
            Self::Name => &["name", "agent", "robot", "drone", "label", "id"],
            Self::Position => {
                &["position", "pos", "location", "coordinate", "place", "start", "x", "a"]
            }
            Self::Range => {
                &["range", "energy", "battery", "budget", "capacity", "fuel", "reach", "r"]
            }
        }
    }

    pub fn name(self) -> &'static str {
        self.words()[0]
    }

    /// The role of a heading or key such as `Energy (kWh)` or `start_position`.
    pub fn named(heading: &str) -> Option<Self> {
        Self::with_doubt(heading).map(|(role, _)| role)
    }

    /// Doubt is 0 for the role's own name, 1 for a synonym, and 2 for either among other words.
    pub fn with_doubt(heading: &str) -> Option<(Self, usize)> {
        let without_unit = heading.split(['(', '[']).next()?.to_ascii_lowercase();
        let words: Vec<_> = without_unit
            .split(|letter: char| !letter.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect();
        let place = |role: Self, word: &str| {
            role.words().iter().position(|&known| {
                known == word || word.strip_suffix('s') == Some(known) && known.len() > 1
            })
        };
        // "Agent position" is a position, and "start energy" a range.
        [Self::Range, Self::Position, Self::Name].into_iter().find_map(|role| match words[..] {
            [word] => Some((role, place(role, word)?.min(1))),
            [_, _] | [_, _, _] => words
                .iter()
                .any(|word| word.len() > 1 && place(role, word).is_some())
                .then_some((role, 2)),
            _ => None,
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum End {
    Source,
    Target,
}

impl End {
    pub fn name(self) -> &'static str {
        if self == Self::Source { "source" } else { "target" }
    }

    pub fn field(self) -> Field {
        if self == Self::Source { Field::Source } else { Field::Target }
    }

    pub fn named(cell: &str) -> Option<Self> {
        let cell = cell.trim_end_matches([':', '=', ' ']);
        let is_among = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
        if is_among(&["source", "s", "start", "origin"]) {
            Some(Self::Source)
        } else {
            is_among(&["target", "t", "destination", "goal", "end"]).then_some(Self::Target)
        }
    }

    /// Whether one wrong, missing, extra or swapped letter may have kept a word from naming an end.
    pub fn is_nearly_named(cell: &str) -> bool {
        let word = cell.to_ascii_lowercase();
        let is_near = |end: Self| {
            let (word, name) = (word.as_bytes(), end.name().as_bytes());
            let head = iter::zip(word, name).take_while(|(a, b)| a == b).count();
            let rests = iter::zip(word[head..].iter().rev(), name[head..].iter().rev());
            let tail = rests.take_while(|(a, b)| a == b).count();
            match (&word[head..word.len() - tail], &name[head..name.len() - tail]) {
                ([a, b], [c, d]) => (a, b) == (d, c),
                (wrong, right) => wrong.len().max(right.len()) == 1,
            }
        };
        is_near(Self::Source) || is_near(Self::Target)
    }

    /// By its own name, and not by a synonym, which an agent might have too.
    pub fn called(cell: &str) -> Option<Self> {
        Self::named(cell).filter(|end| cell.eq_ignore_ascii_case(end.name()))
    }
}

/// Whether a table might not take a row with this name for an agent.
pub(crate) fn is_reserved(name: &str) -> bool {
    End::named(name).is_some() || is_summary(name)
}

pub(super) fn is_summary(cell: &str) -> bool {
    let cell = cell.trim_end_matches(':');
    ["total", "totals", "sum", "average", "mean"].iter().any(|word| cell.eq_ignore_ascii_case(word))
}

pub(super) fn is_header(row: &Row) -> bool {
    let has = |role| row.cells().any(|cell| Role::named(cell) == Some(role));
    row.count_numbers() < 2 && has(Role::Position) && has(Role::Range)
}

/// Whether the row is plainly an agent or an end of the line.
pub(super) fn is_data(row: &Row) -> bool {
    row.count_numbers() >= 2 || is_end(row)
}

pub(super) fn is_end(row: &Row) -> bool {
    match row.count_numbers() {
        1 => row.cells().any(|cell| End::named(cell).is_some()),
        2 => row.cells().any(|cell| End::called(cell).is_some()),
        _ => false,
    }
}

pub(super) fn is_agent(row: &Row) -> bool {
    !row.is_comment && row.count_numbers() >= 2 && !is_end(row)
}

#[derive(Clone)]
pub(super) struct Columns {
    pub name: Option<usize>,
    pub position: usize,
    pub range: usize,
    pub count: usize,
    /// Columns that give an end of the line, as a table of many instances has them.
    pub ends: Vec<(End, usize)>,
}

impl Columns {
    /// Whether the row has numbers for a position and a range.
    pub fn fit(&self, row: &Row) -> bool {
        is_number(row.cell(self.position)) && is_number(row.cell(self.range))
    }

    /// The same columns behind one more.
    pub fn shifted(&self) -> Self {
        Self {
            name: self.name.map(|name| name + 1),
            position: self.position + 1,
            range: self.range + 1,
            count: self.count + 1,
            ends: self.ends.iter().map(|&(end, column)| (end, column + 1)).collect(),
        }
    }

    pub fn of_header(header: &Row) -> Result<Self, FileFault> {
        let find = |role: Role| {
            let doubt = |(column, cell): (usize, &str)| {
                Role::with_doubt(cell)
                    .filter(|&(found, _)| found == role)
                    .map(|(_, doubt)| (doubt, column))
            };
            let mut candidates: Vec<_> = header.cells().enumerate().filter_map(doubt).collect();
            let least = candidates.iter().map(|&(doubt, _)| doubt).min();
            candidates.retain(|&(doubt, _)| Some(doubt) == least);
            match candidates[..] {
                [(_, first), (_, second), ..] if role != Role::Name => Err(FileFault::TwoColumns {
                    role: role.name(),
                    first: excerpt(header.cell(first)),
                    second: excerpt(header.cell(second)),
                }),
                _ => Ok(candidates.first().map(|&(_, column)| column)),
            }
        };
        let needed = |role: Role| find(role)?.ok_or(FileFault::MissingColumn(role.name()));
        let (position, range) = (needed(Role::Position)?, needed(Role::Range)?);
        check_units(header.cell(position), header.cell(range))?;
        if is_data(header) {
            return Err(FileFault::EndInHeader);
        }
        let end = |(column, cell): (usize, &str)| {
            Some((End::named(cell).filter(|_| Role::named(cell).is_none())?, column))
        };
        let ends = header.cells().enumerate().filter_map(end).collect();
        Ok(Self { name: find(Role::Name)?, position, range, count: header.cells.len(), ends })
    }

    /// Position and range side by side, and nothing after them.
    pub fn plain(name: Option<usize>, position: usize) -> Self {
        Self { name, position, range: position + 1, count: position + 2, ends: Vec::new() }
    }

    /// The columns of a table without a header, from its first agent.
    pub fn of_agent(row: &Row) -> Result<Self, FileFault> {
        // A selection in a spreadsheet may begin with empty columns.
        let first = row.cells.iter().take_while(|cell| cell.is_empty()).count();
        let is_named = |count| count == 3 || !is_number(row.cell(first));
        match row.cells.len() - first {
            count @ 1..=3 if is_named(count) => Ok(Self::plain(Some(first), first + 1)),
            1 | 2 => Ok(Self::plain(first.checked_sub(1), first)),
            count => Err(FileFault::NeedsHeader(count)),
        }
    }
}

/// Takes the headings or the units of the positions and of the ranges.
pub(super) fn check_units(position: &str, range: &str) -> Result<(), FileFault> {
    match (length_unit(position), length_unit(range)) {
        (Some(first), Some(second)) if first != second => Err(FileFault::TwoUnits(first, second)),
        _ => Ok(()),
    }
}

pub(super) fn length_unit(heading: &str) -> Option<&'static str> {
    let last =
        heading.split(|letter: char| !letter.is_alphabetic()).rfind(|word| !word.is_empty())?;
    ["mm", "cm", "m", "km", "ft", "yd", "mi"]
        .into_iter()
        .find(|unit| last.eq_ignore_ascii_case(unit))
}
