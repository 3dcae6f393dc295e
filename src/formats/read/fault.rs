//! What can be wrong with a file as such. Faults of single values are in `model::error`.

use super::account::Spot;
use crate::model::error::{Cause, Fault};

/// The way out that is always open.
const AS_CSV: &str = "The surest way is to save the data as CSV, with the header “position,range” and a row for each agent.";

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
    #[error(
        "“agents” is missing. It must be a list such as [{{\"position\": 1, \"range\": 2}}]. {AS_CSV}"
    )]
    NoAgentsKey,
    #[error("“{0}” is given twice. Keep one of them.")]
    RepeatedKey(&'static str),
    #[error("“{key}” is {text}, but must be {expected}.")]
    WrongKind { key: &'static str, text: String, expected: &'static str },
    #[error(
        "It is {0}, but must be like [1, 2], [\"Ada\", 1, 2] or {{\"position\": 1, \"range\": 2}}. Each item of the list is one agent."
    )]
    NotAnAgent(String),
    #[error("There are {0} values for “{1}”, but {2} for “position”.")]
    UnevenLists(usize, &'static str, usize),
    #[error(
        "The rows of “{0}” must have the same labels as those of “position”, in the same order."
    )]
    OtherLabels(&'static str),
    #[error(
        "The list cannot be read from “{0}” on. Check its brackets, commas and quotes. {AS_CSV}"
    )]
    Literal(String),
    #[error("The list ends before all its brackets are closed.")]
    OpenBracket,

    #[error("The file has no agents and no target. {AS_CSV}")]
    NoRows,
    #[error("No agent was read, and “{0}” was skipped though it holds numbers. {AS_CSV}")]
    NothingRead(String),
    #[error("“{0}” is neither a row of a table nor a list in JSON or Python. {AS_CSV}")]
    Code(String),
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
    #[error("There is no column called “{role}” among “{others}”.")]
    MissingColumn { role: &'static str, others: String },
    #[error(
        "“{0}” stands where a header would, but does not say which column is the position and \
         which is the range. {AS_CSV}"
    )]
    UnknownHeader(String),
    #[error(
        "The columns are only numbered, so nothing says which is the position and which is the \
         range. {AS_CSV}"
    )]
    NumberedColumns,
    #[error(
        "The header has {words} words, but the rows have {cells} cells. Put quotes around a \
         heading of several words. {AS_CSV}"
    )]
    SpareHeadings { words: usize, cells: usize },
    #[error("Both “{first}” and “{second}” could be the {role}.")]
    TwoColumns { role: &'static str, first: String, second: String },
    #[error(
        "The number {number} stands past the last column, since the row has {cells} cells for \
         {columns} columns. {advice}"
    )]
    ExtraNumber { number: String, cells: usize, columns: usize, advice: &'static str },
    #[error(
        "Without a header, a row must be position, range or name, position, range, but this one has {0} cells. Add a header."
    )]
    NeedsHeader(usize),
    #[error("The {0} was already given differently in an earlier row.")]
    RepeatedEnd(&'static str),
    #[error("The {0} has a range, as if it were an agent. Empty that cell, or rename the agent.")]
    EndWithRange(&'static str),
    #[error(
        "In “{text}”, the mark could be a decimal mark or separate thousands. Is {point} meant, or {comma}?"
    )]
    AmbiguousMark { text: String, point: String, comma: String },
    #[error("The decimal mark is “{0}”, but must be a point or a comma.")]
    DecimalMark(char),
    #[error("Row {0} cannot be left out, because the file has no such row, or nothing in it.")]
    NoSuchRow(u64),

    #[error(
        "The list of columns has “{0}”. Each must be name, position, range, source, target or \
         skip, with commas between them."
    )]
    ListedWord(String),
    #[error("The list of columns has “{0}” twice. Pass a column over with “skip”.")]
    ListedTwice(&'static str),
    #[error("The list of columns lacks “{0}”. One column must hold that.")]
    NotListed(&'static str),
    #[error(
        "There are {cells} columns, but the list of columns has {listed}. List each one, with \
         “skip” for one to pass over."
    )]
    ListedCount { listed: usize, cells: usize },
    #[error("A link always has the position before the range, so its columns cannot be changed.")]
    LinkColumns,
}

impl Fault for FileFault {}
