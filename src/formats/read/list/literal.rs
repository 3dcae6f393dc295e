//! Lists as Python and numpy write them, turned into JSON. Nothing is evaluated.

use super::{dtype::with_field_names, raw::Raw};
use crate::formats::read::{
    FileFault,
    account::{Remark, Remarks, Spot},
    numerals::{is_number, read_typed},
    vocabulary::End,
};
use crate::model::error::{Cause, Field, excerpt};

const DEEPEST: usize = 16;
/// Calls that only wrap their first argument, such as `np.array(…)` and `np.int64(1)`.
const WRAPPERS: [&str; 10] =
    ["array", "asarray", "tensor", "list", "tuple", "DataFrame", "Decimal", "int", "float", "str_"];

/// Whether the text has a list within a list where a table would have its first row.
pub(crate) fn is_meant(text: &str) -> bool {
    let mut parser = Parser::new(text);
    loop {
        parser.skip_blanks();
        let is_assigned = parser.keyword().is_some();
        let word = parser.word();
        if !is_assigned || word.is_empty() || parser.rest.starts_with('(') {
            let inner = parser.rest.strip_prefix(['[', '(', '{']).map(str::trim_start);
            return inner.is_some_and(|inner| inner.starts_with(['[', '(', '{', '\'']));
        }
    }
}

/// The text may also be several agents in a row, or assignments such as `t = 4` and `agents = […]`.
pub(crate) fn to_json(text: &str) -> Result<(String, Remarks), Cause> {
    let mut parser = Parser::new(text);
    let (mut assigned, mut bare) = (Vec::new(), Vec::new());
    while !{
        parser.skip_blanks();
        parser.rest.is_empty()
    } {
        match parser.keyword() {
            Some(key) => assigned.push((key, parser.value(0)?)),
            None => {
                let before = parser.rest;
                let value = parser.value(0)?;
                if (Raw { text: &value }).is_scalar() {
                    parser.rest = before;
                    return Err(parser.fault());
                }
                bare.push(value);
            }
        }
        let _ = parser.take(",") || parser.take(";");
    }
    let mut lists = assigned.iter_mut().filter(|(_, value)| !Raw { text: value }.is_scalar());
    match (lists.next(), lists.next(), bare.len()) {
        (None, _, 0) => return Err(parser.fault()),
        // The only list holds the agents, whatever it is called.
        (Some((key, _)), None, 0) if End::named(key).is_none() => *key = "agents",
        _ => {}
    }
    let is_one_agent = |list: &str| {
        Raw { text: list }
            .items()
            .is_some_and(|items| items.first().is_some_and(|it| it.is_scalar()))
    };
    let whole = match &bare[..] {
        [] => None,
        [only] if !is_one_agent(only) => Some(only.clone()),
        _ => Some(format!("[{}]", bare.join(","))),
    };
    let json = match (whole, &assigned[..]) {
        (Some(whole), []) => whole,
        (None, [(_, only)]) if only.starts_with('{') => only.clone(),
        (whole, _) => {
            let entries = assigned.into_iter().chain(whole.map(|list| ("agents", list)));
            object(entries.map(|(key, value)| format!("{}:{value}", quoted(key))).collect())
        }
    };
    Ok((json, parser.remarks))
}

pub(crate) fn quoted(text: &str) -> String {
    serde_json::to_string(text).expect("every text has a JSON form")
}

/// Python's `1.` and `1_000` are numbers, though not in JSON. In quotes they would pass for names.
fn number_or_text(word: &str) -> String {
    let bare = word.replace('_', "");
    if !is_number(&bare) {
        quoted(word)
    } else if Raw::read(&bare).is_ok() {
        bare
    } else {
        read_typed(&bare, || Field::Item).map_or_else(|_| quoted(&bare), |it| it.to_string())
    }
}

pub(crate) fn object(entries: Vec<String>) -> String {
    format!("{{{}}}", entries.join(","))
}

