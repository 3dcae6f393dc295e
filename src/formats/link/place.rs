//! What a link asks the page to show, apart from the instance. The page gives each field its meaning.

use std::collections::BTreeMap;

use super::{LinkFault, fields::Fields};
use crate::model::error::excerpt;

/// The page's fields, in the order in which they are written. Any other field could be a slip for
/// a part of the instance, so its reader is told of it.
pub(super) const KEYS: [&str; 24] = [
    "lesson", "view", "mode", "with", "pace", "step", "p", "sparse", "atonce", "exercise", "order",
    "hide", "present", "deck", "embed", "groups", "sum", "items", "sets", "n", "r", "trials",
    "seed", "plot",
];
/// Any other field may stand in a link for some other purpose too, so twice it is only left out.
const ONLY_ONCE: [&str; 7] = ["view", "step", "sparse", "atonce", "order", "present", "embed"];

#[derive(Default)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub(crate) struct Place(
    #[cfg_attr(feature = "wasm", tsify(type = "Partial<Record<string, string>>"))]
    BTreeMap<String, Option<String>>,
);

impl Place {
    pub(super) fn read(fields: &Fields) -> Result<Self, LinkFault> {
        let mut place = Self::default();
        for key in KEYS {
            let value = match fields.get(key) {
                Err(fault) if ONLY_ONCE.contains(&key) => return Err(fault),
                // In doubt the answers stay hidden, because that can be undone.
                Err(_) => matches!(key, "exercise" | "hide").then_some("1"),
                Ok(value) => value,
            };
            place.0.extend(value.map(|value| (key.into(), Some(value.into()))));
        }
        match place.get("step") {
            Some(step) if step.is_empty() || !step.bytes().all(|byte| byte.is_ascii_digit()) => {
                Err(LinkFault::Step(excerpt(step)))
            }
            _ => Ok(place),
        }
    }

    pub(crate) fn get(&self, key: &str) -> Option<&str> {
        self.0.get(key)?.as_deref()
    }

    pub(crate) fn to_link(&self) -> String {
        let given = KEYS.iter().filter_map(|key| Some(format!("&{key}={}", self.get(key)?)));
        format!("v=1{}", given.collect::<String>())
    }
}
