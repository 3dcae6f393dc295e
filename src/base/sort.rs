//! Sorting by 128-bit keys at the speed of 32-bit ones. It is much of an easy instance's cost.

/// The numbers `0..count` in ascending order of `key`. Equal keys keep their order.
///
/// A radix sort goes by the keys' leading bits. Only runs that those cannot tell apart are then
/// compared in full.
pub(crate) fn ascending(count: usize, key: impl Fn(usize) -> i128) -> Vec<u32> {
    let keys = || (0..count).map(&key);
    let widen = |(low, high): (i128, i128), key: i128| (low.min(key), high.max(key));
    let (low, high) = keys().fold((i128::MAX, i128::MIN), widen);
    let cut = (u128::BITS - high.abs_diff(low).leading_zeros()).saturating_sub(u32::BITS);
    let pairs = keys().map(|key| (key.abs_diff(low) >> cut) as u32).zip(0..).collect();
    sort_pairs(pairs, (cut > 0).then_some(&key))
}

/// Not generic, because each copy of a sort adds kilobytes to the page.
fn sort_pairs(mut pairs: Vec<(u32, u32)>, full_key: Option<&dyn Fn(usize) -> i128>) -> Vec<u32> {
    radsort::sort_by_key(&mut pairs, |&(leading, _)| leading);
    if let Some(key) = full_key {
        for run in pairs.chunk_by_mut(|a, b| a.0 == b.0).filter(|run| run.len() > 1) {
            run.sort_unstable_by_key(|&(_, index)| (key(index as usize), index));
        }
    }
    pairs.into_iter().map(|(_, index)| index).collect()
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
