//! Both reductions, in both directions, against brute force on the partition problems.

use proptest::{collection::vec, prelude::*};
use relayline::{Instance, ReadOptions, Reduction, Verdict, solve, verify};
use serde_json::value::RawValue;

use crate::unhurried;

/// Some way to put the indexes of `count` items into groups of four that all `fit`.
fn partition(count: usize, fits: &impl Fn([usize; 4]) -> bool) -> Option<Vec<[usize; 4]>> {
    fn place(free: &[usize], fits: &impl Fn([usize; 4]) -> bool) -> Option<Vec<[usize; 4]>> {
        let Some((&first, others)) = free.split_first() else { return Some(Vec::new()) };
        (0_u32..1 << others.len()).filter(|set| set.count_ones() == 3).find_map(|set| {
            let pick =
                |bit| (0..others.len()).filter(move |at| set >> at & 1 == bit).map(|at| others[at]);
            let three: Vec<_> = pick(1).collect();
            let group = [first, three[0], three[1], three[2]];
            let rest = fits(group).then(|| place(&pick(0).collect::<Vec<_>>(), fits))??;
            Some([vec![group], rest].concat())
        })
    }
    place(&(0..count).collect::<Vec<_>>(), fits)
}

fn weight(items: &[i128], group: [usize; 4]) -> i128 {
    let mut sizes = group.map(|item| items[item]);
    sizes.sort_unstable();
    sizes[0] + 2 * sizes[1] + 4 * sizes[2] + 8 * sizes[3]
}

/// Checks Lemma 2 and Proposition 1, and returns the groups that the solver's schedule gives.
fn assert_equivalent(reduction: &Reduction) -> Option<Vec<[usize; 4]>> {
    let fits = |group| weight(reduction.items(), group) == reduction.sum();
    let verdict = solve(reduction.instance(), &mut unhurried());
    let Some(solution) = partition(reduction.items().len(), &fits) else {
        assert_eq!(verdict, Verdict::Infeasible);
        return None;
    };
    assert_eq!(verify(reduction.instance(), &reduction.order(&solution)).failure, None);
    let Verdict::Feasible { schedule } = verdict else { panic!("{solution:?} is a solution") };
    let groups = reduction.groups(&schedule);
    let mut used = groups.concat();
    used.sort_unstable();
    assert!(
        used.into_iter().eq(0..reduction.items().len()) && groups.iter().all(|&group| fits(group))
    );
    Some(groups)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, ..crate::seeded() })]

    #[test]
    fn the_line_is_feasible_exactly_if_the_items_can_be_grouped(
        mut items in (1..=3_usize).prop_flat_map(|q| vec(1..8_i128, 4 * q)),
        slack in prop_oneof![4 => Just(0), 1 => 1..200_i128],
    ) {
        let q = items.len() / 4;
        let mut sorted = items.clone();
        sorted.sort_unstable();
        let heaviest: i128 = (0..4 * q).map(|rank| sorted[rank] << (rank / q)).sum();
        items.reverse();
        let sum = (heaviest + q as i128 - 1) / q as i128 + slack;
        let reduction = Reduction::from_items(items.clone(), sum).unwrap();
        assert_equivalent(&reduction);
        let in_a_row: Vec<_> = (0..q).map(|group| [0, 1, 2, 3].map(|place| 4 * group + place)).collect();
        assert_eq!(
            verify(reduction.instance(), &reduction.order(&in_a_row)).failure.is_none(),
            in_a_row.iter().all(|&group| weight(&items, group) == sum),
        );
    }

    #[test]
    fn the_permutations_solve_the_four_sets(
        mut numbers in (1..=3_usize).prop_flat_map(|q| vec(3..9_i128, 4 * q)),
    ) {
        let q = numbers.len() / 4;
        numbers[0] += (-numbers.iter().sum::<i128>()).rem_euclid(q as i128);
        let sum = numbers.iter().sum::<i128>() / q as i128;
        let sets = [0, 1, 2, 3].map(|set| numbers[set * q..][..q].to_vec());
        let reduction = Reduction::from_sets(sets.clone(), sum).unwrap();
        let fits = |group: [usize; 4]| {
            group.map(|item| item / q) == [0, 1, 2, 3] && group.map(|item| numbers[item]).iter().sum::<i128>() == sum
        };
        let groups = assert_equivalent(&reduction);
        assert_eq!(groups.is_some(), partition(4 * q, &fits).is_some());
        if let Some(groups) = groups {
            let [a, b, c] = reduction.permutations(&groups).unwrap();
            assert!((0..q).all(|i| sets[0][a[i]] + sets[1][b[i]] + sets[2][c[i]] + sets[3][i] == sum));
            assert!([a, b, c].iter().all(|permutation| (0..q).all(|i| permutation.contains(&i))));
        }
    }
}

