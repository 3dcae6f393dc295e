//! The words by which a file names its columns, the ends of the line, and its units.

use std::iter;

use super::FileFault;
use crate::model::error::Field;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Name,
    Position,
    Range,
}

impl Role {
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
        Self::with_rank(heading).map(|(role, _)| role)
    }

    /// The rank is 0 for the role's own name, 1 for a synonym, and 2 for either among other words.
    pub fn with_rank(heading: &str) -> Option<(Self, usize)> {
        let heading = without_unit(heading);
        let words: Vec<_> = words(&heading).collect();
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

    /// The columns whose headings name this role best.
    pub fn best_among(self, headings: &[impl AsRef<str>]) -> Vec<usize> {
        let rank = |text: &str| Some(Self::with_rank(text).filter(|it| it.0 == self)?.1);
        let ranks: Vec<_> = headings.iter().map(|text| rank(text.as_ref())).collect();
        let Some(best) = ranks.iter().flatten().min() else { return Vec::new() };
        (0..ranks.len()).filter(|&column| ranks[column] == Some(*best)).collect()
    }

    /// Whether the heading is about this and nothing else. `max range` and `range_km` are ranges,
    /// but `range error` may not be one.
    pub fn is_plainly_named(self, heading: &str) -> bool {
        let heading = without_unit(heading);
        let last = words(&heading).filter(|word| length_unit(word).is_none()).last();
        last.and_then(Self::named) == Some(self)
    }
}

/// Such as `x`, or `R (km)`.
pub(super) fn is_one_letter(heading: &str) -> bool {
    words(&without_unit(heading)).map(str::len).sum::<usize>() == 1
}

fn without_unit(heading: &str) -> String {
    heading.split(['(', '[']).next().unwrap_or_default().to_ascii_lowercase()
}

pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty())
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
