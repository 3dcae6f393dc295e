//! What the columns of a table mean, and which rows give the ends of the line.

use super::{FileFault, numerals::is_number, rows::Row};
use crate::error::excerpt;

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
    fn with_doubt(heading: &str) -> Option<(Self, usize)> {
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

    pub fn named(cell: &str) -> Option<Self> {
        match cell.trim_end_matches([':', '=', ' ']).to_ascii_lowercase().as_str() {
            "source" | "s" | "start" | "origin" => Some(Self::Source),
            "target" | "t" | "destination" | "goal" | "end" => Some(Self::Target),
            _ => None,
        }
    }
}

/// Whether a table might not take a row with this name for an agent.
pub(crate) fn is_reserved(name: &str) -> bool {
    End::named(name).is_some() || is_summary(name)
}

pub(super) fn is_summary(cell: &str) -> bool {
    ["total", "totals", "sum", "average", "mean"]
        .iter()
        .any(|word| cell.trim_end_matches(':').eq_ignore_ascii_case(word))
}

pub(super) struct Columns {
    pub name: Option<usize>,
    pub position: usize,
    pub range: usize,
    pub count: usize,
    /// Columns that give an end of the line, as a table of many instances has them.
    pub ends: Vec<(End, usize)>,
}

impl Columns {
    pub fn is_header(row: &Row) -> bool {
        let has = |role| row.cells.iter().any(|cell| Role::named(cell) == Some(role));
        has(Role::Position) && has(Role::Range) && row.numbers().count() < 2
    }

    /// Whether the row is plainly an agent or an end of the line.
    pub fn is_data(row: &Row) -> bool {
        let numbers = row.numbers().count();
        numbers >= 2 || numbers == 1 && row.cells.iter().any(|cell| End::named(cell).is_some())
    }

    pub fn of_header(header: &Row) -> Result<Self, FileFault> {
        let find = |role: Role| {
            let doubt = |(column, cell): (usize, &String)| {
                Role::with_doubt(cell)
                    .filter(|&(found, _)| found == role)
                    .map(|(_, doubt)| (doubt, column))
            };
            let mut candidates: Vec<_> =
                header.cells.iter().enumerate().filter_map(doubt).collect();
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
        if let (Some(first), Some(second)) =
            (length_unit(header.cell(position)), length_unit(header.cell(range)))
            && first != second
        {
            return Err(FileFault::TwoUnits(first, second));
        }
        if Self::is_data(header) {
            return Err(FileFault::EndInHeader);
        }
        let end = |(column, cell): (usize, &String)| {
            Some((End::named(cell).filter(|_| Role::named(cell).is_none())?, column))
        };
        let ends = header.cells.iter().enumerate().filter_map(end).collect();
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

fn length_unit(heading: &str) -> Option<&'static str> {
    let last =
        heading.split(|letter: char| !letter.is_alphabetic()).rfind(|word| !word.is_empty())?;
    ["mm", "cm", "m", "km", "ft", "yd", "mi"]
        .into_iter()
        .find(|unit| last.eq_ignore_ascii_case(unit))
}
