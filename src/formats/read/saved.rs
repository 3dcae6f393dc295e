//! CSV exactly as Relayline saves it. Nothing has to be guessed here, so a name may hold anything:
//! what looks like a comment, a link or further rows, and any control character.

use std::borrow::Cow;

use super::{
    Contents, ReadOptions,
    account::{Remark, Spot},
    guard::{guarded, unguarded},
    sample::Sample,
    table::rows::{is_numbered, until_closing_quote},
};
use crate::model::{
    decimal::Decimal,
    instance::{Instance, trim},
};

pub(super) const HEADER: &str = "name,position,range";
/// The agents follow the header, the source and the target.
const FIRST_LINE: u64 = 4;

/// `None` if the file differs from that form in any way. It is then read as any other table.
pub(super) fn read(bytes: &[u8], options: &ReadOptions) -> Option<Contents> {
    let body = bytes.strip_prefix(HEADER.as_bytes())?;
    let body = str::from_utf8(body).ok().filter(|_| bytes.len() <= Instance::MAX_FILE_BYTES)?;
    // Git on Windows changes every line ending.
    let body: Cow<_> =
        if body.starts_with('\r') { body.replace("\r\n", "\n").into() } else { body.into() };
    let (source, rest) = body.strip_prefix("\nsource,")?.split_once(",\ntarget,")?;
    let (target, mut rest) = rest.split_once(",\n")?;
    let mut contents = Contents::new(options);
    contents.source = Some(Decimal::of_bare(source)?);
    contents.target = Some(Decimal::of_bare(target)?);
    let has_numbered_names = rest.lines().all(is_numbered);
    contents.reserve(rest);
    let mut line = FIRST_LINE;
    while !rest.is_empty() {
        let (cell, numbers) = first_cell(rest)?;
        let (numbers, next) = split_at_byte(numbers, b'\n')?;
        let (position, range) = split_at_byte(numbers, b',')?;
        let name = unguarded(&cell);
        if name.is_empty() || trim(name).len() < name.len() || guarded(name).len() != cell.len() {
            return None;
        }
        let (spot, row) = (Spot::Row(line), &rest[..rest.len() - next.len()]);
        // Only a quoted cell can hold a line break.
        let breaks = if row.starts_with('"') { cell.matches('\n').count() } else { 0 };
        let agent = (Some(name.into()), Decimal::of_bare(position)?, Decimal::of_bare(range)?);
        let cells = || vec![name, position, range];
        if line == FIRST_LINE {
            contents.sample = Sample::new(&Vec::from_iter(HEADER.split(',')), [(spot, cells())]);
        }
        (line, rest) = (line + 1 + breaks as u64, next);
        if !contents.admits(spot, cells) {
            continue;
        } else if breaks > 0 {
            contents.remarks.add(spot, &cell, Remark::Joined);
        } else if row.starts_with('#') && !has_numbered_names {
            contents.remarks.add(spot, row, Remark::MaybeComment);
        }
        contents.add_agent(spot, agent).ok()?;
    }
    contents.check_rows().ok()?;
    Some(contents)
}

/// The cell, and what follows its comma.
fn first_cell(row: &str) -> Option<(Cow<'_, str>, &str)> {
    if let Some((inside, after)) = row.strip_prefix('"').map(until_closing_quote) {
        return Some((inside.replace("\"\"", "\"").into(), after?.strip_prefix(',')?));
    }
    let (cell, rest) =
        row.split_at(row.bytes().position(|byte| matches!(byte, b',' | b'"' | b'\n' | b'\r'))?);
    Some((cell.into(), rest.strip_prefix(',')?))
}

/// As `split_once`, which takes longer to set up than so short a search takes.
fn split_at_byte(text: &str, sign: u8) -> Option<(&str, &str)> {
    let index = text.bytes().position(|byte| byte == sign)?;
    Some((&text[..index], &text[index + 1..]))
}
