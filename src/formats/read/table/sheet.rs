//! The table form: perhaps a title, perhaps a header, and then a row per agent and end of the line.

use std::mem;

use super::{
    layout::Layout,
    records::add_record,
    row_kinds::{has_default_headings, is_agent, is_code, is_end, is_header},
    rows::{Dialect, Row, is_numbered},
    shortened::{is_shortened, label_jumps},
    transposed::Transposed,
};
use crate::formats::read::{
    Contents, FileFault,
    account::{Remark, Spot, one_line},
    columns::Columns,
    doubt::Doubt,
    numerals::{Marks, Numerals, has_digits},
    sample::Sample,
    vocabulary::{End, Role, check_units, length_unit, words},
};
use crate::model::error::{Cause, excerpt};

const LONGEST_ROW: usize = 1 << 20;

/// As many lines are searched for code, once the text has failed as a table.
const LINES_OF_CODE: usize = 100;

pub(crate) fn read(
    text: &str,
    listed: Option<&Columns>,
    contents: &mut Contents,
) -> Result<(), Cause> {
    read_table(text, listed, contents).map_err(|cause| {
        let may_be_code = contents.agents.is_empty() || contents.doubt.is_some();
        let mut lines = (1..).zip(text.lines().take(LINES_OF_CODE));
        let Some((number, line)) = lines.find(|(_, line)| may_be_code && is_code(line)) else {
            return cause;
        };
        // No choice of columns or rows would help.
        contents.sample = Sample::default();
        Spot::Row(number).locate(FileFault::Code(one_line(line)))
    })
}

fn read_table(text: &str, listed: Option<&Columns>, contents: &mut Contents) -> Result<(), Cause> {
    // A row that is too long holds one of these pieces whole.
    if text.as_bytes().chunks_exact(LONGEST_ROW / 2).any(|piece| !piece.contains(&b'\n'))
        && let Some(index) = text.split('\n').position(|line| line.len() > LONGEST_ROW)
    {
        return Err(Spot::Row(index as u64 + 1).locate(FileFault::LongRow));
    }
    let dialect = Dialect::of(text);
    let mut top = top_rows(text, dialect)?;
    if let Some(mut table) = Transposed::of(&top) {
        table.settle(listed, contents)?;
        return table.read(text, dialect, contents);
    }
    top.retain(|row| !contents.leaves_out(row.spot()));
    let layout = &Layout::of(&top, dialect, listed)?;
    let Columns { position, range, .. } = layout.columns;
    let numerals = Numerals::new(dialect.separator, contents.decimal_mark, move || {
        let body = dialect.rows(text).filter(|row| {
            !layout.is_comment(row) && (row.number >= layout.first_row || is_end(row))
        });
        body.fold(Marks::default(), |marks, row| {
            let (row, _) = layout.arrange(&row);
            marks.and_those_of(row.cell(position)).and_those_of(row.cell(range))
        })
    });
    let has_numbered_names =
        top.iter().filter(|row| is_agent(row)).all(|row| is_numbered(row.text));
    (contents.sample, contents.doubt) = (layout.sample(&top), layout.doubt.clone());
    contents.reserve(text);
    let mut sheet = Sheet {
        dialect,
        layout,
        numerals,
        is_listed: listed.is_some(),
        has_numbered_names,
        letter_ends: Vec::new(),
        last_label: None,
        contents,
    };
    for row in dialect.rows(text) {
        row.check_closed()?;
        sheet.add(&row).map_err(|cause| match cause {
            Cause::TooManyAgents => cause,
            _ if row.has_open_quote => row.spot().locate(FileFault::OpenQuote),
            _ => row.spot().locate(cause),
        })?;
    }
    sheet.remark_on_letter_ends(Remark::LetterEnd);
    Ok(())
}

/// Enough of the first rows to tell the layout by, without the comments that cannot be a header.
fn top_rows(text: &str, dialect: Dialect) -> Result<Vec<Row<'_>>, Cause> {
    const AGENTS: usize = 100;
    const CELLS: usize = 1 << 20;
    let (mut top, mut agents, mut cells) = (Vec::new(), 0, 0);
    for row in dialect
        .rows(text)
        .filter(|row| !row.is_comment || words(row.text).any(|word| Role::named(word).is_some()))
    {
        row.check_closed()?;
        agents += usize::from(is_agent(&row));
        cells += row.cells.len();
        top.push(row);
        if agents == AGENTS || cells > CELLS {
            break;
        }
    }
    Ok(top)
}

