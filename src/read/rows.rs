//! Splits a table into rows of cells, with the separator that suits it best.

use csv::{ReaderBuilder, StringRecord};

use super::{
    FileFault,
    columns::{Columns, End},
    numerals::is_number,
};
use crate::error::Cause;

/// In order of preference: a decimal comma makes the comma the least telling of the usual three.
const SEPARATORS: [u8; 5] = [b'\t', b';', b',', b'|', b' '];
const SAMPLE_ROWS: usize = 100;
const LONGEST_ROW: usize = 1 << 20;

pub(super) struct Row {
    /// As an editor or a spreadsheet counts, from 1.
    pub number: u64,
    /// Trimmed, and without the empty ones at the end.
    pub cells: Vec<String>,
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn numbers(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(String::as_str).filter(|cell| is_number(cell))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Rows<'a> {
    text: &'a str,
    pub separator: u8,
}

impl<'a> Rows<'a> {
    pub fn of(text: &'a str) -> Result<Self, Cause> {
        if let Some(index) = text.split('\n').position(|line| line.len() > LONGEST_ROW) {
            return Err(Cause::from(FileFault::LongRow).in_row(index as u64 + 1));
        }
        let candidates = SEPARATORS.map(|separator| Self { text, separator });
        // Spaces also lie within cells, so they separate only if nothing else does.
        let score =
            |rows: &Self| rows.fit().min(if rows.separator == b' ' { 1 } else { usize::MAX });
        let best = candidates
            .into_iter()
            .rev()
            .max_by_key(|rows| (score(rows), rows.fit() == 0 && rows.separator == b','));
        Ok(best.expect("there are separators"))
    }

    /// The rows that hold anything but a comment.
    pub fn iter(self) -> impl Iterator<Item = Row> + 'a {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(self.separator).has_headers(false).flexible(true);
        // Reading text from memory, with rows of any length, cannot fail.
        let records = builder.from_reader(self.text.as_bytes()).into_records().flatten();
        let is_comment = |row: &Row| row.cell(0).starts_with('#') && row.cells.len() == 1;
        records
            .map(move |record| self.row(&record))
            .filter(move |row| !row.cells.is_empty() && !is_comment(row))
    }

    fn row(self, record: &StringRecord) -> Row {
        let position = record.position().expect("a record that was read has one");
        // The position lies before the empty lines that the reader passed over.
        let empty = self.text.as_bytes()[position.byte() as usize..]
            .iter()
            .take_while(|&&byte| byte == b'\n');
        let cells =
            record.iter().map(str::trim).filter(|cell| self.separator != b' ' || !cell.is_empty());
        let mut cells: Vec<_> = cells.map(String::from).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        if let [only] = &cells[..]
            && let Some((label, value)) = only.trim_start_matches(['#', ' ']).split_once(['=', ':'])
            && End::named(label).is_some()
        {
            cells = vec![label.trim().into(), value.trim().into()];
        }
        Row { number: position.line() + empty.count() as u64, cells }
    }

    /// How many of the first rows look like a header, an end of the line or an agent.
    fn fit(self) -> usize {
        let fits = |row: &Row| Columns::is_header(row) || Columns::is_data(row);
        self.iter().take(SAMPLE_ROWS).filter(fits).count()
    }
}
