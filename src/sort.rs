//! Sorting by 128-bit keys at the speed of 64-bit ones. It is most of an easy instance's cost.

/// The numbers `0..count` in ascending order of `key`. Equal keys keep their order.
///
/// Each key's leading bits share one word with its index. Only runs that those bits cannot tell
/// apart are then compared in full.
pub(crate) fn ascending(count: usize, key: impl Fn(usize) -> i128) -> Vec<u32> {
    let keys = || (0..count).map(&key);
    let (low, high) =
        keys().fold((i128::MAX, i128::MIN), |(low, high), key| (low.min(key), high.max(key)));
    let index_bits = usize::BITS - count.leading_zeros();
    let key_bits = u128::BITS - high.abs_diff(low).leading_zeros();
    let cut = (key_bits + index_bits).saturating_sub(u64::BITS);
    let pack =
        |(key, index): (i128, u64)| ((key.abs_diff(low) >> cut) as u64) << index_bits | index;
    let index = |word: u64| (word & ((1 << index_bits) - 1)) as u32;

    let mut words: Vec<_> = keys().zip(0..).map(pack).collect();
    words.sort_unstable();
    if cut > 0 {
        for run in words.chunk_by_mut(|a, b| a >> index_bits == b >> index_bits) {
            run.sort_unstable_by_key(|&word| (key(index(word) as usize), word));
        }
    }
    words.into_iter().map(index).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_that_differ_only_in_their_last_bits_are_told_apart() {
        let big = 10_i128.pow(36);
        let keys = [big + 1, 3, -big, big, 2, 3, 1 - big];
        assert_eq!(ascending(keys.len(), |index| keys[index]), [2, 6, 4, 1, 5, 3, 0]);
        assert!(ascending(0, |_| 0).is_empty());
    }
}
