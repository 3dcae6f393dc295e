//! What can be wrong with a file as such. Faults of single values are in `crate::error`.

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum FileFault {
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
    #[error("It is {0}, but must be an object such as {{\"position\": 1, \"range\": 2}}.")]
    NotAnAgent(String),

    #[error(
        "The file has no agents and no target. Each agent needs a row with its position and range."
    )]
    NoRows,
    #[error("The row is longer than the limit of 1 MiB.")]
    LongRow,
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
