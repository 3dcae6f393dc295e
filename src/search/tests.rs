//! Small instances never need a window, thinning, prices or a beam. Here they are made to use them
//! all, and are checked against a brute force.

use std::{cell::Cell, collections::BTreeSet};

use proptest::{collection::vec, prelude::*, test_runner::TestRunner};

use super::{subsets::SmallLine, *};
use crate::base::dice::seeded;
use crate::{Agent, Instance};

/// Positions and ranges.
type Agents = Vec<(i128, i128)>;

const CASES: u32 = 3000;

/// Runs `test` on seeded cases, and returns the percentage for which it said that a rule took effect.
fn percentage<S: Strategy>(cases: S, test: impl Fn(S::Value) -> bool) -> u32 {
    let count = Cell::new(0);
    let outcome = TestRunner::new(seeded(CASES)).run(&cases, |case| {
        count.set(count.get() + u32::from(test(case)));
        Ok(())
    });
    outcome.unwrap();
    100 * count.get() / CASES
}

fn reaches(agents: &Agents) -> Vec<Reach> {
    agents.iter().map(|&(position, range)| Reach::around(position, range)).collect()
}

fn carry(Reach { left, right }: Reach, message: i128) -> i128 {
    message.max((2 * message - left).min(right))
}

/// For each subset of the agents, the furthest point over all its orders.
fn table(agents: &[Reach]) -> Vec<i128> {
    let mut best = vec![0; 1 << agents.len()];
    for set in 1..best.len() {
        let last = |(index, &agent): (usize, _)| carry(agent, best[set & !(1 << index)]);
        let members = agents.iter().enumerate().filter(|(index, _)| set >> index & 1 == 1);
        best[set] = members.map(last).max().unwrap();
    }
    best
}

fn furthest(agents: &[Reach]) -> i128 {
    table(agents).pop().unwrap()
}

fn search(agents: &Agents) -> Search {
    let agent = |(index, &(at, range)): (usize, _)| Agent::new(index.to_string(), at, range);
    let instance = Instance::new(0, 1, agents.iter().enumerate().map(agent).collect()).unwrap();
    Search::new(Line::of(&instance))
}

/// Far agents that only just reach back, and short ones on every scale: the mix that makes branches.
fn nested(most: usize) -> impl Strategy<Value = Agents> {
    let far =
        (200..400_i128, -3..12_i128).prop_map(|(position, extra)| (position, position + extra));
    let short = (1..9_u32, 100..200_i128, 5..70_i128)
        .prop_map(|(scale, at, share)| ((at << scale) / 100, (at << scale) * share / 10_000));
    vec(prop_oneof![far, short], 4..=most)
}

/// Stretches in a row, each with a team at its end and a short agent on the way. A stretch is about
/// as long as its team can carry, so that an agent can be spared only sometimes.
fn row() -> impl Strategy<Value = Agents> {
    let stretch = (vec(8..12_i128, 2..=3), 60..130_i128, 0..100_i128, 2..30_i128);
    vec(stretch, 2..=3).prop_map(|stretches| {
        let (mut agents, mut start) = (Vec::new(), 0);
        for (extras, share, at, range) in stretches {
            let length = (10 << extras.len()) * share / 100;
            agents.extend(extras.iter().map(|extra| (start + length, length + extra)));
            agents.push((start + length * at / 100, range));
            start += length;
        }
        agents
    })
}

/// Adds tiny agents, each near a point that some of the others can bring the message to.
fn with_tiny_agents() -> impl Strategy<Value = Agents> {
    (nested(7), vec((0..128_usize, -4..5_i128, 0..4_i128), 3)).prop_map(|(mut agents, tiny)| {
        let stops = table(&reaches(&agents));
        agents
            .extend(tiny.iter().map(|(set, off, range)| (stops[set % stops.len()] + off, *range)));
        agents
    })
}

fn tunings() -> impl Strategy<Value = Tuning> {
    let scans = (1..4_usize, 0..4_usize, 0..4_usize, 1..20_usize, 1..3_usize);
    let stops = (1..8_usize, prop_oneof![0..20_usize, Just(TUNING.stop_work)], 0..2_usize);
    (scans, stops, 1..6_usize).prop_map(
        |(scans, (stop_detail, stop_work, stop_work_per_agent), least_team)| {
            let (first_window, pricing_threshold, beam_threshold, priced_agents, beam_width) =
                scans;
            Tuning {
                first_window,
                pricing_threshold,
                beam_threshold,
                settling_beam_threshold: 2 * beam_threshold,
                priced_agents,
                beam_width,
                stop_detail,
                stop_work,
                stop_work_per_agent,
                least_team,
                least_effort: u64::MAX,
            }
        },
    )
}

