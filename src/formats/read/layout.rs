//! Where a table's header is, and which columns hold what.

use super::{
    FileFault,
    account::{Heading, Headings, Remark},
    columns::{Columns, End, Role, is_agent, is_end, is_header},
    numerals::is_number,
    rows::{Dialect, Row},
};
use crate::model::error::Cause;

pub(super) struct Layout<'a> {
    pub columns: Columns,
    /// With a cell for each of the columns.
    pub header: Option<Row<'a>>,
    /// The rows above this one are titles, unless they give an end of the line.
    pub first_row: u64,
    /// What had to be guessed, with a row that shows it.
    pub guess: Option<(Remark, &'a Row<'a>)>,
}

impl<'a> Layout<'a> {
    /// `top` is the start of the table, without the comments that cannot be a header.
    pub fn of(top: &'a [Row<'a>], dialect: Dialect) -> Result<Self, Cause> {
        if let Some(layout) = Self::under_default_headings(top)? {
            return Ok(layout);
        }
        let Some(header) = find_header(top, dialect) else { return Self::without_header(top) };
        let columns = Columns::of_header(&header).map_err(|fault| header.spot().locate(fault))?;
        let is_plain_agent = |row: &&Row| {
            row.number > header.number
                && is_agent(row)
                && row.cells().all(|cell| End::named(cell).is_none())
        };
        let agents: Vec<_> = top.iter().filter(is_plain_agent).collect();
        let layout = Self { columns, first_row: header.number, header: Some(header), guess: None };
        Ok(layout.with_row_labels(&agents, dialect))
    }

    /// Under a header with a name column, `# Bo,2,5` is an agent, as any other program would read it.
    pub fn is_comment(&self, row: &Row) -> bool {
        let Self { columns, header, first_row, .. } = self;
        let has_names = header.is_some() && columns.name.is_some() && row.number > *first_row;
        let has_spare_number = || row.cells().skip(columns.count).any(is_number);
        row.is_comment && !(has_names && columns.fit(row) && !has_spare_number())
    }

    pub fn headings(&self) -> Headings {
        let heading = |column: usize| {
            let text = self.header.as_ref().map_or("", |header| header.cell(column));
            Heading::new(column as u64 + 1, text.trim_start_matches(['#', ' ']))
        };
        let Columns { name, position, range, .. } = self.columns;
        Headings {
            name: name.map(heading),
            position: heading(position),
            range: heading(range),
            is_transposed: false,
        }
    }

    /// R and pandas begin each row with a label, and give that column no heading.
    fn with_row_labels(mut self, agents: &[&'a Row<'a>], dialect: Dialect) -> Self {
        let (columns, shifted) = (&self.columns, self.columns.shifted());
        let (Some(first), Some(header)) = (agents.first(), &mut self.header) else { return self };
        let is_printed = is_printed(header, first, dialect);
        let fills = |row: &Row, columns: &Columns| {
            let row = joined_name(row, columns, dialect);
            row.cells.len() == columns.count && columns.fit(&row)
        };
        let has_spare_cell =
            |row: &&Row| fills(row, &shifted) && (is_printed || !fills(row, columns));
        let wide: Vec<_> = agents.iter().copied().filter(has_spare_cell).collect();
        let Some(&example) = wide.first() else {
            // A heading of two words hides that the rows have one cell more.
            let has_labels = is_printed
                || first.text.starts_with('"')
                    && first
                        .text
                        .split(dialect.separator)
                        .nth(columns.range)
                        .is_some_and(is_number);
            let is_doubtful =
                has_labels && dialect.separator == ' ' && columns.position.min(columns.range) == 0;
            return Self { guess: is_doubtful.then_some((Remark::MaybeLabel, *first)), ..self };
        };

        let all = |holds: &dyn Fn(&Row) -> bool| wide.iter().all(|row| holds(row));
        let are_names = all(&|row| !is_number(row.cell(0)) && !is_row_number(row.cell(0)));
        let is_plain = is_printed
            || are_names && columns.name.is_none()
            || all(&|row| is_row_number(row.cell(0)) && row.text.starts_with(['"', '[']));
        // Between commas, the spare cell may just as well come from a decimal comma.
        let is_likely = dialect.separator != ',' && count_up(agents.iter().map(|row| row.cell(0)))
            || columns.name.is_some_and(|name| {
                all(&|row| {
                    !is_number(row.cell(name + 1))
                        && (is_number(row.cell(name)) || !columns.fit(row))
                })
            });
        // Most rows are enough, so that a slip in one of them shifts no other.
        if (is_plain || is_likely) && 2 * wide.len() > agents.len() {
            header.cells.insert(0, "".into());
            self.columns = Columns { name: shifted.name.or(are_names.then_some(0)), ..shifted };
            self.guess = (!is_plain).then_some((Remark::RowLabel, example));
        } else {
            self.guess = Some((Remark::SpareCell, example));
        }
        self
    }

    /// R and pandas number the columns that have no names. These come as without a header.
    fn under_default_headings(top: &'a [Row<'a>]) -> Result<Option<Self>, Cause> {
        let mut rows = top.iter().filter(|row| !row.is_comment && !is_end(row));
        let (Some(header), Some(first)) = (rows.next(), rows.next()) else { return Ok(None) };
        let headings = header.cells().skip_while(|cell| cell.is_empty()).count();
        let has_labels = first.cells.len() == headings + 1;
        // Only the row numbers below them tell the headings 0, 1 from an agent.
        let is_told_apart = header.count_numbers() == 0 || has_labels && first.cell(0) == "0";
        if headings < 2 || !has_default_headings(header) || !is_told_apart {
            return Ok(None);
        }
        let cells = first.cells[usize::from(has_labels)..].to_vec();
        let mut columns = Columns::of_agent(&Row { cells, ..Row::default() })
            .map_err(|fault| first.spot().locate(fault))?;
        if has_labels {
            columns = columns.shifted();
            columns.name = columns.name.or((!is_row_number(first.cell(0))).then_some(0));
        }
        let header = Row { cells: Vec::new(), ..header.clone() };
        let agents: Vec<_> = top.iter().filter(|row| row.number > header.number).collect();
        let guess = has_numbers_for_names(&columns, &agents);
        Ok(Some(Self { columns, first_row: header.number, header: Some(header), guess }))
    }

    fn without_header(top: &'a [Row<'a>]) -> Result<Self, Cause> {
        let rows = || top.iter().filter(|row| !is_end(row));
        let Some(first) = rows().find(|row| !row.is_comment && row.count_numbers() > 0) else {
            top.iter().find(|row| is_end(row)).ok_or(FileFault::NoRows)?;
            return Ok(Self {
                columns: Columns::plain(Some(0), 1),
                header: None,
                first_row: u64::MAX,
                guess: None,
            });
        };
        // The first agent may have a bad cell, and a whole one tells the columns better.
        let whole = rows().find(|row| is_agent(row)).unwrap_or(first);
        let columns = Columns::of_agent(whole).map_err(|fault| whole.spot().locate(fault));
        // A header in unknown words might give the columns in any order, so it is not passed over.
        let may_be_header = |row: &&Row| {
            let has_roles = row.cells().any(|cell| Role::named(cell).is_some());
            let covers_columns = columns.as_ref().is_ok_and(|columns| {
                [columns.position, columns.range].iter().all(|&column| !row.cell(column).is_empty())
            });
            if row.is_comment {
                let is_heading = |cell| Role::with_doubt(cell).is_some_and(|(_, doubt)| doubt < 2);
                row.cells.len() == whole.cells.len()
                    && row.cell(0) != "#"
                    && row.cells().any(is_heading)
            } else {
                covers_columns
                    || has_roles && row.cells().filter(|cell| !cell.is_empty()).count() > 1
            }
        };
        if let Some(title) = rows().rfind(|row| row.number < first.number).filter(may_be_header) {
            Columns::of_header(title).map_err(|fault| title.spot().locate(fault))?;
        }
        let agents: Vec<_> = rows().filter(|row| is_agent(row)).collect();
        let guess = may_hold_headings(&agents).map(|row| (Remark::MaybeHeader, row));
        let columns = columns?;
        let guess = guess.or_else(|| has_numbers_for_names(&columns, &agents));
        Ok(Self { columns, header: None, first_row: first.number, guess })
    }
}

