//! Random inputs for either stage, with or without a solution.
//!
//! Each begins as a solution in which the smallest numbers of all groups leave the same remainder,
//! whichever numbers join them. Moving one unit between two of those keeps the promises, but then no
//! group that holds either can have the right remainder.

use crate::base::dice::Dice;

/// Four lists of `groups` numbers, and the sum. `groups` must be at least 2.
pub(crate) fn generate(
    is_weighted: bool,
    groups: usize,
    is_solvable: bool,
    seed: u64,
) -> ([Vec<i128>; 4], i128) {
    let mut dice = Dice::new(seed);
    // Each of the other three numbers is `least + stride · (0..=steps)`, and counts `weight` times.
    let (others, sum) = if is_weighted {
        // They never overlap, so a solution takes one number from each list, as in Theorem 2.
        ([(42, 1, 5, 2), (48, 1, 3, 4), (52, 1, 2, 8)], 732)
    } else {
        ([(2, 3, 9, 1), (1, 3, 9, 1), (5, 3, 9, 1)], 100)
    };
    let mut lists = [(); 4].map(|()| Vec::new());
    for _ in 0..groups {
        let mut rest = sum;
        for (list, (least, stride, steps, weight)) in lists[1..].iter_mut().zip(others) {
            let number = least + stride * i128::from(dice.between(0, steps));
            list.push(number);
            rest -= weight * number;
        }
        lists[0].push(rest);
    }
    if !is_solvable {
        lists[0][0] += 1;
        lists[0][1] -= 1;
    }
    lists.iter_mut().for_each(|list| dice.shuffle(list));
    (lists, sum)
}
