//! Telling a guess about the columns, and showing enough of the file for the user to settle it.
//!
//! A reading is certain only if the file is in one of our own formats, or if its header or keys
//! name the position and the range and line up with every row. Any other reading is a guess.

use super::{
    account::{Spot, one_line},
    columns::{Columns, SKIP},
    vocabulary::Role,
};
use crate::model::{
    error::{Cause, Error, Fault, excerpt},
    instance::Instance,
};

/// Why a reading is a guess.
#[derive(Clone)]
pub(super) enum Doubt {
    Unnamed,
    Heading(String),
    Uneven(Spot),
}

impl Doubt {
    /// Nothing for an instance without agents, for which the columns do not matter.
    pub fn sentence(&self, instance: &Instance) -> Option<String> {
        let reason = match self {
            Self::Unnamed => "no header names them".into(),
            Self::Heading(text) => format!("the heading “{text}” could mean something else"),
            Self::Uneven(spot) => {
                format!("{} may not line up with the header", spot.to_string().to_lowercase())
            }
        };
        let agent = instance.agents().first()?;
        let [position, range] = [agent.position, agent.range].map(|units| instance.decimal(units));
        Some(format!(
            "The columns are a guess, because {reason}. The first agent was read as “{}”, with \
             position {position} and range {range}.",
            one_line(&agent.name)
        ))
    }
}

/// The first rows of a file, cut into cells as the reader cuts them.
#[derive(Debug, Clone, Default)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct Sample {
    /// As the file has them. Any may be empty.
    #[cfg_attr(not(feature = "wasm"), expect(dead_code))]
    headings: Vec<String>,
    /// What each column was taken for.
    #[cfg_attr(
        feature = "wasm",
        tsify(type = r#"("name" | "position" | "range" | "source" | "target" | "skip")[]"#)
    )]
    pub columns: Vec<&'static str>,
    rows: Vec<Vec<String>>,
}

impl Sample {
    pub(super) const ROWS: usize = 3;
    /// A longer row is more likely a list of all positions than one agent.
    const MOST_COLUMNS: usize = 100;

    /// Until `read_as` says more, a column is taken for what its heading suggests.
    pub(super) fn new<Cell: AsRef<str>>(
        headings: &[impl AsRef<str>],
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Self {
        let rows: Vec<_> = rows.into_iter().take(Self::ROWS).collect();
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        if width > Self::MOST_COLUMNS {
            return Self::default();
        }
        let headings: Vec<_> = headings.iter().map(|text| excerpt(text.as_ref())).collect();
        let mut columns = vec![SKIP; width];
        for (column, heading) in headings.iter().enumerate().take(width) {
            if let Some(role) = Role::named(heading).filter(|it| !columns.contains(&it.name())) {
                columns[column] = role.name();
            }
        }
        let short = |row: &Vec<Cell>| row.iter().map(|cell| excerpt(cell.as_ref())).collect();
        Self { headings, columns, rows: rows.iter().map(short).collect() }
    }

    pub(super) fn read_as(&mut self, columns: &Columns) {
        let width = self.columns.len().max(columns.count);
        self.columns = columns.list();
        self.columns.resize(width, SKIP);
    }

    /// Marks a refusal as one that the user can lift, if there are columns to choose from.
    pub(super) fn beside(self, cause: Cause) -> Cause {
        if self.rows.iter().all(|row| row.len() < 2) {
            return cause;
        }
        NeedsColumns { cause, sample: self }.into()
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{cause}")]
pub(crate) struct NeedsColumns {
    cause: Cause,
    pub sample: Sample,
}

impl Fault for NeedsColumns {}

impl Error {
    /// Whether reading the file again with [`ReadOptions::columns`](crate::ReadOptions::columns)
    /// may succeed.
    pub fn needs_columns(&self) -> bool {
        self.cause().fault::<NeedsColumns>().is_some()
    }
}