/// Without headings, three numbers in a row may mean anything, unless the first ones count up.
fn has_numbers_for_names<'a>(
    columns: &Columns,
    rows: &[&'a Row<'a>],
) -> Option<(Remark, &'a Row<'a>)> {
    let (name, agents) = (columns.name?, || rows.iter().filter(|row| is_agent(row)));
    let names = || agents().map(|row| row.cell(name));
    let is_doubtful = names().all(is_number) && !count_up(names());
    is_doubtful.then_some((Remark::NumberAsName, agents().next()?))
}

/// An agent of a table without a header that could also be a header, or a row of a transposed table.
fn may_hold_headings<'a>(agents: &[&'a Row<'a>]) -> Option<&'a Row<'a>> {
    let role = |row: &Row| Role::with_doubt(row.cell(0)).filter(|&(role, _)| role != Role::Name);
    let is_pair = agents.len() == 2 && agents.iter().all(|row| role(row).is_some());
    let first = agents.first().filter(|first| is_pair || has_default_headings(first));
    first.or(agents.iter().find(|row| matches!(role(row), Some((_, 0))))).copied()
}

fn find_header<'a>(top: &[Row<'a>], dialect: Dialect) -> Option<Row<'a>> {
    let first_agent = top.iter().position(is_agent).unwrap_or(top.len());
    let (above, below) = top.split_at(first_agent);
    let plain = above.iter().rev().chain(below).find(|row| !row.is_comment && is_header(row));
    if let Some(header) = plain {
        return Some(with_units_joined(header.clone(), dialect));
    }
    // numpy writes its header as a comment, with whatever separator the user typed.
    let is_over_agents = |header: &Row| {
        let is_prose = header.cells().any(|word| word == "and");
        let fits = |agent: &Row| {
            agent.cells.len() == header.cells.len()
                && Columns::of_header(header).map_or(true, |columns| columns.fit(agent))
        };
        is_header(header) && !is_prose && below.iter().filter(|row| is_agent(row)).any(fits)
    };
    above.iter().rev().find_map(|row| {
        if dialect.separator != ' ' && is_header(row) {
            return Some(row.clone());
        }
        let texts = [row.text.trim_start_matches(['#', '%', '/', ' ']), row.text];
        let split =
            |other: Dialect| texts.map(|text| with_units_joined(other.first_row(text), other));
        let header = Dialect::all().flat_map(split).find(is_over_agents)?;
        Some(Row { number: row.number, text: row.text, ..header })
    })
}

