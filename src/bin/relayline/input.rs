//! Reading the file that a command names. An `Err` is a sentence about bad input.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use relayline::{Error, Instance, ReadOptions};

use crate::args::Input;

pub fn read_instance(input: &Input) -> Result<Instance, String> {
    let options =
        ReadOptions::default().source(input.source.as_deref()).target(input.target.as_deref());
    read(&input.file, |bytes| Instance::read(bytes, options))
}

pub fn read<T>(file: &Path, parse: impl FnOnce(&[u8]) -> Result<T, Error>) -> Result<T, String> {
    let is_piped = file.as_os_str() == "-";
    let name = if is_piped { "standard input".into() } else { file.display().to_string() };
    let mut bytes = Vec::new();
    // One byte past the limit is enough to refuse a file.
    let mut load = |source: &mut dyn Read| {
        source.take(Instance::MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)
    };
    let loaded = if is_piped {
        load(&mut io::stdin())
    } else {
        File::open(file).and_then(|mut file| load(&mut file))
    };
    loaded.map_err(|error| format!("{name}: {error}"))?;
    parse(&bytes).map_err(|error| {
        let advice = if error.is_missing_target() { " Give one with --target." } else { "" };
        format!("{name}: {error}{advice}")
    })
}
