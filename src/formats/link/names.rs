//! Names in links. They are escaped with `~` in place of `%`, because chat programs and browsers
//! encode and decode `%` as they please, which would free the commas inside a name.

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

pub(super) fn escape(name: &str) -> String {
    utf8_percent_encode(name, NON_ALPHANUMERIC).to_string().replace('%', "~")
}

pub(crate) fn unescape(text: &str) -> String {
    let is_escape = |rest: &str| {
        rest.as_bytes().get(..2).is_some_and(|digits| digits.iter().all(u8::is_ascii_hexdigit))
    };
    let mut parts = text.split('~');
    let mut encoded = parts.next().unwrap_or("").replace('%', "%25");
    for part in parts {
        encoded.push(if is_escape(part) { '%' } else { '~' });
        encoded += &part.replace('%', "%25");
    }
    percent_decode_str(&encoded).decode_utf8_lossy().into()
}
