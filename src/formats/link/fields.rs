//! From a link as it arrives to its fields. Mail and course pages escape a link, often twice, and
//! the sentence around it leaves punctuation on its end.

use percent_encoding::percent_decode_str;

use super::LinkFault;

/// No real link has been escaped more often, and each layer costs a pass over the text.
const MOST_LAYERS: usize = 8;

/// What ends a sentence, a quotation or a piece of Markdown.
const STOPS: &str =
    ".,;:!?…*_`/\\|#'\"’”»›“«。、，；：！？\u{200B}\u{200E}\u{200F}\u{2060}\u{FEFF}";
const BRACKETS: [(char, char); 7] =
    [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>'), ('（', '）'), ('「', '」'), ('【', '】')];

/// The ways in which HTML, JSON and Markdown write the signs that links use.
const ESCAPES: [(&str, &str); 12] = [
    ("&amp;", "&"),
    ("&amp%3B", "&"),
    ("&amp%3b", "&"),
    ("&AMP;", "&"),
    ("&equals;", "="),
    ("&colon;", ":"),
    ("&comma;", ","),
    ("&gt;", ">"),
    ("&quot;", "\""),
    ("\\u0026", "&"),
    ("\\u003d", "="),
    ("\\&", "&"),
];

#[derive(Clone, PartialEq)]
pub(super) struct Fields {
    /// Keys in lower case, and values without escapes, in the link's order.
    list: Vec<(String, String)>,
    /// Whether the last sign is a name's own: its author escaped it, and no browser would have.
    ends_on_purpose: bool,
}

impl Fields {
    /// `link` is a whole URL or just its fragment.
    pub fn of(link: &str) -> Self {
        let field = |part: &str| {
            let (key, value) = part.split_once('=').unwrap_or((part, ""));
            (peel(key, percent_decoded).trim().to_lowercase(), value_of(value))
        };
        let fragment = fragment(link);
        let list: Vec<_> = fragment.split('&').filter(|part| !part.is_empty()).map(field).collect();
        let ends_in_name = list.last().is_some_and(|(key, value)| {
            key == "agents"
                && value.split(',').next_back().is_some_and(|last| last.matches(':').count() > 1)
        });
        let escape = fragment.rsplit_once('%').map_or("", |(_, digits)| digits);
        let is_chosen = u8::from_str_radix(escape, 16)
            .is_ok_and(|sign| sign.is_ascii_punctuation() && !b"\"<>`".contains(&sign));
        Self { list, ends_on_purpose: ends_in_name && is_chosen }
    }

    /// The same fields without the punctuation that ends the last one.
    pub fn trimmed(&self) -> Self {
        let mut fields = self.clone();
        if let Some((key, value)) = fields.list.last_mut().filter(|_| !self.ends_on_purpose) {
            let last = if value.is_empty() { key } else { value };
            last.truncate(without_punctuation(last).len());
        }
        fields.list.retain(|(key, value)| !key.is_empty() || !value.is_empty());
        fields
    }

    pub fn get(&self, key: &str) -> Result<Option<&str>, LinkFault> {
        let mut values = self.iter().filter(|&(name, _)| name == key).map(|(_, value)| value);
        match (values.next(), values.next()) {
            (_, Some(_)) => Err(LinkFault::Repeats(key.into())),
            (value, None) => Ok(value),
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.list.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }
}

/// What follows `#`, with plain `&` and `=` between its fields.
fn fragment(link: &str) -> String {
    let plain = peel(link, |link| {
        let link = without_markup(link)?;
        let (address, fragment) = link.split_once('#').unwrap_or(("", &link));
        // A mail filter's address holds the real one as the value of one of its own fields.
        let is_inner = |part: &&str| address.is_empty() && part.contains("%23");
        let inner = fragment.split_once('?').and_then(|(_, query)| query.split('&').find(is_inner));
        // Where the separators are plain, an escaped one belongs to a name.
        let is_escaped = !(fragment.contains('=') && fragment.contains('&'));
        match inner.or(is_escaped.then_some(fragment)).and_then(percent_decoded) {
            Some(decoded) if address.is_empty() => Some(decoded),
            Some(decoded) => Some(format!("#{decoded}")),
            None => Some(link),
        }
    });
    let fragment = plain.split_once('#').map_or(plain.as_str(), |(_, fragment)| fragment);
    // Markdown's `[link](link)` may have been taken for one link, and trackers append a query.
    let end = ["](", "?utm_"].iter().filter_map(|stray| fragment.find(stray)).min();
    fragment[..end.unwrap_or(fragment.len())].trim_start_matches(['#', '/', '?', '!']).into()
}

fn value_of(text: &str) -> String {
    let once = percent_decode_str(text).decode_utf8_lossy();
    peel(&once, percent_decoded).trim().into()
}

/// Takes off one layer of escapes after another, until nothing changes.
fn peel(text: &str, layer: impl Fn(&str) -> Option<String>) -> String {
    let mut text = text.to_owned();
    for _ in 0..MOST_LAYERS {
        match layer(&text) {
            Some(inner) if inner != text => text = inner,
            _ => break,
        }
    }
    text
}

fn percent_decoded(text: &str) -> Option<String> {
    percent_decode_str(text).decode_utf8().ok().map(Into::into)
}

fn without_markup(text: &str) -> Option<String> {
    let mut text = text.to_owned();
    for (escape, sign) in ESCAPES {
        if text.contains(escape) {
            text = text.replace(escape, sign);
        }
    }
    // Mail's quoted-printable form writes every `=` as `=3D`.
    if text.matches('=').count() == text.matches("=3D").count() {
        text = text.replace("=3D", "=");
    }
    let mut parts = text.split("&#");
    let first = parts.next()?.to_owned();
    Some(parts.fold(first, |plain, part| match numbered_letter(part) {
        Some((letter, rest)) => plain + letter.encode_utf8(&mut [0; 4]) + rest,
        None => plain + "&#" + part,
    }))
}

/// The letter that HTML writes as `&#38;` or `&#x26;`, from what follows `&#`, and the rest.
fn numbered_letter(text: &str) -> Option<(char, &str)> {
    let (number, rest) = text.split_once(';')?;
    let code = match number.strip_prefix(['x', 'X']) {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => number.parse(),
    };
    Some((char::from_u32(code.ok()?)?, rest))
}

/// A bracket that closes one within the text is part of a name, as in `Bo (spare)`.
fn without_punctuation(text: &str) -> &str {
    let core = text.trim_end_matches(|letter: char| {
        letter.is_whitespace()
            || STOPS.contains(letter)
            || BRACKETS.iter().any(|&(_, closer)| closer == letter)
    });
    let is_open = |&(opener, closer): &(char, char)| {
        text[core.len()..].starts_with(closer)
            && core.matches(opener).count() > core.matches(closer).count()
    };
    let kept = BRACKETS.into_iter().find(is_open).map_or(0, |(_, closer)| closer.len_utf8());
    &text[..core.len() + kept]
}
