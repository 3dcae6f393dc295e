//! Agents that nearly tie are rounded to equals, so that the scan need not tell their subsets apart.
//!
//! An agent whose reach covers another's brings any message at least as far. Take any group of
//! agents. Give each a reach that covers all of theirs: every real order then still delivers, so if
//! none does, the line is infeasible. Or give each a reach that all of theirs cover: an order that
//! delivers then does so with the real agents too. Equal agents are interchangeable, so both
//! searches are quick. Where they disagree, some members are split off the group.

use super::{
    Tuning, cross,
    scan::{Halt, Pass, Scanner},
    sorted::{Rank, SortedAgents},
    teams::teams,
};
use crate::base::{
    budget::{Budget, Limit},
    sort::ascending,
};
use crate::model::line::Reach;

/// What the rounded lines say about the real one.
pub(super) enum Rounded {
    /// These agents deliver, in this order.
    Route(Vec<Rank>),
    NoRoute,
    Undecided,
}

/// Rounds both ways, ever fewer of each team, until that decides the line or is hard too.
pub(super) fn decide(
    sorted: &SortedAgents,
    source: i128,
    target: i128,
    tuning: Tuning,
    budget: &mut Budget,
) -> Result<Rounded, Limit> {
    let reaches = sorted.reaches();
    let teams = teams(reaches);
    // The strongest members tend to move first, and each later move doubles their lead. So they
    // are the ones to keep as they are.
    let mut kept = 0;
    while teams.iter().any(|team| team.len() > (kept + 1) * tuning.least_team) {
        let (mut better, mut worse) = (reaches.to_vec(), reaches.to_vec());
        for team in teams.iter().filter(|team| team.len() > kept + tuning.least_team) {
            let (best, worst) = extremes(reaches, &team[kept..]);
            for &member in &team[kept..] {
                (better[member], worse[member]) = (best, worst);
            }
        }
        for (rounded, is_better) in [(better, true), (worse, false)] {
            match route(&rounded, source, target, tuning, budget) {
                Ok(None) if is_better => return Ok(Rounded::NoRoute),
                Ok(None) => {}
                // An order for the better agents often works for the real ones too.
                Ok(Some(route)) => {
                    if let Some(route) = sorted.replayed(&route, source, target) {
                        return Ok(Rounded::Route(route));
                    }
                }
                Err(Halt::Hard) => return Ok(Rounded::Undecided),
                Err(Halt::Limit(limit)) => return Err(limit),
            }
        }
        kept = 2 * kept + 1;
    }
    Ok(Rounded::Undecided)
}

/// The reach that covers all of a group, and the one that they all cover.
fn extremes(reaches: &[Reach], group: &[usize]) -> (Reach, Reach) {
    let (mut best, mut worst) = (reaches[group[0]], reaches[group[0]]);
    for Reach { left, right } in group.iter().map(|&member| reaches[member]) {
        best = Reach { left: best.left.min(left), right: best.right.max(right) };
        worst = Reach { left: worst.left.max(left), right: worst.right.min(right) };
    }
    (best, worst)
}

/// A route among these reaches, by their indices.
fn route(
    reaches: &[Reach],
    source: i128,
    target: i128,
    tuning: Tuning,
    budget: &mut Budget,
) -> Result<Option<Vec<Rank>>, Halt> {
    let order = ascending(reaches.len(), |index| reaches[index].left);
    let sorted =
        SortedAgents::new(order.iter().map(|&index| reaches[index as usize]).collect(), order);
    let partial = cross(Scanner::new(&sorted, tuning, Pass::First, budget), source, target)?;
    Ok(partial.map(|partial| partial.route().map(|rank| sorted.agent(rank) as Rank).collect()))
}
