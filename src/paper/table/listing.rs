//! Entries laid out in columns, as the page draws them for either engine.

use crate::paper::refine::RefinementStep;

#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Listing {
    pub refinement: Vec<RefinementStep>,
    /// From the target down to the refined source.
    pub columns: Vec<Column>,
    /// Column by column.
    #[serde(serialize_with = "as_json")]
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub entries: Vec<Entry>,
    /// The entry at the source whose pointers give the schedule.
    pub start: Option<usize>,
}

#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Column {
    pub p: i128,
    /// Its entries are `first..first + count`.
    pub first: usize,
    pub count: usize,
    /// Why it has no entry.
    pub gap: Option<Gap>,
}

#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Gap {
    /// No agent crosses the point. `behind` could carry on from it, but starts nearer to the source.
    NoAgent { behind: Option<usize> },
    /// `agent` carries furthest, to `reach`, and the nearest true entry is further on.
    TooShort { agent: usize, reach: i128, nearest: i128 },
    /// Each agent that reaches a true entry, such as `agent`, is already spent there.
    Spent { agent: usize, reach: i128 },
    /// Some set could be extended, but not within Lemma 1's bound.
    Capped,
}

#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Entry {
    pub column: usize,
    /// Agents in ascending order.
    pub set: Vec<usize>,
    /// Absent only at the target.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pointer: Option<Pointer>,
}

/// `agent` carries the message from this entry to `entry`.
#[derive(Debug, Clone, Copy, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Pointer {
    pub agent: usize,
    pub entry: usize,
}

/// A long list reaches the page several times faster as JSON than as objects.
pub(crate) fn as_json<S: serde::Serializer>(
    list: &impl serde::Serialize,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(&serde_json::to_string(list).map_err(serde::ser::Error::custom)?)
}

impl Listing {
    /// The agents on the pointers from the source to the target.
    pub fn order(&self) -> Option<Vec<usize>> {
        let follow = |pointer: &Pointer| self.entries[pointer.entry].pointer;
        let route = std::iter::successors(self.entries[self.start?].pointer, follow);
        Some(route.map(|pointer| pointer.agent).collect())
    }
}
