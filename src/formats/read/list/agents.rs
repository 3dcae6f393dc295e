//! The agents in JSON, which come row by row or column by column.

use std::iter;

use super::raw::{Entries, Raw};
use crate::formats::read::{
    Contents, FileFault,
    account::{Remark, Spot},
    columns::{Columns, SKIP},
    doubt::Doubt,
    numerals::{has_digits, is_number, read_alone},
    sample::Sample,
    vocabulary::{End, Role},
};
use crate::model::{
    decimal::Decimal,
    error::{Cause, Field, excerpt},
    instance::{check_count, label},
};

pub(super) struct Agents<'a> {
    contents: &'a mut Contents,
    listed: Option<&'a Columns>,
    /// The keys of the last object and what they mean. The next one mostly has the same.
    known: Option<(Vec<String>, Columns)>,
}

impl<'a> Agents<'a> {
    pub fn new(contents: &'a mut Contents, listed: Option<&'a Columns>) -> Self {
        Self { contents, listed, known: None }
    }

    /// Each item comes with the name under which it stands, if any.
    pub fn add_rows(&mut self, items: Vec<(Option<String>, Raw)>) -> Result<(), Cause> {
        // Two of the items may be the ends of the line.
        check_count(items.len().saturating_sub(2))?;
        check_count(items.iter().filter(|(_, item)| item.text.starts_with('{')).count())?;
        let is_agent = |item: &Raw| {
            item.cells().is_some() && item.items().is_none_or(|it| end_in(&it).is_none())
        };
        let agents = || (0..).zip(&items).filter(|(_, (_, item))| is_agent(item));
        let first = agents().next().and_then(|(_, (_, item))| item.entries());
        let keys: Vec<_> = first.into_iter().flatten().map(|(key, _)| key).collect();
        let rows = agents().map(|(index, &(_, item))| (Spot::Item(index), cells_of(item, &keys)));
        self.contents.sample = Sample::new(&keys, rows);

        for (index, (name, item)) in items.into_iter().enumerate() {
            let spot = Spot::Item(index);
            if !self.contents.admits(spot, || cells_of(item, &keys)) {
                continue;
            }
            match item.entries() {
                Some(entries) => self.add_object(spot, name, entries, &keys),
                None => self.add_list(spot, name, item),
            }
            .map_err(|cause| spot.locate(cause))?;
        }
        Ok(())
    }

    fn add_object(
        &mut self,
        spot: Spot,
        name: Option<String>,
        mut entries: Entries,
        first_keys: &[String],
    ) -> Result<(), Cause> {
        // Keys may come in any order, so the user's list goes by the first agent's.
        entries.retain(|(_, value)| !value.is_null());
        let own = || entries.iter().map(|(key, _)| key);
        let (keys, columns) = match self.known.take() {
            Some(known) if self.listed.is_some() || own().eq(&known.0) => known,
            _ => {
                let keys = if self.listed.is_some() {
                    first_keys.to_vec()
                } else {
                    own().cloned().collect()
                };
                let columns = self.columns_of(&keys)?;
                (keys, columns)
            }
        };
        if self.contents.agents.is_empty() {
            // The sample also has the keys whose value is null here.
            let held = |key: &String| keys.iter().position(|it| it == key);
            let list = columns.list();
            self.contents.sample.columns = first_keys
                .iter()
                .map(|key| held(key).map_or(SKIP, |column| list[column]))
                .collect();
        }
        // An agent may have further properties. Only a nested one could hold agents.
        for (key, value) in entries.iter().filter(|_| self.listed.is_none()) {
            if !value.is_scalar() && has_digits(value.text) {
                self.contents.remarks.add(
                    Spot::Key,
                    &format!("{key}: {}", value.text),
                    Remark::OtherKey,
                );
            }
        }
        let cell = |column: usize| {
            let entry = entries.iter().find(|(key, _)| *key == keys[column]);
            entry.map_or(Raw::NULL, |&(_, value)| value)
        };
        self.add_record(spot, name, &columns, cell)?;
        self.known = Some((keys, columns));
        Ok(())
    }

    fn add_list(&mut self, spot: Spot, name: Option<String>, item: Raw) -> Result<(), Cause> {
        let cells = item.items().unwrap_or_default();
        if let Some((end, value)) = end_in(&cells) {
            return self
                .contents
                .set_end(end, number(value, self.contents.decimal_mark, || end.field())?);
        }
        let is_word = |raw: Raw| raw.scalar().is_some_and(|text| !is_number(&text));
        if self.listed.is_none() {
            self.contents.doubt.get_or_insert(Doubt::Unnamed);
        }
        let columns = match (self.listed, &cells[..]) {
            (Some(listed), [_, ..]) => listed.check_count(cells.len()).map(|()| listed.clone())?,
            (_, [_, _]) => Columns::plain(None, 0),
            (_, &[position, _, name]) if is_word(name) && !is_word(position) => {
                Columns { count: 3, ..Columns::plain(Some(2), 0) }
            }
            // Three numbers might be three positions, so a name must be in quotes.
            (_, [name, _, _]) if name.text.starts_with('"') => Columns::plain(Some(0), 1),
            _ => return Err(FileFault::NotAnAgent(excerpt(item.text)).into()),
        };
        if self.contents.agents.is_empty() {
            self.contents.sample.read_as(&columns);
        }
        self.add_record(spot, name, &columns, |column| cells[column])?;
        if let Some((Some(name), ..)) = self.contents.agents.last()
            && End::called(name).is_some()
        {
            self.contents.remarks.add(spot, item.text, Remark::MaybeEnd);
        }
        Ok(())
    }

