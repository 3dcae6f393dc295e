//! Why a reading of the columns is only a guess.
//!
//! A reading is certain only if the file is in one of our own formats, or if its header or keys
//! name the position and the range and line up with every row. Any other reading is a guess.

use super::{
    account::{Spot, described},
    columns::SKIP,
    numerals::is_number,
    sample::Sample,
    vocabulary::{End, Role, is_one_letter},
};
use crate::model::instance::Instance;

/// Each is worded to follow "because".
#[derive(Clone, thiserror::Error, Debug)]
pub(super) enum Doubt {
    #[error("no header names them")]
    Unnamed,
    #[error("the heading “{0}” could mean something else")]
    Heading(String),
    #[error("{} may not line up with the header", .0.to_string().to_lowercase())]
    Uneven(Spot),
    #[error("a heading between single spaces may have two words")]
    Spaces,
    #[error("the heading “{0}” is only one letter, and column {1} has numbers that are not used")]
    Letter(String, usize),
    #[error("the column “{0}” was taken for the {1}, though one letter could mean something else")]
    LetterEnd(String, &'static str),
}

impl Doubt {
    /// What the headings leave open, in a file of any format.
    ///
    /// One letter says too little: R calls its row numbers `X`, and `t` is often a time. A position
    /// or a range is then in doubt if another column could take its place. An end needs no column.
    pub fn of_headings(sample: &Sample) -> Option<Self> {
        let Sample { headings, columns, rows } = sample;
        let has_numbers = |column| rows.iter().any(|row| row.cell(column).is_some_and(is_number));
        let unused = || (0..columns.len()).filter(|&it| columns[it] == SKIP && has_numbers(it));
        headings.iter().zip(columns).find_map(|(heading, &held)| {
            if End::called(held).is_some() {
                return is_one_letter(heading).then(|| Self::LetterEnd(heading.clone(), held));
            }
            let (role, rank) = Role::with_rank(heading)
                .filter(|&(role, _)| role != Role::Name && role.name() == held)?;
            let is_rival =
                |other| headings.get(other).and_then(|it: &String| Role::named(it)) == Some(role);
            // A column without a heading most likely numbers the rows, so another one is named.
            match unused().min_by_key(|&it| headings.get(it).is_none_or(String::is_empty)) {
                Some(other) if is_one_letter(heading) => {
                    Some(Self::Letter(heading.clone(), other + 1))
                }
                _ if role.is_plainly_named(heading) && (rank == 0 || !unused().any(is_rival)) => {
                    None
                }
                _ => Some(Self::Heading(heading.clone())),
            }
        })
    }

    /// Nothing for an instance without agents, for which the columns do not matter.
    pub fn sentence(&self, instance: &Instance) -> Option<String> {
        let agent = described(instance, instance.agents().first()?);
        Some(format!(
            "The columns are a guess, because {self}. The first agent was read as {agent}."
        ))
    }
}
