//! The reason for a no: a stretch that cannot be crossed even with every agent unspent.

use super::ends::{Furthest, earliest};
use crate::base::budget::{Budget, Limit};
use crate::model::{instance::Instance, line::Line};
use crate::paper::refine::Refinement;
use crate::search::Search;

/// A stretch that no order gets the message across, whatever happens elsewhere.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bottleneck {
    /// The nearest point on the side of the source from which no order gets the message to `to`.
    pub from: i128,
    /// One unit past the furthest point that the message can reach.
    pub to: i128,
    /// The agents that can move the message between the two, in the instance's order.
    pub agents: Vec<usize>,
}

/// Finds the bottleneck nearest to the source. There is none if the instance is feasible.
///
/// ```
/// use relayline::{Budget, Instance, bottleneck};
///
/// let instance = Instance::from_link("t=9&agents=0:4,6:3")?;
/// let found = bottleneck(&instance, &mut Budget::default())?.unwrap();
/// assert_eq!((found.from, found.to, found.agents), (4, 6, vec![1]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The limit that was reached first.
pub fn bottleneck(instance: &Instance, budget: &mut Budget) -> Result<Option<Bottleneck>, Limit> {
    budget.check(0)?;
    let line = Line::of(instance);
    let search = Search::new(line);
    // The message gets to the refined source for free, so the agents behind that cannot matter.
    let source = Refinement::of(line).source;
    let to = Furthest::seek(&search, source, line.target, line.target + 1, budget).proven()? + 1;
    if to > line.target {
        return Ok(None);
    }
    let from = earliest(&search, source, to, budget)? - 1;
    let helpers = line.reaches().filter(|(_, reach)| reach.helps_between(from, to));
    let agents = helpers.map(|(agent, _)| agent).collect();
    Ok(Some(Bottleneck { from: line.to_user(from), to: line.to_user(to), agents }))
}

/// What comes of letting one agent go first in a bottleneck.
#[cfg(any(feature = "wasm", test))]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
pub(crate) struct BottleneckStart {
    pub agent: usize,
    /// How far it carries the message.
    pub reach: i128,
    /// How far all the other agents can bring it from there, unless the budget ran out.
    pub others_reach: Option<i128>,
}

#[cfg(any(feature = "wasm", test))]
impl Bottleneck {
    /// Follows up the first `most` agents that can move a message at `from`, and counts them all.
    pub(crate) fn starts(
        &self,
        instance: &Instance,
        most: usize,
        budget: &mut Budget,
    ) -> (Vec<BottleneckStart>, usize) {
        let line = Line::of(instance);
        let (from, to) = (line.to_line(self.from), line.to_line(self.to));
        let search = Search::new(line);
        let (mut starts, mut count) = (Vec::new(), 0);
        for &agent in &self.agents {
            let Some(p) = line.reach(agent).carry(from).filter(|&p| p > from) else { continue };
            count += 1;
            if count <= most {
                let others =
                    search.among(&|(other, reach)| other != agent && reach.helps_between(p, to));
                let furthest = Furthest::seek(&others, p, to - 1, to, budget).proven();
                let others_reach = furthest.ok().map(|point| line.to_user(point));
                starts.push(BottleneckStart { agent, reach: line.to_user(p), others_reach });
            }
        }
        (starts, count)
    }
}
