//! Which separator suits a table best.

use super::{
    row_kinds::{is_data, is_header, seems_agent},
    rows::{Dialect, Row},
};

/// In order of preference: a decimal comma makes the comma the least telling of the usual three.
const USUAL: [char; 4] = ['\t', ';', ',', '|'];
/// These also lie within cells, so they separate only if none of the usual ones does.
const UNUSUAL: [char; 7] = ['；', '，', '؛', '،', '&', ':', ' '];
const SAMPLE_LINES: usize = 100;

impl Dialect {
    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        USUAL.into_iter().chain(UNUSUAL).map(Self::plain)
    }

    pub fn is_usual(self) -> bool {
        USUAL.contains(&self.separator)
    }

    pub fn of(text: &str) -> Self {
        let is_telling = |line: &&str| {
            let line = line.trim_start();
            !line.trim_start_matches(USUAL).is_empty() && !line.starts_with("# ")
        };
        // Line by line, so that a stray quote cannot hide the rest.
        let lines: Vec<_> = text.lines().filter(is_telling).take(SAMPLE_LINES).collect();
        let has_rule =
            |line: &&str| line.contains('|') && Row { text: line, ..Row::default() }.is_rule();
        if lines.iter().any(has_rule) {
            let markdown = Self { separator: '|', is_markdown: true };
            if markdown.fit(lines.iter().map(|line| markdown.first_row(line))).0 > 0 {
                return markdown;
            }
        }
        // A quoted cell of several lines may part an agent's numbers, so whole rows count too.
        let top = &text[..text.split_inclusive('\n').take(SAMPLE_LINES).map(str::len).sum()];
        let quoted = if top.contains('"') { top } else { "" };
        let score = |dialect: &Self| {
            let by_line = dialect.fit(lines.iter().map(|line| dialect.first_row(line)));
            let (fit, has_header) = by_line.max(dialect.fit(dialect.rows(quoted)));
            let is_usual = dialect.is_usual();
            let weight = if is_usual || has_header { fit } else { fit.min(1) };
            // If every row begins with "# ", only the header can tell.
            let has_top_header = fit == 0 && dialect.rows(top).any(|row| is_header(&row));
            // Numbers that cannot be read, such as `(1)`, still show where the cells are.
            let seems_to_fit = fit == 0 && dialect.rows(top).any(|row| seems_agent(&row));
            let is_fallback = fit == 0 && dialect.separator == ',';
            (weight, is_usual || seems_to_fit, fit, has_top_header, seems_to_fit, is_fallback)
        };
        Self::all().rev().max_by_key(score).expect("there are separators")
    }

    /// How many rows are a header, an end of the line or an agent, and whether one is a header.
    fn fit<'a>(self, rows: impl Iterator<Item = Row<'a>>) -> (usize, bool) {
        // A line such as `t = 4` is read in every dialect, and so speaks for none.
        let is_neutral = |row: &Row| {
            row.cells.len() == 2 && row.text.contains(['=', ':']) && row.count_numbers() == 1
        };
        // In `1 & 2`, the spaces only pad another separator.
        let is_padding = |row: &Row| {
            self.is_spaced()
                && row.cells().any(|cell| {
                    cell.parse().is_ok_and(|sign| Self::all().any(|other| other.separator == sign))
                })
        };
        let rows = rows
            .filter(|row| row.text.contains(self.separator))
            .filter(|row| !row.is_comment && !is_neutral(row) && !is_padding(row));
        rows.fold((0, false), |(fit, has_header), row| {
            let is_header = is_header(&row);
            (fit + usize::from(is_header || is_data(&row)), has_header || is_header)
        })
    }
}
