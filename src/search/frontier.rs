//! The entries that wait to be extended, and the rules by which one makes another needless.

use std::{cmp::Ordering, collections::BinaryHeap, iter};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::roster::{Rank, Roster};

/// Comparing all pairs of entries costs more than it saves.
const COMPARISONS_PER_ENTRY: usize = 24;

/// Ranks in ascending order.
type Spent = SmallVec<[Rank; 6]>;

#[derive(PartialEq, Eq)]
pub(super) struct Entry {
    pub q: i128,
    pub spent: Spent,
    /// Index of its pointer; the entry at the target has none.
    pointer: Option<u32>,
}

impl Ord for Entry {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.q, self.spent.len(), self.pointer).cmp(&(other.q, other.spent.len(), other.pointer))
    }
}

impl PartialOrd for Entry {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

pub(super) struct Frontier<'a> {
    roster: &'a Roster,
    waiting: BinaryHeap<Entry>,
    /// The smallest `q` among the waiting entries with each set.
    best: FxHashMap<Spent, i128>,
    /// The agent that made an entry, and the pointer of the entry that it extended.
    pointers: Vec<(Rank, Option<u32>)>,
    heap_bytes: usize,
}

impl<'a> Frontier<'a> {
    pub fn new(roster: &'a Roster, target: i128) -> Self {
        Self {
            roster,
            waiting: [Entry { q: target, spent: Spent::new(), pointer: None }].into(),
            best: iter::once((Spent::new(), target)).collect(),
            pointers: Vec::new(),
            heap_bytes: 0,
        }
    }

    /// Takes the rightmost entry, passing over those whose set has since got further left.
    pub fn pop(&mut self) -> Option<Entry> {
        loop {
            let entry = self.waiting.pop()?;
            self.heap_bytes -= heap_bytes(&entry.spent);
            if self.best.get(&entry.spent) == Some(&entry.q) {
                self.best.remove(&entry.spent);
                return Some(entry);
            }
        }
    }

    /// Adds the entry at `q` that `from` leads to when it spends `rank`.
    pub fn extend(&mut self, from: &Entry, rank: Rank, q: i128) {
        let mut spent = from.spent.clone();
        spent.insert(spent.partition_point(|&other| other < rank), rank);
        spent.truncate(spent.partition_point(|&other| self.roster.helps_at(other, q)));
        let best = self.best.entry(spent.clone()).or_insert(i128::MAX);
        if q < *best {
            *best = q;
            self.heap_bytes += heap_bytes(&spent);
            self.waiting.push(Entry { q, spent, pointer: Some(self.pointers.len() as u32) });
            self.pointers.push((rank, from.pointer));
        }
    }

    /// Whether a waiting entry is at least as good as `entry`, which was just taken.
    ///
    /// A waiting entry lies no further right, so it has released every agent that `entry` has. If it
    /// has spent no more agents, and its k-th strongest is never stronger than `entry`'s k-th, then
    /// each agent left to `entry` can be matched with one at least as strong left to it. Whatever
    /// completes `entry` then completes it too.
    pub fn beats(&self, entry: &Entry) -> bool {
        let left = |&rank| self.roster.left(rank);
        self.waiting.iter().take(COMPARISONS_PER_ENTRY).any(|other| {
            other.spent.len() <= entry.spent.len()
                && iter::zip(&other.spent, &entry.spent).all(|(a, b)| left(a) >= left(b))
        })
    }

    /// The agents that bring the message from an entry to the target, in order.
    pub fn route(&self, entry: &Entry) -> impl Iterator<Item = Rank> {
        let follow = |pointer: Option<u32>| pointer.map(|index| self.pointers[index as usize]);
        iter::successors(follow(entry.pointer), move |&(_, next)| follow(next))
            .map(|(rank, _)| rank)
    }

    pub fn bytes(&self) -> usize {
        // Twice the tables, because each doubles when it grows.
        2 * (self.waiting.capacity() * size_of::<Entry>()
            + self.best.capacity() * size_of::<(Spent, i128)>()
            + self.pointers.capacity() * size_of::<(Rank, Option<u32>)>()
            + self.heap_bytes)
    }
}

fn heap_bytes(spent: &Spent) -> usize {
    if spent.spilled() { spent.capacity() * size_of::<Rank>() } else { 0 }
}
