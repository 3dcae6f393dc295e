//! The linear-time verifier from the end of the paper's Section 3.

use std::mem;

use crate::model::{
    instance::Instance,
    line::{Line, Reach},
    schedule::Leg,
};

/// What happens when agents move in a given order.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verification {
    /// The legs up to the delivery or the failure. Each agent carries as far as it can.
    pub legs: Vec<Leg>,
    /// `None` if the message arrives.
    pub failure: Option<Failure>,
}

/// Why an order does not deliver.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Failure {
    /// The order names an agent that does not exist.
    NoSuchAgent {
        /// The index given.
        agent: usize,
    },
    /// The order names an agent twice.
    Repeated {
        /// That agent.
        agent: usize,
    },
    /// An agent cannot walk to the message.
    OutOfReach {
        /// That agent.
        agent: usize,
        /// Where the message lies.
        at: i128,
    },
    /// The order ends before the message arrives.
    Short {
        /// Where the message lies.
        at: i128,
    },
}

/// Checks whether the agents deliver when they move in `order`.
///
/// ```
/// use relayline::{Failure, Instance, verify};
///
/// let instance = Instance::from_link("t=4&agents=1:2,2:5")?;
/// assert_eq!(verify(&instance, &[0, 1]).failure, None);
/// assert_eq!(verify(&instance, &[1]).failure, Some(Failure::Short { at: 3 }));
/// # Ok::<(), relayline::Error>(())
/// ```
pub fn verify(instance: &Instance, order: &[usize]) -> Verification {
    let mut legs = Vec::new();
    let failure = walk(Line::of(instance), order, &mut legs).err();
    Verification { legs, failure }
}

fn walk(line: Line, order: &[usize], legs: &mut Vec<Leg>) -> Result<(), Failure> {
    let mut spent = vec![false; line.agent_count()];
    let mut p = 0;
    for &agent in order {
        let slot = spent.get_mut(agent).ok_or(Failure::NoSuchAgent { agent })?;
        if mem::replace(slot, true) {
            return Err(Failure::Repeated { agent });
        }
        if p < line.target {
            let at = line.to_user(p);
            let furthest = line.reach(agent).carry(p).ok_or(Failure::OutOfReach { agent, at })?;
            p = furthest.min(line.target);
            legs.push(Leg { agent, pickup: at, dropoff: line.to_user(p) });
        }
    }
    if p < line.target { Err(Failure::Short { at: line.to_user(p) }) } else { Ok(()) }
}

/// Whether `legs` join up from the source to the target, each with an agent of its own and within
/// that agent's range.
pub(crate) fn delivers(line: Line, legs: &[Leg]) -> bool {
    let mut spent = vec![false; line.agent_count()];
    let follow = |p, (leg, reach): (&Leg, Reach)| {
        let (pickup, dropoff) = (line.to_line(leg.pickup), line.to_line(leg.dropoff));
        let walked = (reach.position() - pickup).abs() + (dropoff - pickup).abs();
        let is_fresh = !mem::replace(&mut spent[leg.agent], true);
        (is_fresh && pickup == p && walked <= reach.range()).then_some(dropoff)
    };
    let reaches = line.reaches_of(legs.iter().map(|leg| leg.agent));
    legs.iter().zip(reaches).try_fold(0, follow) == Some(line.target)
}
