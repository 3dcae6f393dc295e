//! What can be wrong with a file as such. Faults of single values are in `model::error`.

use super::account::Spot;
use crate::model::error::{Cause, Error, Fault};

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum FileFault {
    #[error("{0}: {1}")]
    At(Spot, Cause),
    #[error("The file is larger than the limit of 32 MiB.")]
    TooLarge,
    #[error("The file is empty.")]
    Empty,
    #[error("This is a workbook or an archive. Save the sheet as CSV, and open that.")]
    Workbook,
    #[error("The file is not text. It must be JSON, CSV or TSV.")]
    NotText,
    #[error("The file has no target.")]
    NoTarget,
    #[error("The link has no “items” and no “sets”. Share it from the view “Why hard?”.")]
    LinkWithoutItems,
    #[error(
        "The rest of the data was left out here, as in a printout. Save the data as CSV instead."
    )]
    Shortened,

    #[error("The JSON cannot be read: {0}.")]
    Json(String),
    #[error("The file has format version {0}, and this Relayline reads version 1.")]
    Version(String),
    #[error("“{0}” is missing.")]
    MissingKey(&'static str),
    #[error("“{0}” is given twice. Keep one of them.")]
    RepeatedKey(&'static str),
    #[error("“{key}” is {text}, but must be {expected}.")]
    WrongKind { key: &'static str, text: String, expected: &'static str },
    #[error(
        "It is {0}, but must be like [1, 2], [\"Ada\", 1, 2] or {{\"position\": 1, \"range\": 2}}."
    )]
    NotAnAgent(String),
    #[error("There are {0} values for “{1}”, but {2} for “position”.")]
    UnevenLists(usize, &'static str, usize),
    #[error(
        "The rows of “{0}” must have the same labels as those of “position”, in the same order."
    )]
    OtherLabels(&'static str),
    #[error("The list cannot be read from “{0}” on. Check its brackets, commas and quotes.")]
    Literal(String),
    #[error("The list ends before all its brackets are closed.")]
    OpenBracket,

    #[error(
        "The file has no agents and no target. Each agent needs a row with its position and range."
    )]
    NoRows,
    #[error("The row is longer than the limit of 1 MiB.")]
    LongRow,
    #[error("A quote (\") opens a cell and is never closed. Close it, or remove it.")]
    OpenQuote,
    #[error(
        "A quote (\") opens a cell that only ends in row {0}, so the rows up to there would be lost. Close it, or remove it."
    )]
    StrayQuotes(u64),
    #[error("“{0}” looks like an agent, but its cells are not separated as in the other rows.")]
    OtherSeparator(String),
    #[error(
        "“{0}” looks like an agent, but stands above the header. Move it down, or begin it with “# ”."
    )]
    AboveHeader(String),
    #[error(
        "This header differs from the table's own columns. A file holds one table, with its header on top."
    )]
    SecondHeader,
    #[error("An earlier row gives the {0}s already. Keep all agents in one row.")]
    RepeatedRow(&'static str),
    #[error("Positions are in {0} and ranges in {1}. Convert them to one unit.")]
    TwoUnits(&'static str, &'static str),
    #[error(
        "The source or target stands beside the header. Give it a row of its own, such as “target, 22”."
    )]
    EndInHeader,
    #[error("The header has no column called “{0}”.")]
    MissingColumn(&'static str),
    #[error("Both “{first}” and “{second}” could be the {role}. Rename one of these columns.")]
    TwoColumns { role: &'static str, first: String, second: String },
    #[error(
        "The number {0} stands past the last column. Numbers with a decimal comma need quotes, or \
         semicolons between the cells."
    )]
    ExtraNumber(String),
    #[error(
        "Without a header, a row must be position, range or name, position, range, but this one has {0} cells."
    )]
    NeedsHeader(usize),
    #[error("The {0} was already given differently in an earlier row.")]
    RepeatedEnd(&'static str),
    #[error("The {0} has a range, as if it were an agent. Empty that cell, or rename the agent.")]
    EndWithRange(&'static str),
    #[error(
        "In “{0}”, the mark could be a decimal mark or separate thousands. Write it without, or add a fourth decimal place."
    )]
    AmbiguousMark(String),
}

impl Fault for FileFault {}

impl Error {
    /// Whether a file names no target, so that reading it again with one may succeed.
    pub fn is_missing_target(&self) -> bool {
        self.cause().fault() == Some(&FileFault::NoTarget)
    }
}
