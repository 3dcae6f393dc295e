//! One random instance, and what the search and the greedy rules make of it.

use super::{
    DECIMALS,
    tally::{Effort, Tally},
};
use crate::base::{budget::Budget, dice::Dice};
use crate::model::{
    instance::{Agent, Instance, default_name},
    line::Line,
};
use crate::rules::greedy::Greedy;
use crate::search::delivers;

const LINE: u64 = 10_u64.pow(DECIMALS);
/// The search gives up after this many entries, and this many more for each agent. A limit on time
/// or memory would make "unknown" depend on the machine.
const ENTRIES: u64 = 1_000_000;
const ENTRIES_PER_AGENT: u64 = 20;

#[derive(Clone, Copy)]
pub(super) struct Trial {
    pub seed: u64,
    pub agents: usize,
    pub range: u64,
    pub number: u32,
}

impl Trial {
    pub fn instance(self) -> Instance {
        self.draw(default_name)
    }

    pub fn run(self) -> Tally {
        self.run_within(ENTRIES + ENTRIES_PER_AGENT * self.agents as u64)
    }

    fn run_within(self, most_entries: u64) -> Tally {
        // Nobody reads these names, and making them would take as long as the search.
        let instance = self.draw(|_| String::new());
        let mut budget = Budget::of_entries(most_entries);
        let verdict = delivers(&instance, &mut budget).ok();
        let succeeds = |rule: Greedy| {
            matches!(rule.run(Line::of(&instance), &mut Budget::endless()), Ok((_, true)))
        };
        let rules = Greedy::ALL.map(|(rule, _)| verdict != Some(false) && succeeds(rule));
        // A rule that delivers has decided the trial, even where the search gave up.
        let is_feasible = verdict == Some(true) || rules.contains(&true);
        Tally {
            trials: 1,
            feasible: is_feasible.into(),
            unknown: (verdict.is_none() && !is_feasible).into(),
            rules: rules.map(u32::from),
            entries: budget.entries(),
            first_misses: rules.map(|succeeds| (is_feasible && !succeeds).then_some(self.number)),
            hardest: Some(Effort { trial: self.number, entries: budget.entries() }),
        }
    }

    fn draw(self, name: impl Fn(usize) -> String) -> Instance {
        let mut dice =
            Dice::keyed(self.seed, &[self.agents as u64, self.range, self.number.into()]);
        let agent = |index| {
            let position = dice.between(0, LINE);
            Agent::new(name(index), position.into(), dice.between(0, self.range).into())
        };
        let agents = (0..self.agents).map(agent).collect();
        Instance { decimals: DECIMALS, source: 0, target: LINE.into(), agents }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_search_that_gives_up_is_never_counted_as_a_no() {
        let (mut unknown, mut rescued) = (0, 0);
        for number in 0..40 {
            let trial = Trial { seed: 1, agents: 10_000, range: LINE / 950, number };
            let (whole, cut) = (trial.run(), trial.run_within(0));
            assert_eq!(whole.unknown, 0);
            assert!(cut.feasible <= whole.feasible && whole.feasible <= cut.feasible + cut.unknown);
            assert_eq!(cut.rules, whole.rules);
            unknown += cut.unknown;
            rescued += cut.feasible;
        }
        assert!(unknown > 0 && rescued > 0);
    }
}
