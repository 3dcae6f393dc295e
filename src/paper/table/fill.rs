//! Fills the table by equations (1)–(3), generating each column from the true entries before it.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::{Crossing, Size, Table, twice_log};
use crate::base::budget::{Budget, Limit};
use crate::model::{
    line::{Line, Reach},
    schedule::Verdict,
};
use crate::paper::{
    refine::Refinement,
    table::listing::{Column, Entry, Gap, Listing, Pointer},
};

/// A generous guess, with the entry's set.
pub(super) const BYTES_PER_ENTRY: usize = 256;

/// An earlier true entry `T[p′, A′]`, as seen from the current column.
pub(super) struct Earlier {
    pub p: i128,
    pub entry: usize,
    /// `A′ ∩ X_p`.
    pub crossing: Vec<usize>,
}

pub(super) fn fill(
    line: Line,
    refinement: &Refinement,
    most: Size,
    budget: &mut Budget,
) -> Result<Table, Limit> {
    let (s, t) = (refinement.source, line.target);
    if t - s >= most.columns as i128 {
        return Err(Limit::Columns);
    }
    let agents: Vec<_> = (0..line.agent_count())
        .filter_map(|agent| Some((agent, refinement.reach(agent)?)))
        .filter(|(_, reach)| reach.range() > 0)
        .collect();
    let crossing = |&(agent, reach): &(usize, Reach)| Crossing {
        agent,
        first: (t - reach.position()) as usize,
        last: (t - s.max(reach.left + 1)) as usize,
    };
    let mut table = Table {
        cap: twice_log(t - s).max(1),
        crossings: agents.iter().map(crossing).collect(),
        listing: Listing {
            refinement: refinement.steps(),
            columns: vec![Column { p: line.to_user(t), first: 0, count: 1, gap: None }],
            entries: vec![Entry { column: 0, set: Vec::new(), pointer: None }],
            start: None,
        },
        verdict: Verdict::Infeasible,
    };
    // Furthest first, so that a new column is appended.
    let mut earlier = vec![Earlier { p: t, entry: 0, crossing: Vec::new() }];
    for p in (s..t).rev() {
        budget.check(table.listing.entries.len() * BYTES_PER_ENTRY)?;
        let carriers: Vec<_> = agents
            .iter()
            .filter(|(_, reach)| reach.crosses(p))
            .filter_map(|&(agent, reach)| Some((agent, reach.carry(p)?.min(t))))
            .collect();
        project(line, &mut earlier, p);
        table.add_column(line, p, &carriers, &mut earlier, most.entries)?;
    }
    table.listing.start =
        table.listing.columns.last().filter(|column| column.count > 0).map(|column| column.first);
    Ok(table)
}

/// Equation (2): `{agent} ∪ (set ∩ X_p)`. A spent agent stands right of `p`, so it crosses `p`
/// exactly when it can walk past it.
pub(super) fn extended(line: Line, set: &[usize], agent: usize, p: i128) -> Vec<usize> {
    let mut set: Vec<_> = set.iter().copied().filter(|&other| line.reach(other).left < p).collect();
    set.insert(set.partition_point(|&other| other < agent), agent);
    set
}

/// Restricts the earlier sets to `X_p`. Of those that become equal only the nearest is kept: any
/// agent that reaches a further one reaches it too, and makes the same entry.
fn project(line: Line, earlier: &mut Vec<Earlier>, p: i128) {
    let mut seen = FxHashSet::default();
    earlier.reverse();
    earlier.retain_mut(|entry| {
        entry.crossing.retain(|&agent| line.reach(agent).left < p);
        seen.insert(entry.crossing.clone())
    });
    earlier.reverse();
}

impl Table {
    /// `carriers` are the agents of `X_p`, each with how far it can bring the message from `p`.
    fn add_column(
        &mut self,
        line: Line,
        p: i128,
        carriers: &[(usize, i128)],
        earlier: &mut Vec<Earlier>,
        most_entries: usize,
    ) -> Result<(), Limit> {
        let first = self.listing.entries.len();
        let mut found = BTreeMap::new();
        for from in earlier.iter().rev().filter(|from| from.crossing.len() < self.cap) {
            for agent in usable(carriers, from) {
                let set = extended(line, &from.crossing, agent, p);
                found.entry((set.len(), set)).or_insert(Pointer { agent, entry: from.entry });
                if first + found.len() > most_entries {
                    return Err(Limit::Entries);
                }
            }
        }
        let gap = found.is_empty().then(|| explain_gap(line, p, carriers, earlier));
        let column = self.listing.columns.len();
        self.listing.columns.push(Column { p: line.to_user(p), first, count: found.len(), gap });
        let entries =
            found.into_iter().map(|((_, set), to)| Entry { column, set, pointer: Some(to) });
        self.listing.entries.extend(entries);
        // Reversed, so that the smallest set is the nearest and becomes the preferred cause.
        let added = (first..self.listing.entries.len()).rev();
        earlier.extend(added.map(|entry| Earlier {
            p,
            entry,
            crossing: self.listing.entries[entry].set.clone(),
        }));
        Ok(())
    }
}

/// Equation (1), for the agents that `from` has not spent.
pub(super) fn usable(carriers: &[(usize, i128)], from: &Earlier) -> impl Iterator<Item = usize> {
    let can =
        |&&(agent, reach): &&(usize, i128)| reach >= from.p && !from.crossing.contains(&agent);
    carriers.iter().filter(can).map(|&(agent, _)| agent)
}

pub(super) fn explain_gap(
    line: Line,
    p: i128,
    carriers: &[(usize, i128)],
    earlier: &[Earlier],
) -> Gap {
    let Some(&(agent, reach)) = carriers.iter().rev().max_by_key(|&&(_, reach)| reach) else {
        let behind = line.reaches().filter(|(_, reach)| reach.position() < p && reach.advances(p));
        return Gap::NoAgent {
            behind: behind.max_by_key(|(_, reach)| reach.right).map(|(agent, _)| agent),
        };
    };
    let nearest = earlier.last().expect("the entry at the target is true").p;
    if reach < nearest {
        Gap::TooShort { agent, reach: line.to_user(reach), nearest: line.to_user(nearest) }
    } else if earlier.iter().any(|from| usable(carriers, from).next().is_some()) {
        Gap::Capped
    } else {
        Gap::Spent { agent, reach: line.to_user(reach) }
    }
}
