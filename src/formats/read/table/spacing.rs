//! Where the cells of a table end, if only spaces part them. A heading or a name may have spaces
//! too, so counting words is not enough.

use std::{borrow::Cow, iter};

use super::{row_kinds::is_row_number, rows::Row};
use crate::formats::read::{columns::Columns, numerals::is_number, vocabulary::Role};

type Cells<'a> = Vec<Cow<'a, str>>;

pub(super) enum Spacing {
    /// Each cell ends where its heading ends, as R and pandas print them. `stops` count letters.
    Aligned { stops: Vec<usize>, label: Option<Label> },
    /// Two spaces or more end a cell.
    Gaps,
}

/// How the label that begins each row ends. It has no heading.
#[derive(Clone, Copy)]
pub(super) enum Label {
    AtSpace,
    AtGap,
}

impl Spacing {
    /// The ways to cut a table that are worth a try, the surest first. Each comes with the headings
    /// that it gives, of which the first is empty if it stands for labels.
    pub fn candidates<'a>(header: &Row<'a>, agents: &[&Row]) -> Vec<(Self, Cells<'a>)> {
        let has_quotes = iter::once(header).chain(agents.iter().copied()).any(has_quotes);
        let Some(first) = agents.first().filter(|_| !has_quotes && !header.begins_with_hash())
        else {
            return Vec::new();
        };
        let by_gaps = at_gaps(header.text);
        let labelled = iter::once("".into()).chain(by_gaps.clone()).collect();
        let labelled = is_indented(header, first).then_some((Self::Gaps, labelled));
        let all = [Self::aligned(header.text, agents), Some((Self::Gaps, by_gaps)), labelled];
        all.into_iter().flatten().collect()
    }

    fn aligned<'a>(header: &'a str, agents: &[&Row]) -> Option<(Self, Cells<'a>)> {
        let ends: Vec<Vec<_>> = agents.iter().map(|row| word_ends(row.text).collect()).collect();
        let is_stop = |stop: &usize| ends.iter().all(|ends| ends.binary_search(stop).is_ok());
        let stops: Vec<_> = word_ends(header).filter(is_stop).collect();
        let mut headings = at_stops(header, &stops)
            .filter(|headings| headings.iter().all(|heading| !heading.contains("  ")))?;
        let firsts = agents.iter().map(|row| Some(*at_stops(row.text, &stops)?.first()?));
        let firsts: Vec<_> = firsts.collect::<Option<_>>()?;
        let label = Label::among(&firsts, indent(header));
        if label.is_some() {
            headings.insert(0, "");
        }
        Some((Self::Aligned { stops, label }, headings.into_iter().map(Cow::from).collect()))
    }

    /// `None` if the row is not spaced in this way.
    pub fn cut<'a>(&self, row: &Row<'a>) -> Option<Cells<'a>> {
        match self {
            _ if has_quotes(row) => None,
            Self::Gaps => Some(at_gaps(row.text)),
            Self::Aligned { stops, label } => {
                let mut cells = at_stops(row.text, stops)?;
                if let Some(label) = label {
                    let parts = label.split(cells[0])?;
                    cells.splice(..1, parts);
                }
                Some(cells.into_iter().map(Cow::from).collect())
            }
        }
    }
}

impl Label {
    /// From the text under the first heading in each row. Labels end before the header begins.
    fn among(firsts: &[&str], indent: usize) -> Option<Self> {
        let labels = |kind: Self| -> Option<Vec<_>> {
            let label = |text: &&str| kind.split(text).map(|[label, _]| label.to_owned());
            firsts.iter().map(|it| label(it).filter(|it| it.chars().count() < indent)).collect()
        };
        let words = labels(Self::AtSpace)?;
        if words.iter().all(|word| is_row_number(word)) {
            Some(Self::AtSpace)
        } else if labels(Self::AtGap).is_some() {
            Some(Self::AtGap)
        } else {
            // In "Drone 1" and "Drone 2", the first word is no label.
            are_distinct(words).then_some(Self::AtSpace)
        }
    }

    fn split(self, text: &str) -> Option<[&str; 2]> {
        let (label, rest) = text.split_once(match self {
            Self::AtSpace => " ",
            Self::AtGap => "  ",
        })?;
        Some([label, rest.trim_start()])
    }
}

pub(super) fn are_distinct<T: Ord>(mut labels: Vec<T>) -> bool {
    labels.sort_unstable();
    labels.is_sorted_by(|a, b| a < b)
}

fn has_quotes(row: &Row) -> bool {
    row.text.contains('"') || row.end_comment.is_some()
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

/// In a printed table with row labels, the header begins only after the first label has ended.
pub(super) fn is_indented(header: &Row, first: &Row) -> bool {
    indent(header.text) > indent(first.text) + first.cell(0).chars().count()
}

fn word_ends(line: &str) -> impl Iterator<Item = usize> {
    let pairs = iter::zip(line.chars(), line.chars().skip(1).chain([' ']));
    (1..).zip(pairs).filter(|&(_, (this, next))| this != ' ' && next == ' ').map(|(end, _)| end)
}

/// `None` unless a word ends at each stop, and none follows the last.
fn at_stops<'a>(line: &'a str, stops: &[usize]) -> Option<Vec<&'a str>> {
    let (mut cells, mut rest, mut start) = (Vec::new(), line, 0);
    for &stop in stops {
        let (offset, last) = rest.char_indices().nth(stop - start - 1)?;
        let (cell, after) = rest.split_at(offset + last.len_utf8());
        if last == ' ' || after.starts_with(|next| next != ' ') {
            return None;
        }
        cells.push(cell.trim_start());
        (rest, start) = (after, stop);
    }
    rest.trim().is_empty().then_some(cells)
}

fn at_gaps(line: &str) -> Cells<'_> {
    line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).map(Cow::from).collect()
}

/// Between single spaces, `range (km)` is still one heading.
pub(super) fn join_units(header: &mut Row) {
    header.cells.dedup_by(|unit, heading| {
        let is_unit = unit.starts_with(['(', '[']);
        if is_unit {
            *heading = format!("{heading} {unit}").into();
        }
        is_unit
    });
    header.width = header.cells.len();
}

/// The cells of a row with too many words, if the spare ones can belong to the name.
pub(super) fn join_name<'a>(row: &Row<'a>, columns: &Columns) -> Option<Cells<'a>> {
    let (name, spare) = (columns.name?, row.cells.len().checked_sub(columns.count)?);
    let words = &row.cells[name..=name + spare];
    if spare == 0 || words.iter().any(|word| is_number(word)) || row.text.contains('"') {
        return None;
    }
    let mut cells = row.cells.clone();
    cells.splice(name..=name + spare, [words.join(" ").into()]);
    Some(cells)
}

/// The first of two headings side by side that mean nothing to us, and so might be one heading.
pub(super) fn unknown_pair(header: &Row) -> Option<usize> {
    let is_unknown = |heading: &str| Role::named(heading).is_none();
    header.cells.windows(2).position(|pair| {
        pair.iter().all(|heading| is_unknown(heading)) && header.text.contains(&pair.join(" "))
    })
}
