//! Splits a table into rows of cells.
//!
//! The `csv` crate would not do: it says nothing about an open quote, and it takes a quote in a
//! comment for the start of a cell.

use std::{borrow::Cow, iter};

use super::row_kinds::is_data;
use crate::formats::read::{
    FileFault,
    account::{Remark, Remarks, Spot},
    numerals::is_number,
    vocabulary::End,
};
use crate::model::error::Cause;

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Row<'a> {
    /// Of its first line, from 1.
    pub number: u64,
    /// As written. A quoted cell may make it several lines long.
    pub text: &'a str,
    /// Trimmed, and without the empty ones at the end.
    pub cells: Vec<Cow<'a, str>>,
    /// The count of cells with the empty ones at the end.
    pub width: usize,
    pub is_comment: bool,
    /// What follows the last number of a row such as `1,2 # slow`.
    pub end_comment: Option<&'a str>,
    pub has_open_quote: bool,
    /// Whether a cell goes on after its closing quote.
    pub has_stray_quote: bool,
    /// Whether it is one line of bare words and numbers, in which nothing can be hidden.
    pub is_plain: bool,
}

impl Row<'_> {
    pub fn spot(&self) -> Spot {
        Spot::Row(self.number)
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &**cell)
    }

    pub fn count_numbers(&self) -> usize {
        self.cells().filter(|cell| is_number(cell)).count()
    }

    /// Remarks on what the splitting itself may have hidden.
    pub fn remark_on_form(&self, remarks: &mut Remarks) {
        if let Some(cell) = self.joined_cell() {
            remarks.add(self.spot(), cell, Remark::Joined);
        } else if self.has_open_quote || self.has_stray_quote {
            remarks.add(self.spot(), self.text, Remark::StrayQuote);
        }
        if let Some(comment) = self.end_comment {
            remarks.add(self.spot(), comment, Remark::EndComment);
        }
    }

    /// The first cell that has several lines.
    pub fn joined_cell(&self) -> Option<&str> {
        self.cells().find(|cell| !self.is_plain && cell.contains('\n'))
    }

    pub fn begins_with_hash(&self) -> bool {
        !self.is_plain && self.text.trim_start().starts_with('#')
    }

    pub fn line_breaks(&self) -> usize {
        if self.is_plain { 0 } else { self.text.matches('\n').count() }
    }

    /// A quote that is left open in the last line swallows nothing.
    pub fn check_closed(&self) -> Result<(), Cause> {
        if self.has_open_quote && self.text.trim_end().contains('\n') {
            return Err(self.spot().locate(FileFault::OpenQuote));
        }
        Ok(())
    }

    /// Whether it is a line of dashes, as under the header of a Markdown table.
    pub fn is_rule(&self) -> bool {
        let is_stroke = |letter| matches!(letter, '-' | '=' | '─');
        let is_joint = |letter| matches!(letter, '|' | ':' | '+' | ' ' | '\t');
        self.text.chars().all(|letter| is_stroke(letter) || is_joint(letter))
            && self.text.contains(is_stroke)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Dialect {
    /// A space stands for any run of spaces.
    pub separator: char,
    /// Markdown has emphasis and outer bars, and no quoting.
    pub is_markdown: bool,
}

impl Dialect {
    pub const fn plain(separator: char) -> Self {
        Self { separator, is_markdown: false }
    }

    pub fn is_spaced(self) -> bool {
        self.separator == ' '
    }

    /// The rows that hold anything.
    pub fn rows(self, text: &str) -> impl Iterator<Item = Row<'_>> {
        let (mut rest, mut number) = (Some(text), 1);
        let rows = iter::from_fn(move || {
            // Files that were joined keep their byte-order marks.
            let text = rest?.trim_start_matches('\u{FEFF}');
            let row = Row { number, ..self.first_row(text) };
            number += 1 + row.line_breaks() as u64;
            rest = text.get(row.text.len() + 1..);
            Some(row)
        });
        rows.filter(|row| !row.cells.is_empty() && !row.is_rule())
    }

    pub fn first_row(self, text: &str) -> Row<'_> {
        self.plain_row(text).unwrap_or_else(|| self.any_row(text))
    }

    pub fn any_row(self, text: &str) -> Row<'_> {
        let line = text.split('\n').next().unwrap_or(text);
        if let Some(row) = self.with_end_comment(line) {
            return row;
        }
        let after_hash = line.trim_start_matches(' ').strip_prefix('#');
        let mut row = match after_hash {
            _ if self.is_markdown => markdown_row(line),
            Some(_) => self.split_after_hash(line, text),
            None => self.split(text),
        };
        row.width = row.cells.len();
        row.cells.truncate(
            row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1),
        );
        if let Some(cells) = self.assignment(&row) {
            row.cells = cells;
        } else if let Some(rest) = after_hash {
            // An agent may be called "#1".
            row.is_comment = rest.starts_with(' ') || row.count_numbers() < 2;
            row.has_open_quote &= !row.is_comment;
            row.has_stray_quote &= !row.is_comment;
        } else {
            row.is_comment = row.cells.len() == 1 && row.cell(0).starts_with('#');
        }
        row
    }

    /// A quote in a comment opens no cell. So a row that begins with `#` goes on past its first
    /// `line` only if that makes it look like an agent.
    fn split_after_hash<'a>(self, line: &'a str, text: &'a str) -> Row<'a> {
        let row = self.split(line);
        if !row.has_open_quote {
            return row;
        }
        // Only up to the line that pairs the quote off, so that many comments cost linear time.
        let (mut end, mut quotes) = (0, 0);
        for line in text.split_inclusive('\n') {
            (end, quotes) = (end + line.len(), quotes + line.matches('"').count());
            if quotes % 2 == 0 {
                break;
            }
        }
        let longer = self.split(&text[..end]);
        let is_whole = !longer.has_open_quote && !longer.has_stray_quote;
        if is_whole && longer.count_numbers() >= 2 { longer } else { row }
    }

    fn with_end_comment(self, line: &str) -> Option<Row<'_>> {
        let (before, comment) = line.split_at(line.find('#')?);
        // Between spaces, "#1" is a cell of its own.
        let is_apart = before.ends_with(' ') && (!self.is_spaced() || comment.starts_with("# "));
        let row = is_apart.then(|| self.first_row(before))?;
        let ends_in_number = before.trim_end().ends_with(char::is_numeric)
            && row.cells().last().is_some_and(is_number);
        (ends_in_number && is_data(&row) && !row.has_open_quote).then_some(Row {
            text: line,
            end_comment: Some(comment),
            ..row
        })
    }

    fn split(self, text: &str) -> Row<'_> {
        let (mut row, mut rest) = (Row::default(), text);
        let cell_end = |text: &str| text.find([self.separator, '\n']).unwrap_or(text.len());
        loop {
            let start = rest.trim_start_matches(' ');
            // After a space, a quote may be just a letter. It counts only if it ends the cell too.
            let is_meant = |after: &str| {
                start.len() == rest.len()
                    || self.is_spaced()
                    || !start[..start.len() - after.len()].contains('\n')
                        && after[..cell_end(after)].trim().is_empty()
            };
            let quoted = start.strip_prefix('"').map(until_closing_quote);
            if let Some((inside, after)) = quoted.filter(|(_, after)| is_meant(after.unwrap_or("")))
            {
                row.has_open_quote = after.is_none();
                let after = after.unwrap_or("");
                let (tail, next) = after.split_at(cell_end(after));
                row.has_stray_quote |= !tail.trim().is_empty();
                row.cells.push(if tail.is_empty() && !inside.contains('"') {
                    inside.trim().into()
                } else {
                    (inside.replace("\"\"", "\"") + tail).trim().to_owned().into()
                });
                rest = next;
            } else {
                let (cell, next) = start.split_at(cell_end(start));
                if !self.is_spaced() || !cell.trim().is_empty() {
                    row.cells.push(cell.trim().into());
                }
                rest = next;
            }
            match rest.strip_prefix(self.separator) {
                Some(next) => rest = next,
                None => return Row { text: &text[..text.len() - rest.len()], ..row },
            }
        }
    }

    /// The two cells of a line such as `t = 4`, `# source: 0` or `target 4`.
    fn assignment<'a>(self, row: &Row) -> Option<Vec<Cow<'a, str>>> {
        let line = match &row.cells[..] {
            [only] => only,
            _ if self.is_spaced() && row.text.contains(['=', ':']) => row.text,
            _ => return None,
        };
        let (label, value) =
            line.trim_start_matches(['#', ' ']).split_once(['=', ':']).or_else(|| {
                line.split_once([' ', '\t']).filter(|(label, _)| End::called(label).is_some())
            })?;
        (End::named(label).is_some() && is_number(value.trim()))
            .then(|| [label, value].map(|cell| cell.trim().to_owned().into()).into())
    }
}