/// Checks the furthest point and the next one, and tells whether the line counted as hard.
fn check_verdicts((agents, tuning): (Agents, Tuning)) -> bool {
    let search = Search { tuning, ..search(&agents) };
    let agents = reaches(&agents);
    let target = furthest(&agents);
    let run = |target| search.run(0, target, &mut Budget::endless()).unwrap();
    let order: Vec<_> = run(target).unwrap().iter().map(|turn| turn.0).collect();
    assert_eq!(order.iter().collect::<BTreeSet<_>>().len(), order.len());
    assert_eq!(order.iter().fold(0, |message, &agent| carry(agents[agent], message)), target);
    assert_eq!(run(target + 1), None);
    let budget = &mut Budget::endless();
    let first = Scanner::new(&search.sorted, tuning, Pass::First, budget);
    matches!(cross(first, 0, target + 1), Err(Halt::Hard))
}

#[test]
fn no_tuning_changes_a_verdict() {
    assert!(percentage((nested(12), tunings()), check_verdicts) > 20);
}

#[test]
fn no_tuning_changes_a_verdict_on_stretches_in_a_row() {
    assert!(percentage((row(), tunings()), check_verdicts) > 20);
}

#[test]
fn no_tuning_changes_a_verdict_among_tiny_agents() {
    assert!(percentage((with_tiny_agents(), tunings()), check_verdicts) > 20);
}

/// The earliest point from which the agents bring the message to `target`, by trying each point.
fn earliest(agents: &[Reach], target: i128) -> i128 {
    let from = |source| {
        let shift = |it: &Reach| Reach { left: it.left - source, right: it.right - source };
        source + furthest(&agents.iter().map(shift).collect::<Vec<_>>())
    };
    crate::base::bisect::bisect(-1000, target, |source| Ok(from(source) >= target)).unwrap()
}

#[test]
fn the_tables_over_subsets_hold_the_best_of_each_set_in_both_widths() {
    let cases =
        (prop_oneof![nested(6), vec((-9..30_i128, 0..12_i128), 0..6)], 1..40_i128, any::<bool>());
    let moved_back = percentage(cases, |(agents, target, is_wide)| {
        let (mut reaches, budget) = (reaches(&agents), &mut Budget::endless());
        // An agent that is far away changes nothing but the width.
        reaches.extend(is_wide.then_some(Reach::around(1 << 100, 1)));
        let line = SmallLine { reaches: reaches.clone(), source: 0, target };
        let (forward, backward) = line.tables(budget).unwrap();
        let (expected, all) = (table(&reaches), (1 << reaches.len()) - 1);
        assert_eq!((0..=all).map(|set| forward.point(set)).collect::<Vec<_>>(), expected);
        let first = earliest(&reaches, target);
        assert_eq!(
            (backward.point(all), backward.point(all >> 1)),
            (first, earliest(&reaches[..reaches.len().saturating_sub(1)], target))
        );

        for (way, from, to) in
            [(Direction::Forward, 0, expected[all]), (Direction::Backward, first, target)]
        {
            let order = line.best_order(way, budget).unwrap();
            assert_eq!(order.iter().map(|agent| 1 << agent).sum::<usize>(), all);
            assert_eq!(order.len(), reaches.len());
            assert!(order.iter().fold(from, |p, &agent| carry(reaches[agent], p)) >= to);
        }
        first < target
    });
    assert!(moved_back > 50, "{moved_back}");
}

#[test]
fn a_series_gives_the_same_verdicts_from_its_table() {
    let cases = (prop_oneof![nested(9), row(), with_tiny_agents()], tunings(), any::<bool>());
    let tabled = percentage(cases, |(agents, tuning, is_forward)| {
        let search = Search { tuning: Tuning { least_effort: 0, ..tuning }, ..search(&agents) };
        let (agents, budget) = (reaches(&agents), &mut Budget::endless());
        let end = furthest(&agents);
        let first = earliest(&agents, end + 1);
        let way = if is_forward { Direction::Forward } else { Direction::Backward };
        let mut series = Series::new(&search, way);
        for spare in [-1, 0, -7, 3, -1] {
            let (source, target) =
                if is_forward { (0, end - spare) } else { (first + spare, end + 1) };
            let order = series.run(source, target, budget).unwrap();
            assert_eq!(order.is_some(), spare >= 0);
            let Some(order) = order else { continue };
            assert_eq!(order.iter().map(|turn| turn.0).collect::<BTreeSet<_>>().len(), order.len());
            assert!(order.iter().fold(source, |p, turn| carry(agents[turn.0], p)) >= target);
        }
        series.has_table()
    });
    assert!(tabled > 15, "{tabled}");
}

