//! A table on its side: a row of positions, a row of ranges, and a column per agent.

use super::{
    records::add_record,
    row_kinds::{count_up, has_default_headings, is_agent, is_end, is_header},
    rows::{Dialect, Row},
};
use crate::formats::read::{
    Contents, FileFault,
    account::{Remark, Spot},
    columns::Columns,
    numerals::{Marks, Numerals, has_digits, is_number},
    sample::Sample,
    vocabulary::{End, Role, check_units},
};
use crate::model::error::Cause;

pub(super) struct Transposed<'a> {
    /// The column that says what each row holds.
    labels: usize,
    names: Option<&'a Row<'a>>,
    positions: &'a Row<'a>,
    ranges: &'a Row<'a>,
    /// All rows with a value for each agent, from the top down. The user calls them its columns.
    rows: Vec<&'a Row<'a>>,
    /// What the user has said that each of them holds.
    listed: Option<Columns>,
}

impl<'a> Transposed<'a> {
    pub fn of(top: &'a [Row<'a>]) -> Option<Self> {
        let rows = || top.iter().filter(|row| !row.is_comment);
        // Under a header, an agent may be called "position".
        if top.iter().any(is_header) {
            return None;
        }
        let labels = rows()
            .filter(|row| row.count_numbers() > 0)
            .map(|row| row.cells().take_while(|cell| cell.is_empty()).count())
            .min()?;
        let find = |role: Role| {
            let candidates =
                rows().filter(|row| row.cells.len() > labels + 1 && !has_digits(row.cell(labels)));
            let rank =
                |row: &Row| Role::with_rank(row.cell(labels)).filter(|&(found, _)| found == role);
            // "start" may also be the source, whose row is shorter.
            candidates
                .filter_map(|row| Some((rank(row)?.1, row)))
                .min_by_key(|&(rank, row)| (rank, is_end(row)))
        };
        let ((rank, positions), (other_rank, ranges)) = (find(Role::Position)?, find(Role::Range)?);
        let named = find(Role::Name).map(|(_, row)| row);
        // With two numbers each, the rows could also be agents with names such as "a" and "r".
        let are_alone = rows().filter(|row| is_agent(row)).count() <= 2;
        let are_words = rank.max(other_rank) < 2
            && [positions, ranges].iter().all(|row| row.cell(labels).len() > 1);
        let is_plain = rank + other_rank == 0
            || [positions, ranges].iter().all(|row| row.cells.len() != labels + 3)
            || are_alone && !is_end(positions) && (are_words || named.is_some());
        // Without a label of its own, the row of names stands on top.
        let is_unlabelled = |row: &&Row| {
            row.cell(labels).is_empty()
                || row.cells.len() + 1 == positions.cells.len() && row.text.starts_with([' ', '"'])
        };
        let above = rows().rfind(|row| row.number < positions.number.min(ranges.number));
        let names = named.or(above.filter(|row| !is_end(row)).filter(is_unlabelled));
        let mut table = Self { labels, names, positions, ranges, rows: Vec::new(), listed: None };
        let is_full = |row: &Row| {
            row.cells.len() == positions.cells.len() && table.values(row).any(is_number)
        };
        let is_heading = |row: &Row| names.is_some_and(|names| names.number == row.number);
        table.rows =
            rows().filter(|row| table.uses(row) || is_full(row) && !is_heading(row)).collect();
        is_plain.then_some(table)
    }

    fn uses(&self, row: &Row) -> bool {
        let names = self.names.filter(|_| !self.names().is_empty());
        names.into_iter().chain([self.positions, self.ranges]).any(|it| it.number == row.number)
    }

    /// Makes the sample, and takes the rows for what the user has listed.
    pub fn settle(
        &mut self,
        listed: Option<&Columns>,
        contents: &mut Contents,
    ) -> Result<(), FileFault> {
        // A short list is about the rows of names, positions and ranges alone.
        let used: Vec<_> = self.rows.iter().copied().filter(|row| self.uses(row)).collect();
        if listed.is_some_and(|listed| listed.count == used.len()) {
            self.rows = used;
        }
        let rows = &self.rows;
        let headings: Vec<_> = rows
            .iter()
            .map(|row| if self.is_labelled(row) { row.cell(self.labels) } else { "" })
            .collect();
        let place = |wanted: &Row| rows.iter().position(|row| row.number == wanted.number);
        let end = |(index, row): (usize, &&Row)| {
            Some((End::named(headings[index]).filter(|_| !self.uses(row))?, index))
        };
        let named = Columns {
            name: self.names.and_then(place),
            position: place(self.positions).expect("it is used"),
            range: place(self.ranges).expect("it is used"),
            count: rows.len(),
            ends: rows.iter().enumerate().filter_map(end).collect(),
        };
        let agents = (0..self.values(self.positions).count()).map(|it| self.column_of(it));
        contents.sample = Sample::new(&headings, agents);
        contents.sample.read_as(listed.unwrap_or(&named));
        if let Some(listed) = listed {
            listed.check_count(rows.len())?;
            self.names = listed.name.map(|name| rows[name]);
            (self.positions, self.ranges) = (rows[listed.position], rows[listed.range]);
            self.listed = Some(listed.clone());
        }
        Ok(())
    }

    /// Where an agent stands in the file, and its cell in each of the rows.
    fn column_of(&self, agent: usize) -> (Spot, Vec<&'a str>) {
        let cells = self.rows.iter().map(|row| self.values(row).nth(agent).unwrap_or(""));
        (Spot::Column(self.labels + agent + 2), cells.collect())
    }

    pub fn read(&self, text: &str, dialect: Dialect, contents: &mut Contents) -> Result<(), Cause> {
        let Self { labels, positions, ranges, .. } = *self;
        check_units(positions.cell(labels), ranges.cell(labels))
            .map_err(|fault| ranges.spot().locate(fault))?;
        let numerals = Numerals::new(dialect.separator, contents.decimal_mark, || {
            positions.cells().chain(ranges.cells()).fold(Marks::default(), Marks::and_those_of)
        });
        for row in dialect.rows(text) {
            row.check_closed()?;
            self.account_for(&row, contents, &numerals)
                .map_err(|cause| row.spot().locate(cause))?;
        }
        let names = self.names();
        let width = positions.cells.len().max(ranges.cells.len()).max(labels + 1 + names.len());
        for column in labels + 1..width {
            let name = names.get(column - labels - 1).copied().unwrap_or("");
            let cells = [name, positions.cell(column), ranges.cell(column)];
            let length = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
            let spot = Spot::Column(column + 1);
            if length > 0 && contents.admits(spot, || self.column_of(column - labels - 1).1) {
                let text = cells.join(" ");
                let record = Row {
                    text: &text,
                    cells: cells[..length].iter().map(|&cell| cell.into()).collect(),
                    ..Row::default()
                };
                add_record(contents, spot, &record, &Columns::plain(Some(0), 1), &numerals)
                    .map_err(|cause| spot.locate(cause))?;
            }
        }
        Ok(())
    }

    fn is_labelled(&self, row: &Row) -> bool {
        let label = row.cell(self.labels);
        label.is_empty()
            || Role::named(label).is_some()
            || row.cells.len() == self.positions.cells.len()
    }

    fn values<'b>(&self, row: &'b Row) -> impl Iterator<Item = &'b str> {
        row.cells().skip(self.labels + usize::from(self.is_labelled(row)))
    }

    /// None if the columns are only numbered.
    fn names(&self) -> Vec<&str> {
        let Some(row) = self.names else { return Vec::new() };
        let names: Vec<_> = self.values(row).collect();
        let has_label = Role::named(row.cell(self.labels)).is_some();
        if !has_label && (has_default_headings(row) || count_up(names.iter().copied())) {
            Vec::new()
        } else {
            names
        }
    }

    fn account_for(
        &self,
        row: &Row,
        contents: &mut Contents,
        numerals: &Numerals,
    ) -> Result<(), Cause> {
        let label = row.cell(self.labels);
        row.remark_on_form(&mut contents.remarks);
        if [self.positions, self.ranges]
            .into_iter()
            .chain(self.names)
            .any(|used| used.number == row.number)
        {
            return Ok(());
        }
        let is_repeated = |used: &Row| used.cell(self.labels).eq_ignore_ascii_case(label);
        let index = self.rows.iter().position(|it| it.number == row.number);
        let end = match self.listed.as_ref().zip(index) {
            Some((listed, index)) => match End::called(listed.list()[index]) {
                None => return Ok(()),
                end => end,
            },
            None => End::named(label).or(End::named(row.cell(0))),
        };
        let remark = if row.is_comment {
            Remark::Comment
        } else if let Some(end) = end {
            // A data frame repeats the end for every agent.
            let mut values = row.cells().filter(|cell| !cell.is_empty()).skip(1);
            return values.try_for_each(|value| {
                contents.set_end(end, numerals.read(value, || end.field())?)
            });
        } else if is_repeated(self.positions) {
            return Err(FileFault::RepeatedRow(Role::Position.name()).into());
        } else if is_repeated(self.ranges) {
            return Err(FileFault::RepeatedRow(Role::Range.name()).into());
        } else if row.cells.len() == 1 && row.number < self.positions.number {
            Remark::Title
        } else {
            Remark::OtherRow
        };
        contents.remarks.add(row.spot(), row.text, remark);
        Ok(())
    }
}
