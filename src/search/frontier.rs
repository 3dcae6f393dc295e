//! The entries that wait to be extended, and the rules by which one makes another needless.

use std::{cmp::Ordering, collections::BinaryHeap, iter, mem};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::sorted::{Rank, SortedAgents};
use crate::base::sort::ascending;

/// Comparing all pairs of entries costs more than it saves.
const COMPARISONS_PER_ENTRY: usize = 24;

/// Entries are numbered as they are made. The first is 0.
pub(super) type EntryId = u32;

/// Ranks in ascending order.
type Spent = SmallVec<[Rank; 8]>;

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Entry {
    pub q: i128,
    pub spent: Spent,
    pub id: EntryId,
}

impl Entry {
    /// A message that must get to `q`, with every agent unspent.
    pub fn at(q: i128) -> Self {
        Self { q, spent: Spent::new(), id: 0 }
    }

    /// Moves to where the agent must pick the message up. Agents that cannot help left of there are
    /// forgotten, as in the paper's equation (2).
    #[inline(always)]
    pub fn spend(&mut self, sorted: &SortedAgents, rank: Rank) {
        self.q = sorted.reach(rank).need(self.q);
        while self.spent.last().is_some_and(|&weakest| !sorted.helps_at(weakest, self.q)) {
            self.spent.pop();
        }
        if sorted.helps_at(rank, self.q) {
            self.spent.insert(self.spent.partition_point(|&other| other < rank), rank);
        }
    }

    pub fn extended(&self, sorted: &SortedAgents, rank: Rank) -> Self {
        let mut spent = Spent::with_capacity(self.spent.len() + 1);
        spent.extend_from_slice(&self.spent);
        let mut next = Self { spent, ..*self };
        next.spend(sorted, rank);
        next
    }
}

impl Ord for Entry {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.q, self.spent.len(), self.id).cmp(&(other.q, other.spent.len(), other.id))
    }
}

impl PartialOrd for Entry {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

pub(super) struct Frontier<'a> {
    sorted: &'a SortedAgents,
    waiting: BinaryHeap<Entry>,
    /// The leftmost waiting entry with each set. It is kept only while there are too many entries
    /// to compare them all.
    best: FxHashMap<Spent, (i128, EntryId)>,
    /// For each entry after the first: the agent that made it, and the entry that it extended.
    pointers: Vec<(Rank, EntryId)>,
    heap_bytes: usize,
}

impl<'a> Frontier<'a> {
    pub fn new(sorted: &'a SortedAgents, start: &Entry) -> Self {
        let first = Entry { id: 0, ..start.clone() };
        let heap_bytes = heap_bytes(&first.spent);
        Self {
            sorted,
            waiting: [first].into(),
            best: FxHashMap::default(),
            pointers: Vec::new(),
            heap_bytes,
        }
    }

    pub fn len(&self) -> usize {
        self.waiting.len()
    }

    /// Takes the rightmost entry.
    pub fn pop(&mut self) -> Option<Entry> {
        let entry = self.waiting.pop()?;
        self.forget(&entry);
        Some(entry)
    }

    /// Adds the entry that `from` leads to when it spends `rank`. If the same set is waiting at least
    /// as far left, returns that entry instead.
    pub fn push(&mut self, mut entry: Entry, rank: Rank, from: EntryId) -> Option<EntryId> {
        let id = self.pointers.len() as EntryId + 1;
        entry.id = id;
        if self.waiting.len() >= COMPARISONS_PER_ENTRY {
            match self.best.get_mut(&entry.spent) {
                Some(&mut (q, better)) if q <= entry.q => return Some(better),
                Some(best) => *best = (entry.q, id),
                None => drop(self.best.insert(entry.spent.clone(), (entry.q, id))),
            }
        }
        self.heap_bytes += heap_bytes(&entry.spent);
        self.pointers.push((rank, from));
        self.waiting.push(entry);
        None
    }

    /// Throws away all but the `count` entries with the highest score. This can lose a solution.
    pub fn keep_best(&mut self, count: usize, score: impl Fn(&Entry) -> i128) {
        let scores: Vec<_> = self.waiting.iter().map(score).collect();
        let mut is_kept = vec![false; scores.len()];
        for &index in ascending(scores.len(), |index| scores[index]).iter().rev().take(count) {
            is_kept[index as usize] = true;
        }
        let mut is_kept = is_kept.into_iter();
        self.retain(|_| is_kept.next() == Some(true));
    }

    /// Throws away the entries that `is_kept` rejects.
    pub fn retain(&mut self, mut is_kept: impl FnMut(&Entry) -> bool) {
        for entry in mem::take(&mut self.waiting).into_vec() {
            if is_kept(&entry) { self.waiting.push(entry) } else { self.forget(&entry) }
        }
    }

    fn forget(&mut self, entry: &Entry) {
        self.heap_bytes -= heap_bytes(&entry.spent);
        if !self.best.is_empty() && self.best.get(&entry.spent) == Some(&(entry.q, entry.id)) {
            self.best.remove(&entry.spent);
        }
    }

    /// A waiting entry that is at least as good as `entry`, which was just taken.
    ///
    /// A waiting entry lies no further right, so every agent that is active for `entry` is active
    /// for it. If it has spent no more agents, and its k-th strongest is never stronger than
    /// `entry`'s k-th, then each agent left to `entry` can be matched with one at least as strong
    /// left to it. Whatever completes `entry` then completes it too.
    pub fn better_than(&self, entry: &Entry) -> Option<EntryId> {
        if let Some(&(_, id)) = self.best.get(&entry.spent) {
            return Some(id);
        }
        let is_no_stronger =
            |(&a, &b): (&Rank, &Rank)| a >= b || self.sorted.left(a) == self.sorted.left(b);
        let beats = |other: &&Entry| {
            other.spent.len() <= entry.spent.len()
                && iter::zip(&other.spent, &entry.spent).all(is_no_stronger)
        };
        self.waiting.iter().take(COMPARISONS_PER_ENTRY).find(beats).map(|other| other.id)
    }

    /// The agents that bring the message from an entry to the first one, in order.
    pub fn route(&self, entry: EntryId) -> impl Iterator<Item = Rank> {
        let follow = |id: EntryId| Some(self.pointers[id.checked_sub(1)? as usize]);
        iter::successors(follow(entry), move |&(_, next)| follow(next)).map(|(rank, _)| rank)
    }

    pub fn bytes(&self) -> usize {
        // Twice the tables, because each doubles when it grows.
        2 * (self.waiting.capacity() * size_of::<Entry>()
            + self.best.capacity() * size_of::<(Spent, (i128, EntryId))>()
            + self.pointers.capacity() * size_of::<(Rank, EntryId)>()
            + self.heap_bytes)
    }
}

fn heap_bytes(spent: &Spent) -> usize {
    if spent.spilled() { spent.capacity() * size_of::<Rank>() } else { 0 }
}
