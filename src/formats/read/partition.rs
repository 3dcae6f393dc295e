//! The input of a reduction: as JSON, in a link, or as lists that someone typed.

use super::{
    FileFault,
    linked::whole_link,
    list::raw::{Raw, take_fields},
    read_typed, saved, text,
};
use crate::formats::link::{self, Place};
use crate::model::{
    decimal::Decimal,
    error::{Cause, Error, Field},
    instance::MAX_AGENTS,
};
use crate::paper::reduction::{Reduction, ReductionFault};

/// One list of items or four sets, and the sum, all still as text.
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub(crate) struct Partition {
    pub lists: Vec<Vec<String>>,
    pub sum: String,
}

impl Reduction {
    /// Reads `{"sets": [A, B, C, D], "sum": S}` or `{"items": E, "sum": S}`, or a link to the
    /// page that has these fields.
    ///
    /// # Errors
    /// As for [`Reduction::from_sets`] and [`Reduction::from_items`], and a file of another form.
    pub fn read(bytes: &[u8]) -> Result<Self, Error> {
        Partition::read(bytes)?.reduce()
    }
}

impl Partition {
    pub fn read(bytes: &[u8]) -> Result<Self, Error> {
        let text = text::decode(bytes).map_err(Cause::from)?;
        Ok(if !text.starts_with(saved::HEADER) && link::is_meant(&text) {
            Self::of_link(&whole_link(&text)?.place)
        } else {
            Self::of_json(&text)
        }?)
    }

    fn of_link(place: &Place) -> Result<Self, Cause> {
        let list = |text: &str| {
            text.split([',', ' ']).filter(|item| !item.is_empty()).map(String::from).collect()
        };
        let lists = match (place.get("sets"), place.get("items")) {
            (Some(sets), _) => sets.split(';').map(list).collect(),
            (None, Some(items)) => vec![list(items)],
            (None, None) => return Err(FileFault::LinkWithoutItems.into()),
        };
        Ok(Self { lists, sum: place.get("sum").ok_or(FileFault::MissingKey("sum"))?.into() })
    }

    fn of_json<'a>(text: &'a str) -> Result<Self, Cause> {
        const KEYS: [&str; 3] = ["sets", "items", "sum"];
        let mut entries = Raw::read(text)?.entries().unwrap_or_default();
        let [sets, items, sum] = take_fields(&mut entries, KEYS, |_| None)?;
        // A list is cut a little past this limit, so its length could not be told.
        let items_of = |raw: Raw<'a>, key| match raw.list(key)? {
            items if items.len() > MAX_AGENTS => Err(Cause::from(ReductionFault::TooManyItems)),
            items => Ok(items),
        };
        let list =
            |raw, key| Ok::<_, Cause>(items_of(raw, key)?.into_iter().map(Raw::shown).collect());
        let lists: Vec<_> = match (sets, items) {
            (None, Some(items)) => vec![list(items, "items")?],
            (Some(sets), None) => match &items_of(sets, "sets")?[..] {
                sets @ [_, _, _, _] => {
                    sets.iter().map(|&set| list(set, "a set")).collect::<Result<_, _>>()?
                }
                sets => return Err(ReductionFault::SetCount(sets.len()).into()),
            },
            _ => return Err(ReductionFault::NoProblem.into()),
        };
        Ok(Self { lists, sum: sum.ok_or(FileFault::MissingKey("sum"))?.shown() })
    }

    pub fn reduce(&self) -> Result<Reduction, Error> {
        let mut lists = Vec::new();
        for list in &self.lists {
            lists.push(list.iter().map(|text| whole(text, Field::Item)).collect::<Result<_, _>>()?);
        }
        let sum = whole(&self.sum, Field::Sum)?;
        match <[_; 4]>::try_from(lists) {
            Ok(sets) => Reduction::from_sets(sets, sum),
            Err(mut lists) if lists.len() == 1 => Reduction::from_items(lists.remove(0), sum),
            Err(lists) => Err(Cause::from(ReductionFault::SetCount(lists.len())).into()),
        }
    }
}

fn whole(text: &str, field: Field) -> Result<i128, Cause> {
    match read_typed(text, || field)? {
        Decimal { units, decimals: 0 } => Ok(units),
        fraction => Err(ReductionFault::NotPositive(fraction.to_string()).into()),
    }
}
