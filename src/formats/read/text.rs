//! From bytes to text with `\n` line endings.

use std::str::Utf8Chunk;

use super::FileFault;
use crate::model::instance::Instance;

/// Bytes 0x80 to 0x9F of Windows-1252. Every other byte is its own code point.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

pub(super) fn decode(bytes: &[u8]) -> Result<String, FileFault> {
    let text = match bytes {
        _ if bytes.len() > Instance::MAX_FILE_BYTES => return Err(FileFault::TooLarge),
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => return Err(FileFault::Workbook),
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ if bytes.contains(&0) => utf16(bytes, byte_order(bytes)?)?,
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => {
            str::from_utf8(rest).map_or_else(|_| legacy(rest), Into::into)
        }
    };
    // Old DOS programs end a file with Ctrl+Z.
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\u{1A}');
    let text = without_fence(text).unwrap_or(text);
    if text.contains('\0') {
        Err(FileFault::NotText)
    } else if text.trim().is_empty() {
        Err(FileFault::Empty)
    } else {
        Ok(if text.contains('\r') {
            text.replace("\r\n", "\n").replace('\r', "\n")
        } else {
            text.into()
        })
    }
}

/// Text that was copied from a chat or a README may still be in its Markdown fence.
fn without_fence(text: &str) -> Option<&str> {
    let inside = text.trim().strip_prefix("```")?.strip_suffix("```")?;
    Some(&inside[inside.find(['\r', '\n'])?..])
}

/// Without a mark, the order in which UTF-16 has more digits and separators is the right one.
fn byte_order(bytes: &[u8]) -> Result<fn([u8; 2]) -> u16, FileFault> {
    let count = |low: usize| {
        // Not the zero, which is an ideographic space in the other order.
        let is_plain =
            |pair: &&[u8; 2]| pair[1 - low] == 0 && b"123456789,;\t\r\n ".contains(&pair[low]);
        bytes.as_chunks().0.iter().filter(is_plain).count()
    };
    match (count(0), count(1)) {
        // One stray zero in other text is not enough.
        (little, big) if little + big < 2 && !bytes.iter().take(2).any(|&byte| byte == 0) => {
            Err(FileFault::NotText)
        }
        (little, big) if little > big || little == big && bytes[0] != 0 => Ok(u16::from_le_bytes),
        _ => Ok(u16::from_be_bytes),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, FileFault> {
    let (pairs, []) = bytes.as_chunks() else { return Err(FileFault::NotText) };
    char::decode_utf16(pairs.iter().copied().map(unit))
        .collect::<Result<_, _>>()
        .or(Err(FileFault::NotText))
}

/// Code pages cannot be told apart, but they agree on digits and separators. Only names can suffer.
fn legacy(bytes: &[u8]) -> String {
    let special: Vec<_> = WINDOWS_1252.chars().collect();
    let letter = |&byte: &u8| {
        special.get(usize::from(byte.wrapping_sub(0x80))).map_or(byte.into(), |&letter| letter)
    };
    let count = |measure: fn(Utf8Chunk) -> usize| bytes.utf8_chunks().map(measure).sum::<usize>();
    let accented = count(|chunk| chunk.valid().chars().filter(|letter| !letter.is_ascii()).count());
    if accented <= count(|chunk| chunk.invalid().len()) {
        return bytes.iter().map(letter).collect();
    }
    // This is UTF-8 with a few stray bytes.
    bytes
        .utf8_chunks()
        .flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(letter)))
        .collect()
}