/// Whether the row begins with a name such as `#1`.
pub(crate) fn is_numbered(row: &str) -> bool {
    row.strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_numeric))
}

/// The inside of a quoted cell, and what follows its closing quote if it has one.
pub(crate) fn until_closing_quote(text: &str) -> (&str, Option<&str>) {
    let mut from = 0;
    while let Some(quote) = text[from..].find('"').map(|offset| from + offset) {
        if !text[quote + 1..].starts_with('"') {
            return (&text[..quote], Some(&text[quote + 1..]));
        }
        from = quote + 2;
    }
    (text, None)
}

fn markdown_row(text: &str) -> Row<'_> {
    let inner = text.trim();
    let mut previous = ' ';
    let is_bar = |letter| std::mem::replace(&mut previous, letter) != '\\' && letter == '|';
    let cells = inner.strip_prefix('|').unwrap_or(inner).split_terminator(is_bar).map(|cell| {
        let cell = without_emphasis(cell.trim());
        if cell.contains('\\') { cell.replace("\\|", "|").into() } else { cell.into() }
    });
    Row { text, cells: cells.collect(), ..Row::default() }
}

fn without_emphasis(mut cell: &str) -> &str {
    let marks = ['*', '_', '`', '$'];
    while let Some(inner) =
        marks.iter().find_map(|&mark| cell.strip_prefix(mark)?.strip_suffix(mark))
    {
        cell = inner.trim();
    }
    cell
}
