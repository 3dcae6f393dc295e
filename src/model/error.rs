//! What can be wrong with a number or an instance, as sentences for the person who wrote it.

use std::{any::Any, fmt, panic::RefUnwindSafe, sync::Arc};

use crate::model::{decimal::MAX_DIGITS, instance::MAX_NAME_LENGTH};

/// Bad input. The message names the field, the value and the cause.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct Error(#[from] Cause);

impl Error {
    pub(crate) fn cause(&self) -> &Cause {
        &self.0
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
    #[error(
        "{field} is {text}. With that many decimal places, the number {other} would pass the limit \
         of {MAX_DIGITS} digits. Such places are often noise from floating-point arithmetic, so \
         round the numbers."
    )]
    TooFine { field: Field, text: String, other: String },
    #[error(
        "{field} is “{text}”, whose decimal places pass the limit of {MAX_DIGITS} digits. Such \
         places are often noise from floating-point arithmetic, so round the numbers."
    )]
    LongFraction { field: Field, text: String },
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
    #[error("{0}")]
    Other(Arc<dyn Fault>),
}

impl Cause {
    /// The fault, if it is of this type.
    pub fn fault<F: Fault>(&self) -> Option<&F> {
        let Self::Other(fault) = self else { return None };
        (fault.as_ref() as &dyn Any).downcast_ref()
    }
}

/// What a layer above finds wrong, such as a file or a link. It has its own type for that.
pub(crate) trait Fault: Any + fmt::Display + Send + Sync + RefUnwindSafe {}

impl<F: Fault> From<F> for Cause {
    fn from(fault: F) -> Self {
        Self::Other(Arc::new(fault))
    }
}

impl fmt::Debug for dyn Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{self}")
    }
}

impl PartialEq for dyn Fault {
    fn eq(&self, other: &Self) -> bool {
        self.to_string() == other.to_string()
    }
}

impl Eq for dyn Fault {}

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