struct Sheet<'a> {
    dialect: Dialect,
    layout: &'a Layout<'a>,
    numerals: Numerals<'a>,
    /// Whether the user has said what the columns are.
    is_listed: bool,
    /// Whether the agents are called #1, #2 and so on.
    has_numbered_names: bool,
    /// The rows such as `s,5` since the last agent.
    letter_ends: Vec<Row<'a>>,
    /// The number before the last row, as R's `data.table` prints it.
    last_label: Option<u64>,
    contents: &'a mut Contents,
}

impl<'a> Sheet<'a> {
    fn add(&mut self, row: &Row<'a>) -> Result<(), Cause> {
        let columns = &self.layout.columns;
        if !self.contents.admits(row.spot(), || self.layout.arrange(row).0.cells.clone()) {
            return Ok(());
        }
        self.check_joined(row)?;
        row.remark_on_form(&mut self.contents.remarks);
        if self.layout.header.as_ref().is_some_and(|header| header.number == row.number) {
            self.contents.remarks.pass_over(row.spot(), row.text);
            if !self.is_listed && row.cells().any(End::is_nearly_named) {
                self.contents.remarks.add(row.spot(), row.text, Remark::MaybeEndColumn);
            }
            return Ok(());
        }
        let (row, lines_up) = self.layout.arrange(row);
        let row = &*row;
        if let Some(remark) = self.reason_to_skip(row)? {
            self.contents.remarks.add(row.spot(), row.text, remark);
            return Ok(());
        }
        let may_have_labels = self.dialect.is_spaced() && columns.name != Some(0);
        if may_have_labels && label_jumps(row, &mut self.last_label) {
            return Err(FileFault::Shortened.into());
        }
        let is_plainly_named = self.has_numbered_names && is_numbered(row.text);
        if row.begins_with_hash() && !is_end(row) && !is_plainly_named {
            self.contents.remarks.add(row.spot(), row.text, Remark::MaybeComment);
        }
        let agents = self.contents.agents.len();
        let added = add_record(self.contents, row.spot(), row, columns, &self.numerals);
        let is_agent = added.is_err() || self.contents.agents.len() > agents;
        if is_agent && !lines_up && !self.is_listed {
            self.contents.doubt.get_or_insert(Doubt::Uneven(row.spot()));
        } else if added.is_err() && !lines_up && agents == 0 {
            columns.check_count(row.cells.len())?;
        }
        added?;
        if is_agent && agents == 0 {
            self.contents.may_begin_with_header =
                self.layout.header.is_none() && has_default_headings(row);
        }
        if is_agent {
            self.remark_on_letter_ends(if agents > 0 {
                Remark::AmidAgents
            } else {
                Remark::LetterEnd
            });
        } else if self.has_letter_end(row, columns.name.unwrap_or(0))
            || self.has_letter_for_number(row)
        {
            self.letter_ends.push(row.clone());
        }
        Ok(())
    }

    /// Whether an `s` or `t` stands where agents have a number. One wrong key can put it there.
    fn has_letter_for_number(&self, row: &Row) -> bool {
        let Columns { position, range, .. } = self.layout.columns;
        self.has_letter_end(row, position.min(range))
    }

    fn has_letter_end(&self, row: &Row, column: usize) -> bool {
        let is_assignment =
            row.text.contains(|sign| "=:".contains(sign) && sign != self.dialect.separator);
        row.cell(column).len() == 1 && End::named(row.cell(column)).is_some() && !is_assignment
    }

    /// Amid agents, even a name `t` may be an agent whose range was forgotten.
    fn remark_on_letter_ends(&mut self, remark: Remark) {
        for row in mem::take(&mut self.letter_ends) {
            if remark == Remark::AmidAgents || self.has_letter_for_number(&row) {
                self.contents.remarks.add(row.spot(), row.text, remark);
            }
        }
    }

    /// `None` for a row that must be an agent or an end of the line.
    fn reason_to_skip(&self, row: &Row) -> Result<Option<Remark>, FileFault> {
        let Layout { columns, first_row, .. } = self.layout;
        let is_above = row.number < *first_row;
        if !self.layout.is_comment(row) && (!is_above && columns.fit(row) || is_end(row)) {
            return Ok(None);
        }
        if is_shortened(row) {
            return Err(FileFault::Shortened);
        }
        if row.is_comment || row.begins_with_hash() {
            Ok(Some(Remark::Comment))
        } else if is_above {
            self.check_title(row).map(|()| Some(Remark::Title))
        } else {
            self.reason_in_body(row)
        }
    }

