//! Reading the file or link that a command names. An `Err` is a sentence about bad input.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use relayline::{Error, Instance, ReadOptions, Reading};

use crate::{
    args::{Input, Mark},
    print::printable,
};

/// The instance lasts as long as the program, which spares freeing each of its names.
pub fn read_instance(input: &Input) -> Result<&'static Instance, String> {
    let options = ReadOptions::default()
        .source(input.source.as_deref())
        .target(input.target.as_deref())
        .columns(input.columns.as_deref())
        .leave_out(&input.leave_out)
        .decimal_mark(input.decimal_mark.map(|mark| match mark {
            Mark::Point => '.',
            Mark::Comma => ',',
        }));
    let Reading { instance, guess, columns, mut warnings, doubted_rows, .. } =
        read(&input.file, |bytes| Reading::new(bytes, options))?;
    let guess =
        guess.map(|guess| format!("{guess} Confirm or change that with --columns {columns}"));
    // The warnings about these rows come first.
    if let Some(last) = warnings[..doubted_rows.len()].last_mut() {
        let rows: Vec<_> =
            input.leave_out.iter().chain(&doubted_rows).map(u64::to_string).collect();
        *last += &format!(" If that is wrong, use --leave-out {}", rows.join(","));
    }
    for warning in guess.into_iter().chain(warnings) {
        eprintln!("relayline: {}", printable(&format!("{}: {warning}", name_of(&input.file))));
    }
    Ok(Box::leak(instance.into()))
}

pub fn read<T>(file: &Path, parse: impl FnOnce(&[u8]) -> Result<T, Error>) -> Result<T, String> {
    let name = name_of(file);
    let bytes = load(file).map_err(|error| format!("{name}: {error}"))?;
    parse(&bytes).map_err(|error| {
        let advice = if error.is_missing_target() {
            " Give one with --target."
        } else if error.needs_decimal_mark() {
            " Say --decimal-mark point for the first, or --decimal-mark comma for the second."
        } else if error.needs_columns() {
            " You can also say which column is which, as in --columns name,position,range."
        } else {
            ""
        };
        format!("{name}: {error}{advice}")
    })
}

fn load(file: &Path) -> io::Result<Vec<u8>> {
    // One byte past the limit is enough to refuse a file.
    const MOST: u64 = Instance::MAX_FILE_BYTES as u64 + 1;
    let source: Box<dyn Read> = match as_link(file) {
        Some(link) => Box::new(link.as_bytes()),
        None if file.as_os_str() == "-" => Box::new(io::stdin()),
        None => Box::new(File::open(file)?),
    };
    let mut bytes = Vec::with_capacity(file.metadata().map_or(0, |it| it.len().min(MOST)) as usize);
    source.take(MOST).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn name_of(file: &Path) -> String {
    match as_link(file) {
        Some(_) => "the link".into(),
        None if file.as_os_str() == "-" => "standard input".into(),
        None => file.display().to_string(),
    }
}

/// The argument, if it has the signs of a link, plain or escaped, and no file has that name.
fn as_link(file: &Path) -> Option<&str> {
    let text = file.to_str()?;
    let has = |signs: &[&str]| signs.iter().any(|sign| text.contains(sign));
    let is_link = has(&["#", "&", "%23", "%2523", "agents="]) && has(&["=", "%3D", "%3d", "%253"]);
    (is_link && !file.exists()).then_some(text)
}
