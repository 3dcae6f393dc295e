//! The table form: perhaps a title, perhaps a header, and then a row per agent and end of the line.

use super::{
    Contents, FileFault,
    columns::{Columns, End, Role, is_summary},
    numerals::{Numerals, is_number},
    rows::{Row, Rows},
};
use crate::{
    error::{Cause, Field, excerpt},
    instance::{check_count, label},
    write::unguarded,
};

/// Room for units, the two ends and summaries. The exact count is checked later.
const ROWS_BESIDE_AGENTS: usize = 10;

pub(super) fn read(text: &str) -> Result<Contents, Cause> {
    let rows = Rows::of(text)?;
    let (columns, header) = find_columns(rows)?;
    let body = || rows.iter().filter(|row| row.number > header || is_end(row));

    // A first pass refuses too many rows before any is stored.
    let mut numerals = Numerals::new(rows.separator);
    for (index, row) in body().enumerate() {
        check_count(index.saturating_sub(ROWS_BESIDE_AGENTS))?;
        numerals.learn_from(row.cell(columns.position));
        numerals.learn_from(row.cell(columns.range));
    }
    let mut contents = Contents::default();
    let mut rows = body().peekable();
    rows.next_if(|row| header > 0 && gives_units(row, &columns));
    for row in rows.filter(|row| !is_summary(row.cell(columns.name.unwrap_or(0)))) {
        add_row(&mut contents, &row, &columns, &numerals)
            .map_err(|cause| cause.in_row(row.number))?;
    }
    Ok(contents)
}

/// The columns, and the number of the last row that is a title or a header.
fn find_columns(rows: Rows) -> Result<(Columns, u64), Cause> {
    let in_row = |row: &Row, result: Result<Columns, FileFault>| {
        result.map_err(|fault| Cause::from(fault).in_row(row.number))
    };
    let top = || rows.iter().take_while(|row| !Columns::is_data(row) || is_end(row));
    if let Some(header) = top().filter(Columns::is_header).last() {
        return Ok((in_row(&header, Columns::of_header(&header))?, header.number));
    }

    let first_agent = rows.iter().find(|row| row.numbers().next().is_some() && !is_end(row));
    let above = rows
        .iter()
        .take_while(|row| first_agent.as_ref().is_none_or(|first| row.number < first.number));
    let title = above.filter(|row| !is_end(row)).last();
    let columns = match &first_agent {
        Some(first) => {
            // The first agent may have a bad cell, and a whole one tells the columns better.
            let whole = rows.iter().find(|row| Columns::is_data(row) && !is_end(row));
            let row = whole.as_ref().unwrap_or(first);
            in_row(row, Columns::of_agent(row))
        }
        None if rows.iter().any(|row| is_end(&row)) => Ok(Columns::plain(Some(0), 1)),
        None => return Err(FileFault::NoRows.into()),
    };
    // A header in unknown words might give the columns in any order, so it is not passed over.
    if let Some(title) = &title {
        let headings = title.cells.iter().filter(|cell| !cell.is_empty()).count();
        let covers_columns = columns.as_ref().is_ok_and(|columns| {
            [columns.position, columns.range].iter().all(|&column| !title.cell(column).is_empty())
        });
        if covers_columns
            || headings > 1 && title.cells.iter().any(|cell| Role::named(cell).is_some())
        {
            in_row(title, Columns::of_header(title))?;
        }
    }
    Ok((columns?, title.map_or(0, |title| title.number)))
}

/// A row such as `-, km, km` under the header.
fn gives_units(row: &Row, columns: &Columns) -> bool {
    let name = columns.name.map_or("", |column| row.cell(column)).to_ascii_lowercase();
    let has_digits = row.cells.iter().any(|cell| cell.contains(|letter: char| letter.is_numeric()));
    columns.name.is_some() && !has_digits && ["", "-", "unit", "units"].contains(&name.as_str())
}

fn is_end(row: &Row) -> bool {
    let is_plainly_named =
        |cell: &String| End::named(cell).is_some_and(|end| cell.eq_ignore_ascii_case(end.name()));
    match row.numbers().count() {
        1 => Columns::is_data(row),
        2 => row.cells.iter().any(is_plainly_named),
        _ => false,
    }
}

fn add_row(
    contents: &mut Contents,
    row: &Row,
    columns: &Columns,
    numerals: &Numerals,
) -> Result<(), Cause> {
    if let Some(extra) = row.cells.iter().skip(columns.count).find(|cell| is_number(cell)) {
        return Err(FileFault::ExtraNumber(excerpt(extra)).into());
    }
    let (position, range) = (row.cell(columns.position), row.cell(columns.range));
    if let Some((end, value)) = end_in(row, columns)? {
        return set_end(contents, end, value, numerals);
    }
    for &(end, column) in columns.ends.iter().filter(|&&(_, column)| !row.cell(column).is_empty()) {
        set_end(contents, end, row.cell(column), numerals)?;
    }
    let name =
        columns.name.map(|column| unguarded(row.cell(column))).filter(|name| !name.is_empty());
    let label = || label(name, contents.agents.len());
    let position = numerals.read(position, || Field::Position(label()))?;
    let range = numerals.read(range, || Field::Range(label()))?;
    contents.agents.push((name.map(String::from), position, range));
    contents.rows.push(row.number);
    Ok(())
}

fn set_end(
    contents: &mut Contents,
    end: End,
    text: &str,
    numerals: &Numerals,
) -> Result<(), Cause> {
    let (slot, field) = match end {
        End::Source => (&mut contents.source, Field::Source),
        End::Target => (&mut contents.target, Field::Target),
    };
    let value = numerals.read(text, || field)?;
    if *slot.get_or_insert(value) == value {
        Ok(())
    } else {
        Err(FileFault::RepeatedEnd(end.name()).into())
    }
}

/// The end of the line that a row gives, with its number as written.
fn end_in<'a>(row: &'a Row, columns: &Columns) -> Result<Option<(End, &'a str)>, FileFault> {
    let (position, range) = (row.cell(columns.position), row.cell(columns.range));
    // "target, 22" is understood whatever the columns are.
    if let (Some(end), [_, value]) = (End::named(row.cell(0)), &row.cells[..]) {
        return Ok(Some((end, value)));
    }
    let mut cells = row
        .cells
        .iter()
        .enumerate()
        .filter(|&(column, _)| columns.name.is_none_or(|name| name == column));
    let Some((end, label)) = cells.find_map(|(_, cell)| Some((End::named(cell)?, cell))) else {
        return Ok(None);
    };
    match (is_number(range), label.eq_ignore_ascii_case(end.name())) {
        (true, true) if range != "0" => Err(FileFault::EndWithRange(end.name())),
        (true, false) => Ok(None),
        _ => Ok(Some((end, position))),
    }
}
