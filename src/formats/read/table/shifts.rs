//! Rows and headers that differ in their count of cells, which shifts the columns.

use super::{
    layout::Layout,
    row_kinds::{count_up, is_name, is_row_number},
    rows::Row,
    spacing::{are_distinct, is_indented, join_name, unknown_pair},
};
use crate::formats::read::{
    FileFault,
    columns::{Columns, SKIP},
    doubt::Doubt,
    numerals::is_number,
};

impl<'a> Layout<'a> {
    /// R and pandas begin each row with a label, and may give that column no heading.
    pub(super) fn with_row_labels(mut self, agents: &[&Row<'a>]) -> Self {
        let (columns, shifted) = (&self.columns, self.columns.shifted());
        let (Some(first), Some(header)) = (agents.first(), &mut self.header) else { return self };
        let is_spaced = self.dialect.is_spaced();
        let is_printed = is_spaced && is_indented(header, first);
        let fills = |row: &Row, columns: &Columns| {
            let joined = is_spaced.then(|| join_name(row, columns)).flatten();
            let row = Row { cells: joined.unwrap_or_else(|| row.cells.clone()), ..Row::default() };
            row.cells.len() == columns.count && columns.fit(&row)
        };
        let has_spare_cell =
            |row: &&Row| fills(row, &shifted) && (is_printed || !fills(row, columns));
        let wide: Vec<_> = agents.iter().copied().filter(has_spare_cell).collect();
        // Most rows are enough, so that a slip in one of them shifts no other.
        if 2 * wide.len() <= agents.len() {
            return self;
        }

        let all = |holds: &dyn Fn(&Row) -> bool| wide.iter().all(|row| holds(row));
        let are_names = all(&|row| is_name(row.cell(0)));
        let are_numbers = all(&|row| is_row_number(row.cell(0)))
            && (all(&|row| row.text.starts_with(['"', '[']))
                || self.dialect.separator != ',' && count_up(agents.iter().map(|row| row.cell(0)))
                // As the columns stand, a number would be left over in each row.
                || wide.len() == agents.len()
                    && all(&|row| is_number(row.cell(columns.count)))
                    && are_distinct(wide.iter().map(|row| row.cell(0)).collect()));
        let precede_names = columns.name.is_some_and(|name| {
            all(&|row| {
                !is_number(row.cell(name + 1)) && (is_number(row.cell(name)) || !columns.fit(row))
            })
        });
        if is_printed || are_names && columns.name.is_none() || are_numbers || precede_names {
            header.cells.insert(0, "".into());
            self.columns = Columns { name: shifted.name.or(are_names.then_some(0)), ..shifted };
            self.doubt = Some(Doubt::Uneven(wide[0].spot()));
        }
        self
    }

    /// Between spaces, a heading of two words shifts the columns behind it. A label or a name of two
    /// words in the rows can hide that, because the counts then agree. So any spare heading is a doubt.
    pub(super) fn check_words(&mut self, agents: &[&Row<'a>]) -> Result<(), FileFault> {
        let (Some(first), Some(header)) = (agents.first(), &self.header) else { return Ok(()) };
        if !self.dialect.is_spaced() {
            return Ok(());
        }
        let Columns { position, range, count, .. } = self.columns;
        let is_before = |column: usize| column < position.max(range);
        if agents.iter().all(|row| row.cells.len() < count)
            && (unknown_pair(header).is_some_and(is_before) || !self.columns.fit(first))
        {
            return Err(FileFault::SpareHeadings { words: count, cells: first.cells.len() });
        }
        let is_spare = |(heading, held): (&str, &str)| held == SKIP && !heading.is_empty();
        if is_indented(header, first) {
            self.doubt.get_or_insert(Doubt::Uneven(first.spot()));
        } else if !header.text.starts_with('"')
            && header.cells().zip(self.columns.list()).any(is_spare)
        {
            self.doubt.get_or_insert(Doubt::Spaces);
        }
        Ok(())
    }
}
