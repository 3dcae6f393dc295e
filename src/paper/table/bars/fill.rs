//! Fills the bars by equations (1)–(3), and visits only the columns where something can change.
//!
//! Say column `p` has the same minimal sets as column `p + 1`. Then none of them comes from column
//! `p + 1`, because it would be a superset of a set that is true at `p` too. Each comes from a bar
//! that has ended. So the next columns are the same again, until `X_p` changes or one of those
//! bars gets out of reach.

use std::{collections::BTreeMap, mem};

use super::{
    BarEnd, Bars, Cause, Crossed, EmptyStretch, Stretch,
    antichain::{Antichain, is_subset},
};
use crate::base::budget::{Budget, Limit};
use crate::model::{
    instance::Instance,
    line::{Line, Reach},
};
use crate::paper::{
    refine::Refinement,
    table::{
        fill::{BYTES_PER_ENTRY, Earlier, explain_gap, extended, usable},
        twice_log,
    },
};

/// A set that equations (1)–(3) make true, by the cause that lasts longest: down to `need`.
struct Found {
    agent: usize,
    bar: usize,
    need: i128,
}

/// Smallest set first.
type Column = BTreeMap<(usize, Vec<usize>), Found>;

struct Filling<'a> {
    line: Line<'a>,
    result: Bars,
    /// The entries that may still be extended, nearest last. Their `entry` is a bar.
    earlier: Vec<Earlier>,
    /// The bars that reach the latest column, by their sets.
    open: BTreeMap<Vec<usize>, usize>,
}

impl Bars {
    pub(crate) fn new(
        instance: &Instance,
        most: usize,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let line = Line::of(instance);
        let refinement = Refinement::of(line);
        let (s, t) = (refinement.source, line.target);
        let mut waiting: Vec<_> = (0..line.agent_count())
            .filter_map(|agent| Some((agent, refinement.reach(agent)?)))
            .filter(|(_, reach)| reach.range() > 0)
            .collect();
        let mut filling = Filling::new(line, &refinement, &waiting);
        waiting.sort_by_key(|(_, reach)| reach.position());

        let (mut crossing, mut p) = (Vec::new(), t - 1);
        while p >= s {
            let arrivals = waiting.partition_point(|(_, reach)| reach.position() < p);
            crossing.extend(waiting.drain(arrivals..));
            crossing.retain(|(_, reach)| reach.crosses(p));
            let carry = |&(agent, reach): &(usize, Reach)| Some((agent, reach.carry(p)?.min(t)));
            let carriers: Vec<_> = crossing.iter().filter_map(carry).collect();
            let column = filling.column(p, &carriers, budget)?;
            let changes = (column.values().map(|found| found.need - 1))
                .chain(crossing.iter().map(|(_, reach)| reach.left))
                .chain(waiting.last().map(|(_, reach)| reach.position()));
            let is_same =
                column.keys().map(|(_, set)| set).all(|set| filling.open.contains_key(set))
                    && column.len() == filling.open.len();
            let next = if is_same { changes.fold(s - 1, i128::max) } else { p - 1 };
            filling.add(column, &carriers, p, next + 1);
            if filling.result.bars.len() > most {
                return Err(Limit::Entries);
            }
            p = next;
        }
        Ok(filling.result)
    }
}

impl<'a> Filling<'a> {
    fn new(line: Line<'a>, refinement: &Refinement, agents: &[(usize, Reach)]) -> Self {
        let (s, t) = (refinement.source, line.to_user(line.target));
        let crossed = |&(agent, reach): &(usize, Reach)| Crossed {
            agent,
            first: line.to_user(reach.position()),
            last: line.to_user(s.max(reach.left + 1)),
        };
        let arrived =
            Stretch { set: Vec::new(), first: t, last: t, causes: Vec::new(), end: BarEnd::Source };
        let result = Bars {
            refinement: refinement.steps(),
            source: line.to_user(s),
            cap: twice_log(line.target - s).max(1),
            bars: vec![arrived],
            gaps: Vec::new(),
            crossed: agents.iter().map(crossed).collect(),
        };
        let earlier = vec![Earlier { p: line.target, entry: 0, crossing: Vec::new() }];
        Self { line, result, earlier, open: BTreeMap::from([(Vec::new(), 0)]) }
    }

