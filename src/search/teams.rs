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

/// Splits `reaches`, which are in the order of their left ends, into teams of at least one. Teams
/// and their members keep that order. The first member is the team's leader.
pub(super) fn teams(reaches: &[Reach]) -> Vec<Vec<usize>> {
    let (mut teams, mut has_team) = (Vec::new(), vec![false; reaches.len()]);
    for leader in 0..reaches.len() {
        if has_team[leader] {
            continue;
        }
        let mut team = Vec::new();
        for other in leader..reaches.len() {
            if !has_team[other] && are_alike(&reaches[leader], &reaches[other]) {
                has_team[other] = true;
                team.push(other);
            } else if other - leader - team.len() == MOST_NON_MEMBERS {
                break;
            }
        }
        teams.push(team);
    }
    teams
}

/// Moves in the right ends of `reaches`, which are in the order of their left ends.
pub(super) fn shorten(reaches: &mut [Reach], source: i128) {
    // No agent before the leader gets the message further than `furthest`.
    let (mut furthest, mut passed) = (source, 0);
    for team in teams(reaches) {
        let leader = team[0];
        furthest =
            reaches[passed..leader].iter().map(|reach| reach.right).fold(furthest, i128::max);
        passed = leader;
        let right = team.iter().map(|&member| reaches[member].right).fold(i128::MIN, i128::max);
        let others = (leader..reaches.len()).filter(|other| team.binary_search(other).is_err());
        let best = Reach { right, ..reaches[leader] };
        let p = last_pickup(best, team.len(), others.map(|other| reaches[other]), furthest);
        for member in team {
            let reach = &mut reaches[member];
            reach.right = reach.carry(p).unwrap_or(reach.right);
        }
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
