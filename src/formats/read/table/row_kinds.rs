//! What a row of a table looks like, before its columns are known.

use super::rows::Row;
use crate::formats::read::{
    numerals::{has_digits, is_number, looks_like_number},
    vocabulary::{End, Role},
};

pub(crate) fn is_header(row: &Row) -> bool {
    let has = |role| row.cells().any(|cell| Role::named(cell) == Some(role));
    row.count_numbers() < 2 && has(Role::Position) && has(Role::Range)
}

/// Whether the row is plainly an agent or an end of the line.
pub(crate) fn is_data(row: &Row) -> bool {
    row.count_numbers() >= 2 || is_end(row)
}

pub(crate) fn is_end(row: &Row) -> bool {
    match row.count_numbers() {
        1 => row.cells().any(|cell| End::named(cell).is_some()),
        2 => row.cells().any(|cell| End::called(cell).is_some()),
        _ => false,
    }
}

pub(crate) fn is_agent(row: &Row) -> bool {
    !row.is_comment && row.count_numbers() >= 2 && !is_end(row)
}

/// Whether the row seems meant as an agent, even if its numbers cannot be read, as with `(1)`.
pub(crate) fn seems_agent(row: &Row) -> bool {
    row.cells().filter(|cell| looks_like_number(cell)).count() > 1
}

/// Whether the line gives a list in some language, as `x = c(1, 2)`, `x: [1, 2]` and `- 1` do.
pub(crate) fn is_code(line: &str) -> bool {
    let opens_list = |value: &str| {
        let value =
            value.trim_start().trim_start_matches(|it: char| it.is_alphabetic() || it == '.');
        value.starts_with(['[', '(', '{'])
    };
    let assigns_list = |sign| line.split(sign).skip(1).any(opens_list);
    let line = line.trim_start();
    has_digits(line)
        && !line.starts_with('#')
        && (line.starts_with("- ") || ["=", "<-", ":"].into_iter().any(assigns_list))
}

/// Such as `0`, or `[1,]` and `1:` in R.
pub(crate) fn is_row_number(label: &str) -> bool {
    label.trim_matches(['[', ',', ']', ':']).parse::<u64>().is_ok()
}

pub(crate) fn is_name(label: &str) -> bool {
    !is_number(label) && !is_row_number(label)
}

/// Whether the cells are `V1 V2`, `[,1] [,2]`, `0 1` or the like, perhaps after an empty one.
pub(crate) fn has_default_headings(row: &Row) -> bool {
    let headings = || row.cells().skip_while(|cell| cell.is_empty());
    let count_after = |prefix: &str| {
        count_up(
            headings().map(|cell| cell.strip_prefix(prefix).unwrap_or("").trim_end_matches(']')),
        )
    };
    ["V", "X", "[,", "Column"].into_iter().any(count_after)
        || headings().next() == Some("0") && count_after("")
}

/// Whether the labels count up from 0 or from 1.
pub(crate) fn count_up<'a>(labels: impl Iterator<Item = &'a str>) -> bool {
    let mut labels = labels.map(|label| label.parse::<u64>().ok());
    labels.next().flatten().is_some_and(|first| {
        first <= 1 && labels.zip(first + 1..).all(|(label, next)| label == Some(next))
    })
}