    /// The minimal sets at `p`. `carriers` are the agents of `X_p`, with how far each gets from `p`.
    fn column(
        &mut self,
        p: i128,
        carriers: &[(usize, i128)],
        budget: &mut Budget,
    ) -> Result<Column, Limit> {
        let line = self.line;
        // An entry is of no more use once a nearer one has spent a subset of its crossing agents.
        let mut nearer = Antichain::default();
        self.earlier.reverse();
        self.earlier.retain_mut(|entry| {
            entry.crossing.retain(|&agent| line.reach(agent).left < p);
            nearer.insert(&entry.crossing)
        });
        self.earlier.reverse();

        let mut column = Column::new();
        let bytes = |column: &Column| (self.result.bars.len() + column.len()) * BYTES_PER_ENTRY;
        budget.check(bytes(&column))?;
        for from in self.earlier.iter().rev().filter(|from| from.crossing.len() < self.result.cap) {
            for agent in usable(carriers, from) {
                budget.spend(|| bytes(&column))?;
                let set = extended(line, &from.crossing, agent, p);
                let (key, need) = ((set.len(), set), line.reach(agent).need(from.p));
                if column.get(&key).is_none_or(|found| need < found.need) {
                    column.insert(key, Found { agent, bar: from.entry, need });
                }
            }
        }
        let mut smaller = Antichain::default();
        column.retain(|(_, set), _| smaller.insert(set));
        Ok(column)
    }

    /// Records that every column from `p` down to `until` is `column`.
    fn add(&mut self, column: Column, carriers: &[(usize, i128)], p: i128, until: i128) {
        let (first, last) = (self.line.to_user(p), self.line.to_user(until));
        if column.is_empty() {
            self.add_gap(carriers, p, last);
        }
        let (mut ended, bars) = (mem::take(&mut self.open), &mut self.result.bars);
        let nearest = self.earlier.len();
        for ((_, set), Found { agent, bar: cause, .. }) in column {
            let index = ended.remove(&set).unwrap_or_else(|| {
                let (set, causes) = (set.clone(), Vec::new());
                bars.push(Stretch { set, first, last, causes, end: BarEnd::Source });
                bars.len() - 1
            });
            let bar = &mut bars[index];
            bar.last = last;
            if bar.causes.last().is_none_or(|before| (before.agent, before.bar) != (agent, cause)) {
                bar.causes.push(Cause { first, agent, bar: cause });
            }
            self.earlier.push(Earlier { p: until, entry: index, crossing: set.clone() });
            self.open.insert(set, index);
        }
        // The smallest set counts as the nearest, and becomes the preferred cause.
        self.earlier[nearest..].reverse();
        for (set, index) in ended {
            let leaver = set.iter().find(|&&agent| self.line.reach(agent).left >= p);
            let subset = || self.open.iter().find(|(other, _)| is_subset(other, &set));
            bars[index].end = match leaver {
                Some(&agent) => BarEnd::Leaves { agent },
                None => subset().map_or(BarEnd::OutOfRange, |(_, &bar)| BarEnd::Beaten { bar }),
            };
        }
    }

    fn add_gap(&mut self, carriers: &[(usize, i128)], p: i128, last: i128) {
        let (first, gap) =
            (self.line.to_user(p), explain_gap(self.line, p, carriers, &self.earlier));
        match self.result.gaps.last_mut() {
            Some(before)
                if self.open.is_empty()
                    && mem::discriminant(&before.gap) == mem::discriminant(&gap) =>
            {
                before.last = last;
            }
            _ => self.result.gaps.push(EmptyStretch { first, last, gap }),
        }
    }
}
