//! Reading an instance from a file as people really save it: JSON, a list, a table or a link.
//!
//! Every part of a file is accounted for. It is an agent, the header or an end of the line, or it
//! gets a remark that says why it was skipped, or it is refused. Which column holds what is either
//! certain, or it is a guess and is told as one. Either way the user can overrule it, and can leave
//! rows out.

mod account;
mod columns;
mod contents;
mod doubt;
mod fault;
mod guard;
mod linked;
mod list;
mod numerals;
mod partition;
mod refusal;
mod sample;
mod saved;
mod scripts;
mod sums;
#[cfg(feature = "wasm")]
mod survey;
mod table;
mod text;
mod vocabulary;

use std::mem;

pub(crate) use account::Account;
use columns::Columns;
use contents::Contents;
use doubt::Doubt;
pub(crate) use fault::FileFault;
pub(crate) use guard::guarded;
use list::{json, literal, raw::Raw};
pub(crate) use numerals::read_typed;
#[cfg(feature = "wasm")]
pub(crate) use partition::Partition;
pub(crate) use refusal::Refusal;
#[cfg(feature = "wasm")]
pub(crate) use sample::Sample;
#[cfg(feature = "wasm")]
pub(crate) use survey::survey;
use table::{rows::Dialect, sheet};

use crate::formats::link;
use crate::model::{
    decimal::Decimal,
    error::{Cause, Error, Field},
    instance::{Draft, Instance},
};

/// What replaces a file's own word on its ends, its columns and its rows. An end is text that a cell
/// of a table could hold.
#[derive(Debug, Clone, Copy, Default)]
pub struct ReadOptions<'a> {
    source: Option<&'a str>,
    target: Option<&'a str>,
    columns: Option<&'a str>,
    leave_out: &'a [u64],
    decimal_mark: Option<char>,
    /// Further rows for the sample.
    shown: &'a [u64],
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

    /// Says what the columns are, in their order and with commas between: `name`, `position`,
    /// `range`, `source`, `target`, or `skip` for one to pass over. Nothing about them is then guessed.
    #[must_use]
    pub fn columns(self, columns: impl Into<Option<&'a str>>) -> Self {
        Self { columns: columns.into(), ..self }
    }

    /// Leaves rows out, by the numbers that errors and warnings give them.
    #[must_use]
    pub fn leave_out(self, rows: &'a [u64]) -> Self {
        Self { leave_out: rows, ..self }
    }

    /// Says whether `'.'` or `','` is the decimal mark in a number with two readings, such as `2,000`.
    #[must_use]
    pub fn decimal_mark(self, mark: impl Into<Option<char>>) -> Self {
        Self { decimal_mark: mark.into(), ..self }
    }
}

/// An instance from a file, with all that its reader must be told.
///
/// ```
/// use relayline::{ReadOptions, Reading};
///
/// let options = ReadOptions::default().target("4");
/// let reading = Reading::new(b"2,1\n5,2", options)?;
/// assert!(reading.guess.is_some_and(|guess| guess.contains("position 2 and range 1")));
/// assert_eq!(reading.columns, "position,range");
/// assert_eq!(Reading::new(b"2,1\n5,2", options.columns("range,position"))?.guess, None);
/// # Ok::<(), relayline::Error>(())
/// ```
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Reading {
    /// What the file holds.
    pub instance: Instance,
    /// Why the columns are a guess, and the first agent as it was read. `None` if they are certain.
    pub guess: Option<String>,
    /// With a guess, the list for [`ReadOptions::columns`] that confirms it.
    pub columns: String,
    /// A sentence about each line that holds numbers and was skipped, or that could be read in
    /// another way. Past five of a kind, they are only counted.
    pub warnings: Vec<String>,
    /// The rows that were read as agents but may be none, for [`ReadOptions::leave_out`]. The first
    /// warnings are about these, one each.
    pub doubted_rows: Vec<u64>,
}

impl Reading {
    /// Reads a file as [`Instance::read`] does.
    ///
    /// # Errors
    /// As for [`Instance::read`].
    pub fn new(bytes: &[u8], options: ReadOptions) -> Result<Self, Error> {
        let (instance, Account { guess, sample, suspects, warnings, .. }) = read(bytes, options)?;
        let (doubted_rows, doubts): (_, Vec<_>) =
            suspects.into_iter().map(|it| (it.row, it.sentence)).unzip();
        let (columns, warnings) = (sample.columns.join(","), [doubts, warnings].concat());
        Ok(Self { instance, guess, columns, warnings, doubted_rows })
    }
}

impl Instance {
    /// The size of the largest file that [`Instance::read`] accepts.
    pub const MAX_FILE_BYTES: usize = 32 << 20;

