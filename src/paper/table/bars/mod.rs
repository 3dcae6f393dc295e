//! The paper's table as bars: one for each longest stretch on which a set is true and minimal.
//!
//! Whatever extends a true set also extends each true subset of it, and gives a subset of the same
//! result. So the minimal sets of a column follow from the minimal sets before it alone.

mod antichain;
mod fill;
#[cfg(feature = "wasm")]
mod route;

#[cfg(feature = "wasm")]
pub(crate) use route::Route;

use crate::base::budget::{Budget, Limit};
use crate::model::instance::Instance;
use crate::paper::{
    refine::RefinementStep,
    table::{Table, listing::Gap},
};

/// `T[p, set]` is true for every `p` from `from` to `to`, and for no proper subset of `set`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bar {
    /// Agents in ascending order.
    pub set: Vec<usize>,
    /// The lower end.
    pub from: i128,
    /// The upper end.
    pub to: i128,
}

impl Table {
    /// The table of the refined instance as bars, in the order in which the scan finds them.
    ///
    /// The cost follows the number of bars and agents, and not the length of the line.
    ///
    /// ```
    /// use relayline::{Budget, Instance, Table};
    ///
    /// let instance = Instance::from_link("t=4000000&agents=1000000:2000000,2000000:5000000")?;
    /// let bars = Table::bars(&instance, &mut Budget::default())?;
    /// assert_eq!((&bars[1].set[..], bars[1].from, bars[1].to), (&[1][..], 500_000, 2_000_000));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The budget's limits, or more than [`Table::MAX_ENTRIES`] bars.
    pub fn bars(instance: &Instance, budget: &mut Budget) -> Result<Vec<Bar>, Limit> {
        let bar = |Stretch { set, first, last, .. }| Bar {
            set,
            from: last.min(first),
            to: last.max(first),
        };
        Ok(Bars::new(instance, Self::MAX_ENTRIES, budget)?.bars.into_iter().map(bar).collect())
    }
}

/// The bars with the reason for each, in the user's coordinates. "First" is nearer to the target.
#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Bars {
    refinement: Vec<RefinementStep>,
    /// The refined source.
    source: i128,
    /// Lemma 1's bound on the size of a set.
    cap: usize,
    bars: Vec<Stretch>,
    gaps: Vec<EmptyStretch>,
    /// For each agent that crosses any point, those points.
    crossed: Vec<Crossed>,
}

#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct Stretch {
    set: Vec<usize>,
    first: i128,
    last: i128,
    /// Each holds from its own first point until the next takes over. The bar at the target has none.
    causes: Vec<Cause>,
    end: BarEnd,
}

/// Equations (1)–(3): `agent` can bring the message to the last point of `bar`.
#[derive(Clone, Copy, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct Cause {
    first: i128,
    agent: usize,
    bar: usize,
}

/// Why a bar does not go on.
#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
enum BarEnd {
    Source,
    /// This agent of the set does not cross the next point.
    Leaves {
        agent: usize,
    },
    /// The set of this bar is a subset.
    Beaten {
        bar: usize,
    },
    /// The next point is too far back for equation (1).
    OutOfRange,
}

/// Columns without a true entry, with the reason at the first of them.
#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct EmptyStretch {
    first: i128,
    last: i128,
    gap: Gap,
}

#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct Crossed {
    agent: usize,
    first: i128,
    last: i128,
}
