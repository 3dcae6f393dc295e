//! A table on its side: a row of positions, a row of ranges, and a column per agent.

use super::{
    Contents, FileFault,
    account::{Heading, Headings, Remark, Spot},
    columns::{Columns, End, Role, check_units, is_agent, is_end, is_header},
    layout::{count_up, has_default_headings},
    numerals::{Marks, Numerals, has_digits},
    records::add_record,
    rows::{Dialect, Row},
};
use crate::model::error::Cause;

pub(super) struct Transposed<'a> {
    /// The column that says what each row holds.
    labels: usize,
    names: Option<&'a Row<'a>>,
    positions: &'a Row<'a>,
    ranges: &'a Row<'a>,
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
            let doubt =
                |row: &Row| Role::with_doubt(row.cell(labels)).filter(|&(found, _)| found == role);
            // "start" may also be the source, whose row is shorter.
            candidates
                .filter_map(|row| Some((doubt(row)?.1, row)))
                .min_by_key(|&(doubt, row)| (doubt, is_end(row)))
        };
        let ((doubt, positions), (other_doubt, ranges)) =
            (find(Role::Position)?, find(Role::Range)?);
        let named = find(Role::Name).map(|(_, row)| row);
        // With two numbers each, the rows could also be agents with names such as "a" and "r".
        let are_alone = rows().filter(|row| is_agent(row)).count() <= 2;
        let are_words = doubt.max(other_doubt) < 2
            && [positions, ranges].iter().all(|row| row.cell(labels).len() > 1);
        let is_plain = doubt + other_doubt == 0
            || [positions, ranges].iter().all(|row| row.cells.len() != labels + 3)
            || are_alone && !is_end(positions) && (are_words || named.is_some());
        // Without a label of its own, the row of names stands on top.
        let is_unlabelled = |row: &&Row| {
            row.cell(labels).is_empty()
                || row.cells.len() + 1 == positions.cells.len() && row.text.starts_with([' ', '"'])
        };
        let above = rows().rfind(|row| row.number < positions.number.min(ranges.number));
        let names = named.or(above.filter(|row| !is_end(row)).filter(is_unlabelled));
        is_plain.then_some(Self { labels, names, positions, ranges })
    }

    pub fn read(&self, text: &str, dialect: Dialect) -> Result<Contents, Cause> {
        let Self { labels, positions, ranges, .. } = *self;
        check_units(positions.cell(labels), ranges.cell(labels))
            .map_err(|fault| ranges.spot().locate(fault))?;
        let numerals = Numerals::new(dialect.separator, || {
            positions.cells().chain(ranges.cells()).fold(Marks::default(), Marks::and_those_of)
        });
        let mut contents = Contents::default();
        for row in dialect.rows(text) {
            row.check_closed()?;
            self.account_for(&row, &mut contents, &numerals)
                .map_err(|cause| row.spot().locate(cause))?;
        }
        let names = self.names();
        let width = positions.cells.len().max(ranges.cells.len()).max(labels + 1 + names.len());
        for column in labels + 1..width {
            let name = names.get(column - labels - 1).copied().unwrap_or("");
            let cells = [name, positions.cell(column), ranges.cell(column)];
            let length = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
            if length > 0 {
                let (text, spot) = (cells.join(" "), Spot::Column(column + 1));
                let record = Row {
                    text: &text,
                    cells: cells[..length].iter().map(|&cell| cell.into()).collect(),
                    ..Row::default()
                };
                add_record(&mut contents, spot, &record, &Columns::plain(Some(0), 1), &numerals)
                    .map_err(|cause| spot.locate(cause))?;
            }
        }
        let heading = |row: &Row| {
            Heading::new(row.number, if self.is_labelled(row) { row.cell(labels) } else { "" })
        };
        let name = self.names.filter(|_| !names.is_empty()).map(heading);
        contents.headings = Some(Headings {
            name,
            position: heading(positions),
            range: heading(ranges),
            is_transposed: true,
        });
        Ok(contents)
    }

    fn is_labelled(&self, row: &Row) -> bool {
        row.cell(self.labels).is_empty() || Role::named(row.cell(self.labels)).is_some()
    }

    /// None if the columns are only numbered.
    fn names(&self) -> Vec<&str> {
        let Some(row) = self.names else { return Vec::new() };
        let names: Vec<_> =
            row.cells().skip(self.labels + usize::from(self.is_labelled(row))).collect();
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
        let remark = if row.is_comment {
            Remark::Comment
        } else if let Some(end) = End::named(label).or(End::named(row.cell(0))) {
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
