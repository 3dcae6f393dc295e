//! Aligned columns of text. All cells share one string, because a schedule can have a million.

use std::fmt::{Display, Write};

const GAP: usize = 2;

pub struct Grid<const COLUMNS: usize> {
    text: String,
    /// The length of each cell in bytes and in letters, row by row.
    cells: Vec<(u16, u16)>,
    widths: [usize; COLUMNS],
}

impl<const COLUMNS: usize> Grid<COLUMNS> {
    pub fn new(header: [&str; COLUMNS]) -> Self {
        let mut grid = Self { text: String::new(), cells: Vec::new(), widths: [0; COLUMNS] };
        for heading in header {
            grid.push(heading);
        }
        grid
    }

    pub fn push(&mut self, cell: impl Display) {
        let start = self.text.len();
        write!(self.text, "{cell}").expect("a string takes any text");
        let cell = &self.text[start..];
        let letters = if cell.is_ascii() { cell.len() } else { cell.chars().count() };
        let width = &mut self.widths[self.cells.len() % COLUMNS];
        *width = letters.max(*width);
        let short = |length| u16::try_from(length).expect("names and numbers have limits");
        self.cells.push((short(cell.len()), short(letters)));
    }

    /// Appends the rows, with the first column to the left and the others to the right.
    pub fn aligned(&self, mut output: String) -> String {
        let spaces = " ".repeat(self.widths.iter().map(|width| width + GAP).sum());
        output.reserve(spaces.len() * self.cells.len() / COLUMNS);
        let mut rest = self.text.as_str();
        for row in self.cells.chunks(COLUMNS) {
            for (column, (&(bytes, letters), width)) in row.iter().zip(self.widths).enumerate() {
                let (cell, padding) = (&rest[..bytes.into()], width - usize::from(letters));
                rest = &rest[cell.len()..];
                match column {
                    0 => output.extend([cell, &spaces[..padding]]),
                    _ => output.extend([&spaces[..GAP + padding], cell]),
                }
            }
            output.push('\n');
        }
        output
    }
}