    /// Reads JSON, a Python list, a table such as CSV, or a link to the page. The format, encoding
    /// and separator are told from the bytes. The columns may be a guess, which [`Reading`] tells.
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
        Ok(read(bytes, options)?.0)
    }

    /// As [`Instance::read`], with the guess and then the warnings of a [`Reading`].
    ///
    /// ```
    /// use relayline::{Instance, ReadOptions};
    ///
    /// let file = b"t = 4\nposition,range\n1,2\n# 2,5";
    /// let (_, warnings) = Instance::read_with_warnings(file, ReadOptions::default())?;
    /// assert_eq!(warnings, ["Row 4, “# 2,5”, was skipped as a comment."]);
    /// # Ok::<(), relayline::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Instance::read`].
    pub fn read_with_warnings(
        bytes: &[u8],
        options: ReadOptions,
    ) -> Result<(Self, Vec<String>), Error> {
        let Reading { instance, guess, warnings, .. } = Reading::new(bytes, options)?;
        Ok((instance, guess.into_iter().chain(warnings).collect()))
    }
}

pub(crate) fn read(bytes: &[u8], options: ReadOptions) -> Result<(Instance, Account), Error> {
    let given =
        |text: Option<&str>, field: Field| text.map(|text| read_typed(text, || field)).transpose();
    let (source, target) =
        (given(options.source, Field::Source)?, given(options.target, Field::Target)?);
    let listed = options.columns.map(Columns::listed).transpose().map_err(Cause::from)?;
    if let Some(mark) = options.decimal_mark.filter(|mark| !matches!(mark, '.' | ',')) {
        return Err(Cause::from(FileFault::DecimalMark(mark)).into());
    }
    let mut contents = Contents::new(&options);
    let filled = fill(&mut contents, bytes, &options, listed.as_ref());
    if listed.is_none() {
        contents.doubt = Doubt::of_headings(&contents.sample).or(contents.doubt);
    }
    if let Err(error) = filled {
        // Once an agent has been read, the columns seem right. But a time `t` only shows in the next.
        let doubts_columns = contents.doubt.is_some_and(|doubt| {
            contents.agents.is_empty() || matches!(doubt, Doubt::LetterEnd(..))
        });
        return Err(Refusal::wrap(error.cause().clone(), contents.sample, doubts_columns).into());
    }
    contents.check_rows()?;
    let draft = Draft {
        source: source.or(contents.source).unwrap_or(Decimal { units: 0, decimals: 0 }),
        // Any other fault is named first, so that nobody is asked for a target in vain.
        target: target.or(contents.target).unwrap_or(Decimal { units: 0, decimals: 0 }),
        agents: mem::take(&mut contents.agents),
    };
    let instance = match draft.finish(|index, cause| contents.spots[index].locate(cause)) {
        Ok(instance) => instance,
        Err(cause) => {
            return Err(Refusal::wrap(cause, contents.sample, contents.doubt.is_some()).into());
        }
    };
    target.or(contents.target).ok_or(Cause::from(FileFault::NoTarget))?;
    let account = Account::new(contents, &instance);
    Ok((instance, account))
}

fn fill(
    contents: &mut Contents,
    bytes: &[u8],
    options: &ReadOptions,
    listed: Option<&Columns>,
) -> Result<(), Error> {
    let may_be_saved = listed.is_none_or(|columns| *columns == Columns::plain(Some(0), 1));
    if let Some(saved) = may_be_saved.then(|| saved::read(bytes, options)).flatten() {
        *contents = saved;
        return Ok(());
    }
    let text = &*text::decode(bytes).map_err(Cause::from)?;
    let json_fault = match Raw::read(text) {
        Ok(whole) if !whole.is_scalar() => return Ok(json::read(whole, listed, contents)?),
        other => other.err().filter(|_| json::is_meant(text)),
    };
    Ok(match (literal::to_json(text), json_fault) {
        (Ok((json, remarks)), _) => {
            contents.remarks = remarks;
            json::read(Raw::read(&json).map_err(Cause::from)?, listed, contents)
        }
        (Err(_), Some(fault)) => Err(fault.into()),
        (Err(cause), None) if literal::is_meant(text) => Err(cause),
        _ if link::is_meant(text) => {
            match table_beside_link(text, options, listed) {
                Some(table) => *contents = table,
                None => linked::read(text, listed, contents)?,
            }
            Ok(())
        }
        _ => sheet::read(text, listed, contents),
    }?)
}

/// A table may mention a link, in a title or a comment.
fn table_beside_link(
    text: &str,
    options: &ReadOptions,
    listed: Option<&Columns>,
) -> Option<Contents> {
    let mut table = Contents::new(options);
    // This refuses a long link at once, before anything looks for its separator.
    sheet::read(text, listed, &mut table).ok()?;
    let is_own =
        |(name, ..): &(Option<String>, _, _)| name.as_ref().is_none_or(|name| !name.contains('='));
    (Dialect::of(text).is_usual() && table.agents.iter().any(is_own)).then_some(table)
}
