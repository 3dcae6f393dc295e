//! Reading an instance from a file as people really save it: JSON, or a table in any dialect.

mod columns;
mod fault;
mod json;
mod numerals;
mod partition;
mod raw;
mod rows;
mod sheet;
mod text;

pub(crate) use columns::is_reserved;
pub(crate) use fault::FileFault;
#[cfg(feature = "wasm")]
pub(crate) use partition::Partition;

use crate::{
    decimal::Decimal,
    error::{Cause, Error, Field},
    instance::{Draft, Instance},
};

/// Ends of the line that replace a file's own, as decimal text.
#[derive(Debug, Clone, Copy, Default)]
pub struct ReadOptions<'a> {
    source: Option<&'a str>,
    target: Option<&'a str>,
}

impl<'a> ReadOptions<'a> {
    /// Sets the source, or with `None` leaves it to the file.
    #[must_use]
    pub fn source(self, source: impl Into<Option<&'a str>>) -> Self {
        Self { source: source.into(), ..self }
    }

    /// Sets the target, or with `None` leaves it to the file.
    #[must_use]
    pub fn target(self, target: impl Into<Option<&'a str>>) -> Self {
        Self { target: target.into(), ..self }
    }
}

/// What a file holds.
#[derive(Default)]
struct Contents {
    source: Option<Decimal>,
    target: Option<Decimal>,
    agents: Vec<(Option<String>, Decimal, Decimal)>,
    /// Each agent's row, if the file is a table.
    rows: Vec<u64>,
}

impl Instance {
    /// The size of the largest file that [`Instance::read`] accepts.
    pub const MAX_FILE_BYTES: usize = 32 << 20;

    /// Reads JSON, CSV or TSV. The format, encoding and separator are told from the bytes.
    ///
    /// ```
    /// use relayline::{Instance, ReadOptions};
    ///
    /// let file = "Position;Battery\n0,2;0,3\n";
    /// let instance = Instance::read(file.as_bytes(), ReadOptions::default().target("0.1"))?;
    /// assert_eq!(instance.decimal(instance.agents()[0].range).to_string(), "0.3");
    /// # Ok::<(), relayline::Error>(())
    /// ```
    ///
    /// # Errors
    /// A file that is wrong, ambiguous or past a limit. The message names the row and the cause.
    pub fn read(bytes: &[u8], options: ReadOptions) -> Result<Self, Error> {
        Ok(read(bytes, options)?)
    }
}

fn read(bytes: &[u8], options: ReadOptions) -> Result<Instance, Cause> {
    let given = |text: Option<&str>, field: Field| {
        text.map(|text| Decimal::read(text, || field)).transpose()
    };
    let (source, target) =
        (given(options.source, Field::Source)?, given(options.target, Field::Target)?);
    let text = text::decode(bytes)?;
    let contents = if json::is_meant(&text) { json::read(&text)? } else { sheet::read(&text)? };
    let draft = Draft {
        source: source.or(contents.source).unwrap_or(Decimal { units: 0, decimals: 0 }),
        // Any other fault is named first, so that nobody is asked for a target in vain.
        target: target.or(contents.target).unwrap_or(Decimal { units: 0, decimals: 0 }),
        agents: contents.agents,
    };
    let instance = draft.finish(|index, cause| match contents.rows.get(index) {
        Some(&row) => cause.in_row(row),
        None => cause.in_agent(index),
    })?;
    target.or(contents.target).map(|_| instance).ok_or(FileFault::NoTarget.into())
}
