//! Enough of a file for its user to say which column is which, and which rows to leave out.

use super::{
    account::Spot,
    columns::{Columns, SKIP},
    vocabulary::{Role, is_one_letter},
};
use crate::model::error::excerpt;

/// Some rows of a file, cut into cells as the reader cuts them.
#[derive(Debug, Clone, Default)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct Sample {
    /// As the file has them. Any may be empty.
    pub headings: Vec<String>,
    /// What each column was taken for.
    #[cfg_attr(
        feature = "wasm",
        tsify(type = r#"("name" | "position" | "range" | "source" | "target" | "skip")[]"#)
    )]
    pub columns: Vec<&'static str>,
    /// In the file's order.
    pub rows: Vec<SampleRow>,
}

#[derive(Debug, Clone)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub(crate) struct SampleRow {
    /// By which it is left out.
    pub number: u64,
    /// Such as "Row 7", or "Column 7" in a transposed table.
    #[cfg_attr(not(feature = "wasm"), expect(dead_code))]
    label: String,
    cells: Vec<String>,
}

impl SampleRow {
    pub fn cell(&self, column: usize) -> Option<&str> {
        self.cells.get(column).map(String::as_str)
    }
}

impl Sample {
    /// A longer row is more likely a list of all positions than one agent.
    const MOST_COLUMNS: usize = 100;
    const FIRST_ROWS: usize = 3;

    /// Takes the first few `rows`. Until `read_as` says more, a column is what its heading suggests.
    pub(super) fn new<Cell: AsRef<str>>(
        headings: &[impl AsRef<str>],
        rows: impl IntoIterator<Item = (Spot, Vec<Cell>)>,
    ) -> Self {
        let headings = headings.iter().map(|text| excerpt(text.as_ref())).collect();
        let mut sample = Self { headings, ..Self::default() };
        rows.into_iter().take(Self::FIRST_ROWS).for_each(|(spot, cells)| sample.add(spot, &cells));
        let width = sample.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let columns = &mut sample.columns;
        columns.resize(width, SKIP);
        // A user who confirms these hears of no doubt, so one letter must suggest nothing.
        let headings: Vec<_> =
            sample.headings.iter().map(|it| if is_one_letter(it) { "" } else { it }).collect();
        for role in [Role::Name, Role::Position, Role::Range] {
            let best = role.best_among(&headings).into_iter().find(|&column| column < width);
            best.into_iter().for_each(|column| columns[column] = role.name());
        }
        sample
    }

    pub(super) fn add(&mut self, spot: Spot, cells: &[impl AsRef<str>]) {
        if let Some(number) = spot.number()
            && let Err(index) = self.find(number)
        {
            let cells = cells.iter().map(|cell| excerpt(cell.as_ref())).collect();
            self.rows.insert(index, SampleRow { number, label: spot.to_string(), cells });
        }
    }

    pub fn has_row(&self, number: u64) -> bool {
        self.find(number).is_ok()
    }

    pub(super) fn read_as(&mut self, columns: &Columns) {
        let width = self.columns.len().max(columns.count);
        self.columns = columns.list();
        self.columns.resize(width, SKIP);
    }

    /// Whether there are columns to choose from, and not too many.
    pub fn offers_choice(&self) -> bool {
        self.rows.iter().any(|row| row.cells.len() > 1) && self.columns.len() <= Self::MOST_COLUMNS
    }

    fn find(&self, number: u64) -> Result<usize, usize> {
        self.rows.binary_search_by_key(&number, |row| row.number)
    }
}