    pub fn add_columns(&mut self, table: Entries) -> Result<(), Cause> {
        let (keys, table): (Vec<_>, Vec<_>) = table
            .into_iter()
            .map(|(key, column)| (key, column.cells().unwrap_or_default()))
            .unzip();
        let cell = |row: usize, column: usize| table[column].get(row).map_or(Raw::NULL, |it| it.1);
        let cells = |row| (0..keys.len()).map(|column| cell(row, column).shown()).collect();
        let rows = (0..table[0].len()).map(|row| (Spot::Item(row), cells(row)));
        self.contents.sample = Sample::new(&keys, rows);
        let mut columns = self.columns_of(&keys)?;
        if self.listed.is_none() {
            let is_name = |key: &String| Role::named(key) == Some(Role::Name);
            columns.name = keys.iter().position(is_name).filter(|&name| !table[name].is_empty());
        }
        self.contents.sample.read_as(&columns);

        let labels = |column: usize| table[column].iter().map(|(label, _)| label);
        let count = table[columns.position].len();
        // A longer list was cut, so its length would be misstated below.
        table.iter().try_for_each(|column| check_count(column.len().saturating_sub(2)))?;
        let names = columns.name.map(|name| (Role::Name, name));
        for (role, column) in iter::once((Role::Range, columns.range)).chain(names) {
            if table[column].len() != count {
                return Err(FileFault::UnevenLists(table[column].len(), role.name(), count).into());
            } else if labels(column).ne(labels(columns.position)) {
                return Err(FileFault::OtherLabels(role.name()).into());
            }
        }
        let has_named_rows = labels(columns.position).any(|it| !it.is_empty() && !is_number(it));
        for (row, label) in labels(columns.position).enumerate() {
            let (spot, cell) = (Spot::Item(row), |column| cell(row, column));
            if !self.contents.admits(spot, || cells(row)) {
                continue;
            }
            let mark = self.contents.decimal_mark;
            let mut add = || {
                let name =
                    name_in(columns.name.map(cell))?.or(has_named_rows.then(|| label.clone()));
                match name
                    .as_deref()
                    .and_then(End::named)
                    .filter(|_| is_missing(cell(columns.range)))
                {
                    Some(end) => self
                        .contents
                        .set_end(end, number(cell(columns.position), mark, || end.field())?),
                    None => self.add_record(spot, name, &columns, cell),
                }
            };
            add().map_err(|cause| spot.locate(cause))?;
        }
        Ok(())
    }

    fn columns_of(&mut self, keys: &[String]) -> Result<Columns, FileFault> {
        if let Some(listed) = self.listed {
            return listed.check_count(keys.len()).map(|()| listed.clone());
        }
        let named = Columns::named(keys);
        if named.as_ref().is_err_and(|fault| !matches!(fault, FileFault::TwoUnits(..))) {
            self.contents.doubt = Some(Doubt::Unnamed);
        }
        // An agent's own "t" or "goal" is one of its further properties.
        Ok(Columns { ends: Vec::new(), ..named? })
    }

    /// `name` holds unless the record has one of its own.
    fn add_record<'b>(
        &mut self,
        spot: Spot,
        name: Option<String>,
        columns: &Columns,
        cell: impl Fn(usize) -> Raw<'b>,
    ) -> Result<(), Cause> {
        let contents = &mut *self.contents;
        let mark = contents.decimal_mark;
        for &(end, column) in columns.ends.iter().filter(|&&(_, it)| !is_missing(cell(it))) {
            contents.set_end(end, number(cell(column), mark, || end.field())?)?;
        }
        let name = name_in(columns.name.map(&cell))?.or(name);
        let label = || label(name.as_deref(), contents.agents.len());
        let position = number(cell(columns.position), mark, || Field::Position(label()))?;
        let range = number(cell(columns.range), mark, || Field::Range(label()))?;
        contents.add_agent(spot, (name, position, range))
    }
}

/// An item's values as text. Those of an object come in the order of `keys`.
fn cells_of(item: Raw, keys: &[String]) -> Vec<String> {
    let Some(entries) = item.entries() else {
        return item.items().into_iter().flatten().map(Raw::shown).collect();
    };
    let value =
        |key: &String| entries.iter().find(|entry| entry.0 == *key).map(|entry| entry.1.shown());
    keys.iter().map(|key| value(key).unwrap_or_default()).collect()
}

/// The end of the line that a list such as `["target", 4]` gives.
fn end_in<'a>(cells: &[Raw<'a>]) -> Option<(End, Raw<'a>)> {
    let (&[label, value], rest) = cells.split_first_chunk()?;
    let end = End::named(&label.scalar()?)?;
    (rest.len() < 2 && rest.iter().all(|&range| is_missing(range))).then_some((end, value))
}

fn is_missing(range: Raw) -> bool {
    matches!(range.text, "null" | "\"\"" | "\"nan\"")
}

fn name_in(raw: Option<Raw>) -> Result<Option<String>, Cause> {
    let name = raw.filter(|raw| !raw.is_null());
    let name = name.map(|raw| raw.scalar().ok_or_else(|| raw.wrong_kind("name", "text")));
    Ok(name.transpose()?.filter(|name| !name.trim().is_empty()))
}

pub(super) fn number(
    raw: Raw,
    mark: Option<char>,
    field: impl FnOnce() -> Field,
) -> Result<Decimal, Cause> {
    if raw.text.starts_with('"') {
        read_alone(&raw.shown(), mark, field)
    } else {
        Decimal::read(raw.text, field)
    }
}
