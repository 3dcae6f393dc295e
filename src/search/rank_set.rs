//! A set of ranks that finds the nearest member below any rank in a few word operations.

use super::sorted::Rank;

pub(super) struct RankSet {
    words: Vec<u64>,
    /// One bit per word, set when the word is not zero.
    summary: Vec<u64>,
}

impl RankSet {
    pub fn new(ranks: usize) -> Self {
        Self { words: vec![0; ranks / 64 + 1], summary: vec![0; ranks / 4096 + 1] }
    }

    #[inline(always)]
    pub fn insert(&mut self, rank: Rank) {
        let rank = rank as usize;
        self.words[rank / 64] |= 1 << (rank % 64);
        self.summary[rank / 4096] |= 1 << (rank / 64 % 64);
    }

    pub fn remove(&mut self, rank: Rank) {
        let rank = rank as usize;
        self.words[rank / 64] &= !(1 << (rank % 64));
        if self.words[rank / 64] == 0 {
            self.summary[rank / 4096] &= !(1 << (rank / 64 % 64));
        }
    }

    #[inline(always)]
    pub fn contains(&self, rank: Rank) -> bool {
        self.words[rank as usize / 64] >> (rank % 64) & 1 == 1
    }

    #[inline(always)]
    pub fn last_below(&self, end: Rank) -> Option<Rank> {
        let end = end as usize;
        let last = last_in_word(&self.words, end).or_else(|| {
            let word = last_in_word(&self.summary, end / 64).or_else(|| {
                let group = self.summary[..end / 4096].iter().rposition(|&bits| bits != 0)?;
                Some(64 * group + self.summary[group].ilog2() as usize)
            })?;
            Some(64 * word + self.words[word].ilog2() as usize)
        });
        last.map(|rank| rank as Rank)
    }
}

/// The last set bit before `end`, within the word that holds `end`.
fn last_in_word(words: &[u64], end: usize) -> Option<usize> {
    let bits = words[end / 64] & ((1 << (end % 64)) - 1);
    bits.checked_ilog2().map(|bit| end / 64 * 64 + bit as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_the_member_below_across_words_and_groups() {
        let members = [0, 63, 64, 200, 4095, 4096, 13_000];
        let mut set = RankSet::new(20_000);
        members.into_iter().chain([65, 9000]).for_each(|rank| set.insert(rank));
        [65, 9000].into_iter().for_each(|rank| set.remove(rank));
        for end in 0..=20_000 {
            assert_eq!(set.last_below(end), members.into_iter().rfind(|&rank| rank < end));
        }
    }
}