#[test]
fn the_agents_at_stops_get_as_far_as_all() {
    let (tiny_ones_mattered, gave_up) = (Cell::new(0), Cell::new(0));
    let dropped = percentage((with_tiny_agents(), tunings()), |(agents, tuning)| {
        let (sorted, all) = (search(&agents).sorted, reaches(&agents));
        let target = furthest(&all);
        let [hurried, kept] = [tuning.stop_work, TUNING.stop_work].map(|stop_work| {
            let kept = stops::agents_at_stops(&sorted, 0, target, Tuning { stop_work, ..tuning });
            let kept: Vec<_> = kept.iter().map(|&rank| sorted.reach(rank)).collect();
            assert_eq!(furthest(&kept), target);
            kept
        });
        gave_up.set(gave_up.get() + u32::from(hurried != kept));
        let mattered = furthest(&all[..all.len() - 3]) < target;
        tiny_ones_mattered.set(tiny_ones_mattered.get() + u32::from(mattered));
        let is_on_the_way = |reach: &&Reach| 0 < reach.left && reach.right < target;
        all.iter().filter(is_on_the_way).any(|reach| reach.range() > 0 && !kept.contains(reach))
    });
    assert!(dropped > 10, "{dropped}");
    assert!(tiny_ones_mattered.get() > CASES / 10);
    assert!(gave_up.get() > CASES / 50, "{gave_up:?}");
}

#[test]
fn shortened_teams_get_as_far_with_every_subset() {
    let shortened = percentage(prop_oneof![row(), nested(10)], |agents| {
        let mut whole = reaches(&agents);
        whole.sort_by_key(|reach| reach.left);
        let mut short = whole.clone();
        teams::shorten(&mut short, 0);
        assert_eq!(table(&short), table(&whole));
        short != whole
    });
    assert!(shortened > 30, "{shortened}");
}

#[test]
fn rounded_teams_never_give_a_wrong_verdict() {
    let refuted = Cell::new(0);
    let delivered = percentage((prop_oneof![row(), nested(10)], -20..20_i128), |(agents, past)| {
        let sorted = search(&agents).sorted;
        let target = furthest(sorted.reaches()) + past;
        let tuning = Tuning { least_team: 1, ..TUNING };
        match ties::decide(&sorted, 0, target, tuning, &mut Budget::endless()).unwrap() {
            Rounded::Route(route) => {
                assert_eq!(route.iter().collect::<BTreeSet<_>>().len(), route.len());
                assert!(route.iter().fold(0, |p, &rank| carry(sorted.reach(rank), p)) >= target);
                return true;
            }
            Rounded::NoRoute => {
                assert!(past > 0);
                refuted.set(refuted.get() + 1);
            }
            Rounded::Undecided => {}
        }
        false
    });
    assert!(delivered > 20 && refuted.get() > CASES / 10, "{delivered}, {refuted:?}");
}

#[test]
fn a_scan_from_a_guess_settles_nothing() {
    let followed = percentage(nested(8), |agents| {
        let (sorted, target) = (search(&agents).sorted, furthest(&reaches(&agents)));
        let can_finish =
            |&rank: &Rank| sorted.helps_at(rank, target) && sorted.reach(rank).right >= target;
        let Some(guess) = (0..agents.len() as Rank).find(can_finish) else { return false };
        let mut partial = PartialRoute::new(target);
        partial.push(&sorted, guess);
        let budget = &mut Budget::endless();
        let mut scanner = Scanner::new(&sorted, TUNING, Pass::First, budget);
        let Ok(Some(route)) = scanner.scan(&partial.end, partial.end.q / 4, 0) else {
            return false;
        };
        scanner.follow(&mut partial, &route);
        partial.cut_back_to(target);
        assert_eq!(partial.route().count(), 0);
        true
    });
    assert!(followed > 20, "{followed}");
}

#[test]
fn sorted_agents_that_follow_changes_equal_those_sorted_anew() {
    // Small numbers, so that many ends tie.
    let agent = || (0..6_i128, 0..4_i128);
    let moved =
        percentage((vec(agent(), 8), vec((0..8_usize, agent()), 4)), |(mut agents, changes)| {
            let mut sorted = search(&agents).sorted;
            for (agent, (position, range)) in changes.iter().copied() {
                agents[agent] = (position, range);
                sorted.change(agent, Reach::around(position, range));
                assert_eq!(sorted, search(&agents).sorted);
            }
            sorted.agent(0) != 0
        });
    assert!(moved > 50);
}