struct Parser<'a> {
    rest: &'a str,
    /// Of the start of `rest`, from 1.
    line: u64,
    remarks: Remarks,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1, remarks: Remarks::default() }
    }

    fn fault(&self) -> Cause {
        match self.rest.lines().next() {
            Some(line) if line.starts_with("...") => {
                Spot::Row(self.line).locate(FileFault::Shortened)
            }
            Some(line) => Spot::Row(self.line).locate(FileFault::Literal(excerpt(line))),
            None => FileFault::OpenBracket.into(),
        }
    }

    fn advance(&mut self, length: usize) -> &'a str {
        let (passed, rest) = self.rest.split_at(length);
        self.line += passed.bytes().filter(|&byte| byte == b'\n').count() as u64;
        self.rest = rest;
        passed
    }

    fn skip_blanks(&mut self) {
        loop {
            self.advance(self.rest.len() - self.rest.trim_start().len());
            let is_import = self.rest.starts_with("import ");
            if !is_import && !self.rest.starts_with('#') && !self.rest.starts_with("//") {
                return;
            }
            let comment = self.advance(self.rest.find('\n').unwrap_or(self.rest.len()));
            if !is_import {
                self.remarks.add(Spot::Row(self.line), comment, Remark::Comment);
            }
        }
    }

    fn take(&mut self, token: &str) -> bool {
        self.skip_blanks();
        self.rest.starts_with(token) && !self.advance(token.len()).is_empty()
    }

    /// A name or a number.
    fn word(&mut self) -> &'a str {
        self.skip_blanks();
        let is_end = |letter: char| letter.is_whitespace() || "[](){},;:=#'\"".contains(letter);
        self.advance(self.rest.find(is_end).unwrap_or(self.rest.len()))
    }

    /// The name in `name =`, if that comes next.
    fn keyword(&mut self) -> Option<&'a str> {
        let length = self.rest.find(|letter: char| !letter.is_alphanumeric() && letter != '_')?;
        let after =
            self.rest[length..].trim_start_matches(' ').strip_prefix('=').filter(|_| length > 0)?;
        Some(&self.advance(self.rest.len() - after.len())[..length])
    }

    fn value(&mut self, depth: usize) -> Result<String, Cause> {
        self.skip_blanks();
        match self.rest.chars().next() {
            _ if depth > DEEPEST || self.rest.starts_with("...") => Err(self.fault()),
            Some(quote @ ('"' | '\'')) => self.string(quote),
            Some(open @ ('[' | '(')) => {
                let close = if open == '[' { "]" } else { ")" };
                Ok(format!(
                    "[{}]",
                    self.sequence(close, &mut |parser| parser.value(depth + 1))?.join(",")
                ))
            }
            Some('{') => Ok(object(self.sequence("}", &mut |parser| {
                let key = parser.value(depth + 1)?;
                if !(Raw { text: &key }.is_scalar() && parser.take(":")) {
                    return Err(parser.fault());
                }
                let key = if key.starts_with('"') { key } else { quoted(&key) };
                Ok(format!("{key}:{}", parser.value(depth + 1)?))
            })?)),
            _ => match self.word() {
                "" => Err(self.fault()),
                name if self.rest.starts_with('(') => self.call(name, depth),
                "None" | "null" => Ok("null".into()),
                word => Ok(number_or_text(word)),
            },
        }
    }

    /// The items between the bracket that comes next and `close`. Commas stand between all of
    /// them, or between none, as numpy prints them.
    fn sequence(
        &mut self,
        close: &str,
        item: &mut impl FnMut(&mut Self) -> Result<String, Cause>,
    ) -> Result<Vec<String>, Cause> {
        self.advance(1);
        let (mut items, mut has_commas) = (Vec::new(), None);
        while !self.take(close) {
            items.push(item(self)?);
            let is_apart = self.rest.starts_with(char::is_whitespace);
            let has_comma = self.take(",");
            self.skip_blanks();
            if !self.rest.starts_with(close)
                && (*has_commas.get_or_insert(has_comma) != has_comma || !has_comma && !is_apart)
            {
                return Err(self.fault());
            }
        }
        Ok(items)
    }

    /// A wrapper's content, or an object for a call such as `Agent(position=1, range=2)`.
    fn call(&mut self, name: &str, depth: usize) -> Result<String, Cause> {
        let (start, line) = (self.rest, self.line);
        let (mut positional, mut dtype) = (Vec::new(), None);
        let mut entries = self.sequence(")", &mut |parser| {
            Ok(match parser.keyword() {
                Some("dtype") => {
                    dtype = Some(parser.value(depth + 1)?);
                    String::new()
                }
                Some(key) => format!("{}:{}", quoted(key), parser.value(depth + 1)?),
                None => parser
                    .value(depth + 1)
                    .map(|value| positional.push(value))
                    .map(|()| String::new())?,
            })
        })?;
        entries.retain(|entry| !entry.is_empty());
        let bare_name = name.rsplit('.').next().unwrap_or(name).trim_end_matches(char::is_numeric);
        match (positional.pop(), positional.is_empty(), entries.is_empty()) {
            (None, ..) => Ok(object(entries)),
            (Some(content), true, true) if WRAPPERS.contains(&bare_name) => Ok(match bare_name {
                "Decimal" => number_or_text(&Raw { text: &content }.shown()),
                _ => dtype.and_then(|it| with_field_names(&content, &it)).unwrap_or(content),
            }),
            _ => {
                (self.rest, self.line) = (start, line);
                Err(self.fault())
            }
        }
    }

    fn string(&mut self, quote: char) -> Result<String, Cause> {
        let mut json = String::from('"');
        let mut letters =
            self.rest.char_indices().skip(1).take_while(|&(_, letter)| letter != '\n');
        while let Some((index, letter)) = letters.next() {
            match letter {
                _ if letter == quote => {
                    json.push('"');
                    Raw::read(&json).map_err(|_| self.fault())?;
                    self.advance(index + 1);
                    return Ok(json);
                }
                '"' => json += "\\\"",
                '\t' => json += "\\t",
                '\\' => match letters.next() {
                    Some((_, '\'')) => json.push('\''),
                    Some((_, 'x')) => json += "\\u00",
                    escaped => {
                        json.extend(escaped.into_iter().flat_map(|(_, letter)| ['\\', letter]))
                    }
                },
                _ => json.push(letter),
            }
        }
        Err(self.fault())
    }
}
