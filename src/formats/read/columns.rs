//! Which column holds what: as a header names them, as the user lists them, or as a guess.

use super::{
    FileFault,
    numerals::{is_number, looks_like_number},
    table::row_kinds::count_up,
    table::rows::Row,
    vocabulary::{End, Role, check_units},
};
use crate::model::error::excerpt;

/// The word for a column that is passed over.
pub(super) const SKIP: &str = "skip";

#[derive(Clone, PartialEq)]
pub(super) struct Columns {
    pub name: Option<usize>,
    pub position: usize,
    pub range: usize,
    pub count: usize,
    /// Columns that give an end of the line, as a table of many instances has them.
    pub ends: Vec<(End, usize)>,
}

impl Columns {
    /// Position and range side by side, and nothing after them.
    pub fn plain(name: Option<usize>, position: usize) -> Self {
        Self { name, position, range: position + 1, count: position + 2, ends: Vec::new() }
    }

    /// From the user's list, such as `skip,position,range`.
    pub fn listed(list: &str) -> Result<Self, FileFault> {
        const WORDS: [&str; 6] = ["name", "position", "range", "source", "target", SKIP];
        let known = |word: &str| {
            let found = WORDS.into_iter().find(|known| word.trim().eq_ignore_ascii_case(known));
            found.ok_or_else(|| FileFault::ListedWord(excerpt(word.trim())))
        };
        let words = list.split(',').map(known).collect::<Result<Vec<_>, _>>()?;
        let find = |wanted| match words.iter().filter(|&&word| word == wanted).count() {
            0 | 1 => Ok(words.iter().position(|&word| word == wanted)),
            _ => Err(FileFault::ListedTwice(wanted)),
        };
        let needed = |wanted| find(wanted)?.ok_or(FileFault::NotListed(wanted));
        let end = |(column, word): (usize, &&str)| Some((End::called(word)?, column));
        Ok(Self {
            name: find("name")?,
            position: needed("position")?,
            range: needed("range")?,
            count: words.len(),
            ends: words.iter().enumerate().filter_map(end).collect(),
        })
    }

    /// The words from which `listed` makes these columns.
    pub fn list(&self) -> Vec<&'static str> {
        let mut words = vec![SKIP; self.count];
        let roles = [(Role::Position, self.position), (Role::Range, self.range)];
        for (role, column) in self.name.map(|name| (Role::Name, name)).into_iter().chain(roles) {
            words[column] = role.name();
        }
        for &(end, column) in &self.ends {
            words[column] = end.name();
        }
        words
    }

    /// From a header's cells, or an object's keys.
    pub fn named(headings: &[impl AsRef<str>]) -> Result<Self, FileFault> {
        let headings: Vec<_> = headings.iter().map(AsRef::as_ref).collect();
        let find = |role: Role| match role.best_among(&headings)[..] {
            [first, second, ..] if role != Role::Name => Err(FileFault::TwoColumns {
                role: role.name(),
                first: excerpt(headings[first]),
                second: excerpt(headings[second]),
            }),
            ref best => Ok(best.first().copied()),
        };
        let missing = |role: Role| {
            if count_up(headings.iter().copied()) {
                FileFault::NumberedColumns
            } else {
                let others: Vec<_> = headings.iter().copied().filter(|it| !it.is_empty()).collect();
                FileFault::MissingColumn { role: role.name(), others: excerpt(&others.join(", ")) }
            }
        };
        let needed = |role: Role| find(role)?.ok_or_else(|| missing(role));
        let (position, range) = (needed(Role::Position)?, needed(Role::Range)?);
        check_units(headings[position], headings[range])?;
        let end = |(column, cell): (usize, &&str)| {
            Some((End::named(cell).filter(|_| Role::named(cell).is_none())?, column))
        };
        let ends = headings.iter().enumerate().filter_map(end).collect();
        Ok(Self { name: find(Role::Name)?, position, range, count: headings.len(), ends })
    }

    /// A guess for a table without a header, from its first agent.
    pub fn guessed(row: &Row) -> Result<Self, FileFault> {
        // A selection in a spreadsheet may begin with empty columns.
        let first = row.cells.iter().take_while(|cell| cell.is_empty()).count();
        let is_named = |count| count == 3 || !looks_like_number(row.cell(first));
        match row.cells.len() - first {
            count @ 1..=3 if is_named(count) => Ok(Self::plain(Some(first), first + 1)),
            1 | 2 => Ok(Self::plain(first.checked_sub(1), first)),
            count => Err(FileFault::NeedsHeader(count)),
        }
    }

    /// Whether the row has numbers for a position and a range.
    pub fn fit(&self, row: &Row) -> bool {
        is_number(row.cell(self.position)) && is_number(row.cell(self.range))
    }

    pub fn check_count(&self, cells: usize) -> Result<(), FileFault> {
        if cells == self.count {
            Ok(())
        } else {
            Err(FileFault::ListedCount { listed: self.count, cells })
        }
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
}
