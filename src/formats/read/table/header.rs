//! Finding a table's header among its first rows.

use super::{
    row_kinds::{has_default_headings, is_agent, is_end, is_header},
    rows::{Dialect, Row},
    spacing::join_units,
};
use crate::formats::read::{columns::Columns, vocabulary::Role};

/// A header that has a word for the position and one for the range.
pub(super) fn named<'a>(top: &[Row<'a>], dialect: Dialect) -> Option<Row<'a>> {
    let whole_headings = |mut header: Row<'a>, dialect: Dialect| {
        if dialect.is_spaced() {
            join_units(&mut header);
        }
        header
    };
    let first_agent = top.iter().position(is_agent).unwrap_or(top.len());
    let (above, below) = top.split_at(first_agent);
    let plain = above.iter().rev().chain(below).find(|row| !row.is_comment && is_header(row));
    if let Some(header) = plain {
        return Some(whole_headings(header.clone(), dialect));
    }
    // numpy writes its header as a comment, with whatever separator the user typed.
    let is_over_agents = |header: &Row| {
        let is_prose = header.cells().any(|word| word == "and");
        let fits = |agent: &Row| {
            agent.cells.len() == header.cells.len()
                && Columns::named(&header.cells).map_or(true, |columns| columns.fit(agent))
        };
        is_header(header) && !is_prose && below.iter().filter(|row| is_agent(row)).any(fits)
    };
    above.iter().rev().find_map(|row| {
        if !dialect.is_spaced() && is_header(row) {
            return Some(row.clone());
        }
        let texts = [row.text.trim_start_matches(['#', '%', '/', ' ']), row.text];
        let split = |other: Dialect| texts.map(|text| whole_headings(other.first_row(text), other));
        let header = Dialect::all().flat_map(split).find(is_over_agents)?;
        Some(Row { number: row.number, text: row.text, ..header })
    })
}

/// A header in which R or pandas have only numbered the columns, and whether the rows have labels.
pub(super) fn numbered<'a>(top: &[Row<'a>]) -> Option<(Row<'a>, bool)> {
    let mut rows = top.iter().filter(|row| !row.is_comment && !is_end(row));
    let (header, first) = (rows.next()?, rows.next()?);
    let headings = header.cells().skip_while(|cell| cell.is_empty()).count();
    let has_labels = first.cells.len() == headings + 1;
    // Only the row numbers below them tell the headings 0, 1 from an agent.
    let is_told_apart = header.count_numbers() == 0 || has_labels && first.cell(0) == "0";
    (headings >= 2 && has_default_headings(header) && is_told_apart)
        .then(|| (header.clone(), has_labels))
}

/// The row above `first`, if it may be a header in words that we do not know. `agent` is a whole
/// one, and `columns` are those that it suggests.
pub(super) fn unknown<'a, 'b>(
    top: &'b [Row<'a>],
    first: &Row,
    agent: &Row,
    columns: Option<&Columns>,
) -> Option<&'b Row<'a>> {
    let row = top.iter().rfind(|row| !is_end(row) && row.number < first.number)?;
    let is_header = if row.is_comment {
        let is_heading = |cell| Role::with_rank(cell).is_some_and(|(_, rank)| rank < 2);
        row.cells.len() == agent.cells.len() && row.cell(0) != "#" && row.cells().any(is_heading)
    } else {
        let headings = row.cells().filter(|cell| !cell.is_empty()).count();
        let covers = |columns: &Columns| {
            [columns.position, columns.range].iter().all(|&column| !row.cell(column).is_empty())
        };
        headings > 1
            && (columns.is_none_or(covers) || row.cells().any(|cell| Role::named(cell).is_some()))
    };
    is_header.then_some(row)
}
