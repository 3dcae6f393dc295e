//! Reading an instance from a file as people really save it: JSON, a list, a table or a link.
//!
//! Every part of a file is accounted for. It is an agent, the header or an end of the line, or it
//! gets a remark that says why it was skipped, or it is refused.

mod account;
mod columns;
mod dialect;
mod fault;
mod guard;
mod json;
mod layout;
mod linked;
mod literal;
mod numerals;
mod partition;
mod plain;
mod raw;
mod records;
mod rows;
mod saved;
mod scripts;
mod sheet;
mod text;
mod transposed;

pub(crate) use account::Account;
use account::{Headings, Remarks, Spot};
use columns::End;
pub(crate) use fault::FileFault;
pub(crate) use guard::guarded;
pub(crate) use numerals::read_typed;
#[cfg(feature = "wasm")]
pub(crate) use partition::Partition;
use raw::Raw;
use rows::Dialect;

use crate::formats::link::{self, Place};
use crate::model::{
    decimal::Decimal,
    error::{Cause, Error, Field},
    instance::{Draft, Instance, MAX_AGENTS, check_count},
};

/// Ends of the line that replace a file's own, as text that a cell of a table could hold.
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
    /// Where each agent stands.
    spots: Vec<Spot>,
    headings: Option<Headings>,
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
    /// and separator are told from the bytes.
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

    /// As [`Instance::read`], with a sentence about each line that holds numbers and was skipped,
    /// or that could be read in another way. Past five of a kind, they are only counted.
    ///
    /// ```
    /// use relayline::{Instance, ReadOptions};
    ///
    /// let file = b"t = 4\n1,2\n# 2,5";
    /// let (_, warnings) = Instance::read_with_warnings(file, ReadOptions::default())?;
    /// assert_eq!(warnings, ["Row 3, “# 2,5”, was skipped as a comment."]);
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
        Ok((instance, account.warnings))
    }
}

pub(crate) fn read(bytes: &[u8], options: ReadOptions) -> Result<(Instance, Account), Error> {
    let given =
        |text: Option<&str>, field: Field| text.map(|text| read_typed(text, || field)).transpose();
    let (source, target) =
        (given(options.source, Field::Source)?, given(options.target, Field::Target)?);
    let contents = saved::read(bytes).map_or_else(|| contents_of(bytes), Ok)?;
    let draft = Draft {
        source: source.or(contents.source).unwrap_or(Decimal { units: 0, decimals: 0 }),
        // Any other fault is named first, so that nobody is asked for a target in vain.
        target: target.or(contents.target).unwrap_or(Decimal { units: 0, decimals: 0 }),
        agents: contents.agents,
    };
    let instance = draft.finish(|index, cause| contents.spots[index].locate(cause))?;
    target.or(contents.target).ok_or(Cause::from(FileFault::NoTarget))?;
    let [warnings, notes] =
        [true, false].map(|are_warnings| contents.remarks.sentences(are_warnings));
    let count = contents.remarks.count();
    Ok((
        instance,
        Account { headings: contents.headings, warnings, notes, count, place: contents.place },
    ))
}

fn contents_of(bytes: &[u8]) -> Result<Contents, Error> {
    let text = &*text::decode(bytes).map_err(Cause::from)?;
    let json_fault = match Raw::read(text) {
        Ok(whole) if !whole.is_scalar() => return Ok(json::read(whole, Remarks::default())?),
        other => other.err().filter(|_| json::is_meant(text)),
    };
    Ok(match (literal::to_json(text), json_fault) {
        (Ok((json, remarks)), _) => json::read(Raw::read(&json).map_err(Cause::from)?, remarks),
        (Err(_), Some(fault)) => Err(fault.into()),
        (Err(cause), None) if literal::is_meant(text) => Err(cause),
        _ if link::is_meant(text) => {
            return table_beside_link(text).map_or_else(|| linked::read(text), Ok);
        }
        _ => sheet::read(text),
    }?)
}

/// A table may mention a link, in a title or a comment.
fn table_beside_link(text: &str) -> Option<Contents> {
    let table = Dialect::of(text).is_usual().then(|| sheet::read(text).ok())??;
    let is_own =
        |(name, ..): &(Option<String>, _, _)| name.as_ref().is_none_or(|name| !name.contains('='));
    table.agents.iter().any(is_own).then_some(table)
}
