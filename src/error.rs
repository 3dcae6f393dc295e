//! Everything that can be wrong with an input, as sentences for the person who wrote it.

use crate::{
    decimal::MAX_DIGITS, instance::MAX_NAME_LENGTH, link::LinkFault, read::FileFault,
    reduction::ReductionFault,
};

/// Bad input. The message names the field, the value and the cause.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct Error(#[from] Cause);

impl Error {
    pub(crate) fn cause(&self) -> &Cause {
        &self.0
    }

    /// Whether a file names no target, so that reading it again with one may succeed.
    pub fn is_missing_target(&self) -> bool {
        self.0 == Cause::File(FileFault::NoTarget)
    }
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Cause {
    #[error("{field} is empty. It needs a number, such as 12 or 2.5.")]
    EmptyNumber { field: Field },
    #[error("{field} is “{text}”, which is not a number. Write it like 12, -3 or 2.5.")]
    NotANumber { field: Field, text: String },
    #[error("{field} is “{text}”, which has more than the limit of {MAX_DIGITS} digits.")]
    TooManyDigits { field: Field, text: String },
    #[error(
        "{field} is {text}, which passes the limit of {MAX_DIGITS} digits once all numbers \
         are written with the same count of decimal places ({decimals})."
    )]
    TooManyPlaces { field: Field, text: String, decimals: u32 },
    #[cfg(feature = "wasm")]
    #[error(
        "{field} is {text}. With that many decimal places, the instance's number {other} \
         would pass the limit of {MAX_DIGITS} digits."
    )]
    TooFine { field: Field, text: String, other: String },
    #[error("{field} is {text}, but a range cannot be negative.")]
    NegativeRange { field: Field, text: String },
    #[error("There are more agents than the limit of 200,000.")]
    TooManyAgents,
    #[error("An agent's name cannot be empty.")]
    EmptyName,
    #[error("The name “{0}” is longer than the limit of {MAX_NAME_LENGTH} characters.")]
    LongName(String),
    #[error("Two agents cannot both be called “{0}”.")]
    NameTaken(String),
    #[error(transparent)]
    Link(#[from] LinkFault),
    #[error(transparent)]
    File(#[from] FileFault),
    #[error(transparent)]
    Reduction(#[from] ReductionFault),
    #[error("Row {0}: {1}")]
    InRow(u64, Box<Cause>),
    #[error("Agent {0} of the list: {1}")]
    InAgent(usize, Box<Cause>),
}

impl Cause {
    pub fn in_row(self, row: u64) -> Self {
        Self::InRow(row, Box::new(self))
    }

    pub fn in_agent(self, index: usize) -> Self {
        Self::InAgent(index + 1, Box::new(self))
    }
}

/// Which number of the input a message is about.
#[derive(Debug, Clone, PartialEq, Eq, serde::Deserialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", content = "name", rename_all = "camelCase")]
pub(crate) enum Field {
    #[error("The source")]
    Source,
    #[error("The target")]
    Target,
    #[error("The position of {0}")]
    Position(String),
    #[error("The range of {0}")]
    Range(String),
    #[cfg(feature = "wasm")]
    #[error("The point p")]
    Point,
    #[error("An item")]
    #[serde(skip)]
    Item,
    #[error("The sum")]
    #[serde(skip)]
    Sum,
}

/// The start of a user's text, so that a message stays readable however long the text is.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(48) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