#[test]
fn both_stages_give_the_known_lines() {
    #[derive(serde::Deserialize)]
    struct Case<'a> {
        #[serde(borrow)]
        partition: &'a RawValue,
        weighted: &'a RawValue,
        instance: &'a RawValue,
    }
    for line in include_str!("../data/reductions.jsonl").lines() {
        let case: Case = serde_json::from_str(line).unwrap();
        let instance =
            Instance::read(case.instance.get().as_bytes(), ReadOptions::default()).unwrap();
        let [first, second] = [case.partition, case.weighted]
            .map(|input| Reduction::read(input.get().as_bytes()).unwrap());
        assert_eq!((first.items(), first.sum()), (second.items(), second.sum()));
        assert_eq!([first.instance(), second.instance()], [&instance; 2]);
    }
}

#[test]
fn a_bad_input_is_told_what_it_breaks() {
    let (huge, many) = ("9".repeat(36), vec!["1"; 400].join(","));
    for (input, expected) in [
        (
            r#"{"sets": [[1], [1], [1], [2]], "sum": 4}"#,
            "total of all numbers is 5. The problem promises that it is 4",
        ),
        (r#"{"sets": [[9, 1], [1, 1], [1, 1], [1, 1]], "sum": 8}"#, "9 is larger than the sum 8"),
        (r#"{"sets": [[1], [1, 2], [1], []], "sum": 4}"#, "1, 2, 1 and 0 numbers"),
        (r#"{"sets": [[1, 1, 1, 1]], "sum": 15}"#, "sets is 1, but there must be four"),
        (r#"{"sets": [1, 1, 1, 1], "sum": 4}"#, "is 1, but must be a list"),
        (r#"{"items": [1, 2, 3, 4], "sum": 48}"#, "is 49. The problem promises at most 48"),
        (r#"{"items": [1, 2, 3], "sum": 49}"#, "number of items is 3"),
        (r#"{"items": [], "sum": 49}"#, "number of items is 0"),
        (r#"{"items": [0, 2, 3, 4], "sum": 49}"#, "0 is not a whole number from 1 up"),
        (r#"{"items": [1.5, 2, 3, 4], "sum": 49}"#, "1.5 is not a whole number"),
        (r#"{"items": [1, 2, 3, 4], "sum": -49}"#, "-49 is not a whole number"),
        (r#"{"items": [1, 2, 3, "x"], "sum": 49}"#, "An item is “x”"),
        (r#"{"items": [1, 2, 3, 4]}"#, "“sum” is missing"),
        (r#"{"items": [], "sets": [], "sum": 1}"#, "either sets or items"),
        ("[1, 2, 3, 4]", "either sets or items"),
        (&format!(r#"{{"items": [1, 1, 1, {huge}], "sum": {huge}}}"#), "limit of 36 digits"),
        (
            &format!(r#"{{"sets": [[{huge}], [{huge}], [1], [1]], "sum": {huge}}}"#),
            "limit of 36 digits",
        ),
        (&format!(r#"{{"items": [{many}], "sum": 15}}"#), "With q = 100"),
    ] {
        let message = Reduction::read(input.as_bytes()).unwrap_err().to_string();
        assert!(message.contains(expected), "{input}: {message}");
    }
}
