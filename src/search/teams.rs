//! Agents that are all needed on their own stretch cannot help beyond it.
//!
//! Take any team of `k` agents. When one of them picks the message up, at most `k − 1` of them have
//! moved. Let each of those moves be as good as the team's best, and let every other agent carry to
//! its right end for free. If the message then gets to `p`, no member ever picks it up right of `p`.
//! So each member's right end can be moved in to where it carries from `p`, and every schedule stays
//! as it is. That holds for any team. It gains most for agents that are nearly alike.

use crate::model::line::Reach;

/// Agents form a team if their ends differ by less than their reach, halved this many times.
const LIKENESS_BITS: u32 = 4;
/// The search for a team's members ends after this many other agents.
const MOST_NON_MEMBERS: usize = 32;

/// Whether two agents belong to one team. `a` has the smaller left end.
pub(super) fn are_alike(a: &Reach, b: &Reach) -> bool {
    (b.left - a.left).max((b.right - a.right).abs()) <= (a.right - a.left) >> LIKENESS_BITS
}

/// Moves in the right ends of `reaches`, which are in the order of their left ends.
pub(super) fn shorten(reaches: &mut [Reach], source: i128) {
    // No agent before the leader gets the message further than this.
    let mut furthest = source;
    // For each agent, the leader of its team: the member with the smallest left end.
    let mut leaders = vec![None; reaches.len()];
    for leader in 0..reaches.len() {
        if leaders[leader].is_none() {
            let mut team = Vec::new();
            for other in leader..reaches.len() {
                if leaders[other].is_none() && are_alike(&reaches[leader], &reaches[other]) {
                    leaders[other] = Some(leader);
                    team.push(other);
                } else if other - leader - team.len() == MOST_NON_MEMBERS {
                    break;
                }
            }
            let right = team.iter().map(|&member| reaches[member].right).fold(i128::MIN, i128::max);
            let others = (leader..reaches.len()).filter(|&other| leaders[other] != Some(leader));
            let best = Reach { right, ..reaches[leader] };
            let p = last_pickup(best, team.len(), others.map(|other| reaches[other]), furthest);
            for member in team {
                let reach = &mut reaches[member];
                reach.right = reach.carry(p).unwrap_or(reach.right);
            }
        }
        furthest = furthest.max(reaches[leader].right);
    }
}

/// No member of a team picks the message up further right, if it comes for free to `start`. None
/// of them is better than `best`, and the `others` come in the order of their left ends.
fn last_pickup(best: Reach, size: usize, others: impl Iterator<Item = Reach>, start: i128) -> i128 {
    let mut others = others.peekable();
    let mut p = start;
    for moved in 0..size {
        if moved > 0 {
            p = best.carry(p).unwrap_or(p);
        }
        while p < best.right
            && let Some(other) = others.next_if(|other| other.left < p)
        {
            p = p.max(other.right);
        }
    }
    p
}
