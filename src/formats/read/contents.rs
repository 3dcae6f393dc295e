//! What the reader of each format gathers, and what the user has said beforehand.

use super::{
    FileFault, ReadOptions,
    account::{Remarks, Spot},
    doubt::Doubt,
    sample::Sample,
    vocabulary::End,
};
use crate::formats::link::Place;
use crate::model::{
    decimal::Decimal,
    error::Cause,
    instance::{MAX_AGENTS, check_count},
};

#[derive(Default)]
pub(crate) struct Contents {
    pub(super) source: Option<Decimal>,
    pub(super) target: Option<Decimal>,
    pub(super) agents: Vec<(Option<String>, Decimal, Decimal)>,
    /// Where each agent stands.
    pub(super) spots: Vec<Spot>,
    pub(super) sample: Sample,
    /// Without it, the columns are certain.
    pub(super) doubt: Option<Doubt>,
    pub(super) remarks: Remarks,
    /// The first agent is `0,1`, which is also the header of pandas for columns without names.
    pub(super) may_begin_with_header: bool,
    /// Only Relayline writes links and JSON with a version, so no row of those is a sum.
    pub(super) is_own_format: bool,
    pub(super) place: Option<Place>,
    pub(super) decimal_mark: Option<char>,
    /// The numbers of the rows to leave out, in ascending order.
    left_out: Vec<u64>,
    /// The numbers of further rows for the sample.
    shown: Vec<u64>,
}

impl Contents {
    pub(super) fn new(options: &ReadOptions) -> Self {
        let mut left_out = options.leave_out.to_vec();
        left_out.sort_unstable();
        let (decimal_mark, shown) = (options.decimal_mark, options.shown.to_vec());
        Self { decimal_mark, left_out, shown, ..Self::default() }
    }

    /// Makes room for an agent on each line, because growing would copy them all.
    pub(super) fn reserve(&mut self, text: &str) {
        // Counts that fit a byte are added up many at a time.
        let breaks =
            |piece: &[u8]| piece.iter().fold(0, |sum, &it| u8::from(it == b'\n').wrapping_add(sum));
        let lines: usize = text.as_bytes().chunks(128).map(breaks).map(usize::from).sum();
        let lines = lines.min(MAX_AGENTS) + 1;
        self.agents.reserve(lines);
        self.spots.reserve(lines);
    }

    pub(super) fn leaves_out(&self, spot: Spot) -> bool {
        spot.number().is_some_and(|number| self.left_out.binary_search(&number).is_ok())
    }

    /// Whether to read this row. One that is left out goes into the sample, to be put back from there.
    #[inline]
    pub(super) fn admits<Cell: AsRef<str>>(
        &mut self,
        spot: Spot,
        cells: impl FnOnce() -> Vec<Cell>,
    ) -> bool {
        let is_left_out = self.leaves_out(spot);
        if is_left_out || spot.number().is_some_and(|number| self.shown.contains(&number)) {
            self.sample.add(spot, &cells());
        }
        !is_left_out
    }

    pub(super) fn add_agent(
        &mut self,
        spot: Spot,
        agent: (Option<String>, Decimal, Decimal),
    ) -> Result<(), Cause> {
        self.agents.push(agent);
        self.spots.push(spot);
        check_count(self.agents.len())
    }

    pub(super) fn set_end(&mut self, end: End, value: Decimal) -> Result<(), Cause> {
        let slot = if end == End::Source { &mut self.source } else { &mut self.target };
        if *slot.get_or_insert(value) == value {
            Ok(())
        } else {
            Err(FileFault::RepeatedEnd(end.name()).into())
        }
    }

    /// The verdict would be wrong if all agents were lost, or if a row stayed in by a slip.
    pub(super) fn check_rows(&mut self) -> Result<(), Cause> {
        if let Some(&number) = self.left_out.iter().find(|&&it| !self.sample.has_row(it)) {
            return Err(FileFault::NoSuchRow(number).into());
        }
        match self.remarks.first_unread.take().filter(|_| self.agents.is_empty()) {
            Some((spot, text)) => Err(spot.locate(FileFault::NothingRead(text))),
            None => Ok(()),
        }
    }
}
