//! Finding the link in a text that holds one: a saved shortcut, a mail, or the HTML of a frame.

use super::fields::Fields;
use crate::model::decimal::is_well_formed;

/// A link shows what it is within this many bytes, so a large table is not searched.
const HEAD: usize = 4096;

/// Whether the text is a link or holds one, and is no table or JSON that merely mentions one.
pub(crate) fn is_meant(text: &str) -> bool {
    find(text).is_some()
}

pub(super) fn find(text: &str) -> Option<String> {
    let head = (0..=HEAD.min(text.len())).rev().find_map(|end| text.get(..end))?;
    if head.trim_start().trim_start_matches('[').trim_start().starts_with('{') {
        return None;
    }
    let is_gap = |letter: char| letter.is_whitespace() || "\"<>".contains(letter);
    let word = head.split(is_gap).find(|word| is_link(word))?;
    let (before, rest) = text.split_at(word.as_ptr().addr() - text.as_ptr().addr());

    let mut lines = rest.lines().peekable();
    let mut link = lines.next()?.trim_end().to_owned();
    while let Some(line) = lines.next_if(|line| continues_link(line.trim())) {
        // Mail marks a line that it has broken with `=`, if it escapes that sign elsewhere.
        if link.ends_with('=') && link.contains("=3D") {
            link.pop();
        }
        link += line.trim();
    }
    // Spaces and quotes can also stand within a link, so they end it only where no agent is lost.
    let end = if before.ends_with(['"', '<', '>']) {
        link.find(['"', '<', '>'])
    } else {
        let is_in_prose = !before.trim().is_empty();
        link.find(is_gap).filter(|&end| is_in_prose && !holds_fields(&link[end..]))
    };
    link.truncate(end.unwrap_or(link.len()));

    let is_other_input = |line: &str| is_row(line) || line.split(is_gap).any(is_link);
    (!before.lines().chain(lines).any(is_other_input)).then_some(link)
}

fn is_link(word: &str) -> bool {
    let is_address = word.contains(':') && (word.contains('#') || word.contains("%23"));
    let fields = Fields::of(word);
    let has =
        |keys: &[&str]| fields.iter().any(|(key, value)| keys.contains(&key) && !value.is_empty());
    // Alone, `t=4` is also a row of a table.
    has(&["agents", "items", "sets", "deck"])
        || (is_address || fields.iter().count() > 1) && has(&["t", "v", "c", "view", "lesson"])
}

fn continues_link(line: &str) -> bool {
    let is_number = line.bytes().all(|byte| b"0123456789.:-".contains(&byte));
    !line.is_empty() && (is_number || holds_fields(line)) && !line.contains("://") && !is_row(line)
}

fn holds_fields(text: &str) -> bool {
    text.split(' ').any(|word| word.contains('&') && word.len() > 1)
        || super::looks_like_agents(text)
}

fn is_row(line: &str) -> bool {
    line.split([',', ';', '\t', ' ', '|']).filter(|cell| is_well_formed(cell)).count() >= 2
}
