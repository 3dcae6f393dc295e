//! Reading an instance from a file as people really save it: JSON, a list, a table or a link.
//!
//! Every part of a file is accounted for. It is an agent, the header or an end of the line, or it
//! gets a remark that says why it was skipped, or it is refused. Which column holds what is either
//! certain, or it is a guess and is told as one.

mod account;
mod columns;
mod fault;
mod guard;
mod guess;
mod linked;
mod list;
mod numerals;
mod partition;
mod saved;
mod scripts;
mod table;
mod text;
mod vocabulary;

use std::mem;

pub(crate) use account::Account;
use account::{Remarks, Spot};
use columns::Columns;
pub(crate) use fault::FileFault;
pub(crate) use guard::guarded;
use guess::Doubt;
#[cfg(feature = "wasm")]
pub(crate) use guess::NeedsColumns;
pub(crate) use guess::Sample;
use list::{json, literal, raw::Raw};
pub(crate) use numerals::read_typed;
#[cfg(feature = "wasm")]
pub(crate) use partition::Partition;
use table::{rows::Dialect, sheet};
use vocabulary::End;

use crate::formats::link::{self, Place};
use crate::model::{
    decimal::Decimal,
    error::{Cause, Error, Field},
    instance::{Draft, Instance, MAX_AGENTS, check_count},
};

/// What replaces a file's own word on its ends and its columns. An end is text that a cell of a
/// table could hold.
#[derive(Debug, Clone, Copy, Default)]
pub struct ReadOptions<'a> {
    source: Option<&'a str>,
    target: Option<&'a str>,
    columns: Option<&'a str>,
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
}

impl Reading {
    /// Reads a file as [`Instance::read`] does.
    ///
    /// # Errors
    /// As for [`Instance::read`].
    pub fn new(bytes: &[u8], options: ReadOptions) -> Result<Self, Error> {
        let (instance, Account { guess, sample, warnings, .. }) = read(bytes, options)?;
        Ok(Self { instance, guess, columns: sample.columns.join(","), warnings })
    }
}

/// What a file holds.
#[derive(Default)]
struct Contents {
    source: Option<Decimal>,
    target: Option<Decimal>,
    agents: Vec<(Option<String>, Decimal, Decimal)>,
    /// Where each agent stands.
    spots: Vec<Spot>,
    sample: Sample,
    /// Without it, the columns are certain.
    doubt: Option<Doubt>,
    remarks: Remarks,
    place: Option<Place>,
}

impl Contents {
    /// Makes room for an agent on each line, because growing would copy them all.
    fn reserve(&mut self, text: &str) {
        // Counts that fit a byte are added up many at a time.
        let breaks =
            |piece: &[u8]| piece.iter().fold(0, |sum, &it| u8::from(it == b'\n').wrapping_add(sum));
        let lines: usize = text.as_bytes().chunks(128).map(breaks).map(usize::from).sum();
        let lines = lines.min(MAX_AGENTS) + 1;
        self.agents.reserve(lines);
        self.spots.reserve(lines);
    }

    fn add_agent(
        &mut self,
        spot: Spot,
        agent: (Option<String>, Decimal, Decimal),
    ) -> Result<(), Cause> {
        self.agents.push(agent);
        self.spots.push(spot);
        check_count(self.agents.len())
    }

    /// An instance without agents is infeasible, which would be a wrong answer if they were lost.
    fn check_not_lost(&mut self) -> Result<(), Cause> {
        match self.remarks.first_unread.take().filter(|_| self.agents.is_empty()) {
            Some((spot, text)) => Err(spot.locate(FileFault::NothingRead(text))),
            None => Ok(()),
        }
    }

    /// A fault that a wrong guess could explain comes with the first rows, so that the user can say
    /// which column is which.
    fn refuse(self, cause: Cause, may_be_the_guess: bool) -> Error {
        if may_be_the_guess && self.doubt.is_some() { self.sample.beside(cause) } else { cause }
            .into()
    }

    fn set_end(&mut self, end: End, value: Decimal) -> Result<(), Cause> {
        let slot = if end == End::Source { &mut self.source } else { &mut self.target };
        if *slot.get_or_insert(value) == value {
            Ok(())
        } else {
            Err(FileFault::RepeatedEnd(end.name()).into())
        }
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
        let (instance, account) = read(bytes, options)?;
        Ok((instance, account.guess.into_iter().chain(account.warnings).collect()))
    }
}

pub(crate) fn read(bytes: &[u8], options: ReadOptions) -> Result<(Instance, Account), Error> {
    let given =
        |text: Option<&str>, field: Field| text.map(|text| read_typed(text, || field)).transpose();
    let (source, target) =
        (given(options.source, Field::Source)?, given(options.target, Field::Target)?);
    let listed = options.columns.map(Columns::listed).transpose().map_err(Cause::from)?;
    let mut contents = Contents::default();
    if let Err(error) = fill(&mut contents, bytes, listed.as_ref()) {
        let is_first = contents.agents.is_empty();
        return Err(contents.refuse(error.cause().clone(), is_first));
    }
    contents.check_not_lost()?;
    let draft = Draft {
        source: source.or(contents.source).unwrap_or(Decimal { units: 0, decimals: 0 }),
        // Any other fault is named first, so that nobody is asked for a target in vain.
        target: target.or(contents.target).unwrap_or(Decimal { units: 0, decimals: 0 }),
        agents: mem::take(&mut contents.agents),
    };
    let instance = draft.finish(|index, cause| contents.spots[index].locate(cause));
    let instance = match instance {
        Ok(instance) => instance,
        Err(cause) => return Err(contents.refuse(cause, true)),
    };
    target.or(contents.target).ok_or(Cause::from(FileFault::NoTarget))?;
    let Contents { doubt, sample, remarks, place, .. } = contents;
    let guess = doubt.and_then(|doubt| doubt.sentence(&instance));
    let [warnings, notes] = [true, false].map(|are_warnings| remarks.sentences(are_warnings));
    Ok((instance, Account { guess, sample, warnings, notes, count: remarks.count(), place }))
}

fn fill(contents: &mut Contents, bytes: &[u8], listed: Option<&Columns>) -> Result<(), Error> {
    let may_be_saved = listed.is_none_or(|columns| *columns == Columns::plain(Some(0), 1));
    if let Some(saved) = may_be_saved.then(|| saved::read(bytes)).flatten() {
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
            *contents =
                table_beside_link(text, listed).map_or_else(|| linked::read(text, listed), Ok)?;
            Ok(())
        }
        _ => sheet::read(text, listed, contents),
    }?)
}

/// A table may mention a link, in a title or a comment.
fn table_beside_link(text: &str, listed: Option<&Columns>) -> Option<Contents> {
    let mut table = Contents::default();
    Dialect::of(text).is_usual().then(|| sheet::read(text, listed, &mut table).ok())??;
    let is_own =
        |(name, ..): &(Option<String>, _, _)| name.as_ref().is_none_or(|name| !name.contains('='));
    table.agents.iter().any(is_own).then_some(table)
}