    fn check_title(&self, row: &Row) -> Result<(), FileFault> {
        let Layout { columns, header, .. } = self.layout;
        if header.is_none() {
            self.check_separator(row)
        } else if columns.fit(row) && row.cells.len() <= columns.count {
            Err(FileFault::AboveHeader(excerpt(row.text)))
        } else {
            Ok(())
        }
    }

    /// For a row among the agents that lacks their numbers.
    fn reason_in_body(&self, row: &Row) -> Result<Option<Remark>, FileFault> {
        let Layout { columns, header, .. } = self.layout;
        self.check_separator(row)?;
        if is_header(row) {
            let repeats = |header: &Row| {
                words(&header.text.to_lowercase()).eq(words(&row.text.to_lowercase()))
            };
            let is_repeated = header.as_ref().is_some_and(repeats);
            is_repeated.then_some(Some(Remark::RepeatedHeader)).ok_or(FileFault::SecondHeader)
        } else if header.is_some() && self.contents.agents.is_empty() && self.continues_header(row)
        {
            check_units(row.cell(columns.position), row.cell(columns.range))?;
            Ok(Some(Remark::Units))
        } else {
            Ok(self.is_caption(row).then_some(Remark::Caption))
        }
    }

    /// Refuses a row that would be an agent with another separator.
    fn check_separator(&self, row: &Row) -> Result<(), FileFault> {
        let columns = &self.layout.columns;
        let others = Dialect::all().filter(|other| other.separator != self.dialect.separator);
        let mut splits = others.map(|other| other.first_row(row.text));
        if splits.any(|split| split.cells.len() == columns.count && columns.fit(&split)) {
            return Err(FileFault::OtherSeparator(excerpt(row.text)));
        }
        Ok(())
    }

    /// A row such as `-, km, km`, the types of a tibble, or the name of a pandas index.
    fn continues_header(&self, row: &Row) -> bool {
        let columns = &self.layout.columns;
        let name = columns.name.map(|column| row.cell(column).to_ascii_lowercase());
        let is_unit = |cell: &str| cell.starts_with(['(', '[', '<']) || length_unit(cell).is_some();
        let is_index = self.dialect.is_spaced()
            && row.cells.len() == 1
            && Role::named(row.cell(0)) == Some(Role::Name);
        !has_digits(row.text)
            && (name.is_some_and(|name| ["", "-", "unit", "units"].contains(&name.as_str()))
                || row.cells().all(|cell| cell.is_empty() || is_unit(cell)) && row.cells.len() > 1
                || is_index)
    }

    /// Prose after a Markdown table, or the size that pandas prints.
    fn is_caption(&self, row: &Row) -> bool {
        let text = row.text.trim();
        self.dialect.is_markdown && !text.contains('|')
            || text.starts_with('[') && text.ends_with(" columns]")
    }

    /// Two stray quotes make one cell of all that lies between them. That shows in lines that
    /// would each be a whole row.
    fn check_joined(&self, row: &Row) -> Result<(), FileFault> {
        if row.line_breaks() == 0 {
            return Ok(());
        }
        let Layout { columns, first_row, header, .. } = self.layout;
        let is_whole = |line: &&str| {
            let bare = line.replace('"', "");
            let row = self.dialect.first_row(&bare);
            is_end(&row) && row.cells.len() == 2
                || columns.fit(&row) && bare.split(self.dialect.separator).count() >= columns.count
        };
        let is_record = row.number >= first_row.saturating_add(header.is_some().into());
        if row.text.lines().filter(is_whole).count() > usize::from(is_record) {
            return Err(FileFault::StrayQuotes(row.number + row.text.lines().count() as u64 - 1));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_end_of_one_letter_outside_the_agents_gets_a_note_for_the_page() {
        let mut contents = Contents::default();
        read("position,range\ns,5\n1,2\nt,9", None, &mut contents).unwrap();
        let remarks = contents.remarks;
        let note = |row| format!("{row}, was read as an end of the line, not as an agent.");
        assert_eq!(remarks.sentences(false), ["Row 2, “s,5”", "Row 4, “t,9”"].map(note));
        assert!(remarks.sentences(true).is_empty());
    }
}