/// Between spaces, `range (km)` is still one heading.
fn with_units_joined(mut header: Row, dialect: Dialect) -> Row {
    header.cells.dedup_by(|unit, heading| {
        let is_unit = dialect.separator == ' ' && unit.starts_with(['(', '[']);
        if is_unit {
            *heading = format!("{heading} {unit}").into();
        }
        is_unit
    });
    header
}

/// Between spaces, a name may take several cells.
pub(super) fn joined_name<'a>(row: &Row<'a>, columns: &Columns, dialect: Dialect) -> Row<'a> {
    let mut row = row.clone();
    if let (' ', Some(name), spare @ 1..) =
        (dialect.separator, columns.name, row.cells.len().saturating_sub(columns.count))
        && row.cells().skip(name).take(spare + 1).all(|word| !is_number(word))
        && !row.text.contains('"')
    {
        let words: Vec<_> = row.cells.drain(name..=name + spare).collect();
        row.cells.insert(name, words.join(" ").into());
    }
    row
}

/// In a printed table with row labels, the header begins only after the first label has ended.
fn is_printed(header: &Row, first: &Row, dialect: Dialect) -> bool {
    let indent = |row: &Row| row.text.len() - row.text.trim_start_matches(' ').len();
    dialect.separator == ' ' && indent(header) > indent(first) + first.cell(0).chars().count()
}

/// Such as `0`, or `[1,]` and `1:` in R.
fn is_row_number(label: &str) -> bool {
    label.trim_matches(['[', ',', ']', ':']).parse::<u64>().is_ok()
}

/// Whether the cells are `V1 V2`, `[,1] [,2]`, `0 1` or the like, perhaps after an empty one.
pub(super) fn has_default_headings(row: &Row) -> bool {
    let headings = || row.cells().skip_while(|cell| cell.is_empty());
    let count_after = |prefix: &str| {
        count_up(
            headings().map(|cell| cell.strip_prefix(prefix).unwrap_or("").trim_end_matches(']')),
        )
    };
    ["V", "X", "[,", "Column"].into_iter().any(count_after)
        || headings().next() == Some("0") && count_after("")
}

/// Whether the labels count up from 0 or from 1.
pub(super) fn count_up<'a>(labels: impl Iterator<Item = &'a str>) -> bool {
    let mut labels = labels.map(|label| label.parse::<u64>().ok());
    labels.next().flatten().is_some_and(|first| {
        first <= 1 && labels.zip(first + 1..).all(|(label, next)| label == Some(next))
    })
}
