//! One record of a table, which is an agent or an end of the line.

use super::rows::Row;
use crate::formats::read::{
    Contents, FileFault,
    account::{Remark, Spot},
    columns::Columns,
    guard::unguarded,
    numerals::{Numerals, has_digits, is_number, read_typed},
    vocabulary::{End, is_summary},
};
use crate::model::{
    error::{Cause, Field, excerpt},
    instance::label,
};

pub(super) fn add_record(
    contents: &mut Contents,
    spot: Spot,
    row: &Row,
    columns: &Columns,
    numerals: &Numerals,
) -> Result<(), Cause> {
    if is_summary(row.cell(columns.name.unwrap_or(0))) {
        contents.remarks.add(spot, row.text, Remark::Summary);
        return Ok(());
    }
    if let Some(extra) = row.cells().skip(columns.count).find(|cell| is_number(cell)) {
        let advice = match numerals.separator {
            ',' => "A number with a decimal comma needs quotes, or semicolons between the cells.",
            ' ' => "A name with spaces needs quotes.",
            _ => "Each column needs a heading.",
        };
        let (number, cells, columns) = (excerpt(extra), row.cells.len(), columns.count);
        return Err(FileFault::ExtraNumber { number, cells, columns, advice }.into());
    }
    if let Some((end, value)) = end_in(row, columns)? {
        // An s or t in place of the range may be a slip.
        if End::named(row.cell(columns.range)).is_some() && columns.range > 0 {
            contents.remarks.add(spot, row.text, Remark::NotAgent);
        }
        return contents.set_end(end, numerals.read(value, || end.field())?);
    }
    for &(end, column) in columns.ends.iter().filter(|&&(_, column)| !is_missing(row.cell(column)))
    {
        contents.set_end(end, numerals.read(row.cell(column), || end.field())?)?;
    }
    let cell = columns.name.map_or("", |column| row.cell(column));
    let name = Some(unguarded(cell)).filter(|name| !name.is_empty());
    let label = || label(name, contents.agents.len());
    let position = numerals.read(row.cell(columns.position), || Field::Position(label()))?;
    let range = numerals.read(row.cell(columns.range), || Field::Range(label()))?;
    if range.units == 0 && End::named(cell).is_some() {
        contents.remarks.add(spot, row.text, Remark::MaybeEnd);
    }
    contents.add_agent(spot, (name.map(String::from), position, range))
}

/// Empty, or what R and pandas write for that.
fn is_missing(cell: &str) -> bool {
    matches!(cell, "" | "NA" | "<NA>" | "NaN" | "nan")
}

/// The end of the line that a row gives, with its number as written.
fn end_in<'a>(row: &'a Row, columns: &Columns) -> Result<Option<(End, &'a str)>, FileFault> {
    // "target, 22" is understood whatever the columns are.
    if let [label, value] = &row.cells[..]
        && let Some(end) = End::named(label)
    {
        return Ok(Some((end, value)));
    }
    let mut cells = row
        .cells()
        .enumerate()
        .filter(|&(column, _)| columns.name.is_none_or(|name| name == column));
    let Some((end, label)) = cells.find_map(|(_, cell)| Some((End::named(cell)?, cell))) else {
        return Ok(None);
    };
    let range = row.cell(columns.range);
    let is_zero = || read_typed(range, || end.field()).is_ok_and(|range| range.units == 0);
    match End::called(label) {
        // An agent may be called "t", and its range may be mistyped.
        None if has_digits(range) => Ok(None),
        Some(_) if is_number(range) && !is_zero() => Err(FileFault::EndWithRange(end.name())),
        _ => Ok(Some((end, row.cell(columns.position)))),
    }
}
