//! A shortcut for rows of bare words and numbers, which nearly all rows of a large file are.

use super::rows::{Dialect, Row};

impl Dialect {
    /// What `any_row` gives, in a fraction of the time. `None` if the row is not plain.
    pub fn plain_row(self, text: &str) -> Option<Row<'_>> {
        let separator = u8::try_from(self.separator).ok().filter(|_| !self.is_markdown)?;
        let is_bare =
            |byte: &u8| matches!(byte, b'-'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'+' | b'_');
        let (mut cells, mut start) = (Vec::new(), 0);
        loop {
            let end = start + text.as_bytes()[start..].iter().take_while(|it| is_bare(it)).count();
            cells.push(Some(&text[start..end]).filter(|cell| !cell.is_empty())?.into());
            match text.as_bytes().get(end) {
                Some(&byte) if byte == separator => start = end + 1,
                None | Some(b'\n') if cells.len() > 1 => {
                    return Some(Row {
                        text: &text[..end],
                        width: cells.len(),
                        cells,
                        is_plain: true,
                        ..Row::default()
                    });
                }
                _ => return None,
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::base::dice::seeded(2000))]

        #[test]
        fn a_plain_row_is_what_the_general_way_gives(
            text in "((t|source|[a1.+_/-]{1,3})[,; \t|\n#=\"]){1,3}(t|4|)"
        ) {
            for dialect in Dialect::all() {
                if let Some(row) = dialect.plain_row(&text) {
                    let row = Row { is_plain: false, ..row };
                    prop_assert!(row == dialect.any_row(&text));
                }
            }
        }
    }
}
