//! Exercises that can be solved by hand. A level and a seed give the same one on every machine.

use crate::base::{budget::Budget, dice::Dice};
use crate::closeness::best_attempt;
use crate::model::{
    instance::{Agent, Instance, default_name},
    line::Line,
    verify::verify,
};
use crate::rules::greedy::Greedy;

/// How hard an exercise is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "wasm",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
#[non_exhaustive]
pub enum Level {
    /// Three agents. Of the greedy rules that work forward from the source, some find the best
    /// order and some do not.
    Easy,
    /// Five agents. No forward rule finds the best order.
    Medium,
    /// Seven agents, and no forward rule either.
    Hard,
    /// Seven agents, and the greedy rule that works backward from the target fails too.
    Expert,
}

impl Level {
    /// Every level, from the easiest.
    pub const ALL: &[Self] = &[Self::Easy, Self::Medium, Self::Hard, Self::Expert];

    /// Its name in the program's options.
    pub fn name(self) -> &'static str {
        match self {
            Self::Easy => "easy",
            Self::Medium => "medium",
            Self::Hard => "hard",
            Self::Expert => "expert",
        }
    }

    /// An exercise whose best order needs every agent. That order ends exactly on the target, or in
    /// about one exercise of four, one unit short of it.
    ///
    /// ```
    /// assert_eq!(relayline::Level::Medium.exercise(7).agents().len(), 5);
    /// ```
    pub fn exercise(self, seed: u64) -> Instance {
        let agents = match self {
            Self::Easy => 3,
            Self::Medium => 5,
            Self::Hard | Self::Expert => 7,
        };
        let mut dice = Dice::new(seed.wrapping_mul(3).wrapping_add(self as u64));
        let shortfall = i128::from(dice.between(1, 4) == 1);
        let may_be_plain = self == Self::Easy && dice.between(1, 3) == 1;
        let left_to_right: Vec<_> = (0..agents).collect();
        loop {
            let mut instance = draw(agents, &mut dice);
            instance.target = furthest(&instance);
            let is_plain = verify(&instance, &left_to_right).failure.is_none();
            if (may_be_plain || !is_plain) && self.accepts(&instance) {
                instance.target += shortfall;
                return instance;
            }
        }
    }

    /// Asks only what is true of the instance, never which schedule the search found. So a better
    /// search changes no exercise.
    fn accepts(self, instance: &Instance) -> bool {
        let is_needed = |agent: usize| {
            let mut without = instance.clone();
            without.agents.remove(agent);
            furthest(&without) < instance.target
        };
        if instance.agents.iter().any(|agent| agent.position >= instance.target) {
            return false;
        }
        let succeeds = |rule: &Greedy| {
            rule.run(Line::of(instance), &mut Budget::endless()).is_ok_and(|(_, delivers)| delivers)
        };
        if self == Self::Expert && succeeds(&Greedy::Backward) {
            return false;
        }
        let forward =
            || Greedy::ALL.into_iter().map(|(rule, _)| rule).filter(|rule| rule.is_forward());
        let successes = forward().filter(succeeds).count();
        let allowed = if self == Self::Easy { 1..forward().count() } else { 0..1 };
        allowed.contains(&successes) && (0..instance.agents.len()).all(is_needed)
    }
}

/// Agents on different points, from left to right. Some can walk back nearly to the source.
fn draw(agents: usize, dice: &mut Dice) -> Instance {
    let mut position = 0;
    let agent = |index| {
        position += dice.between(1, 4);
        let range = match dice.between(1, 2) {
            1 => dice.between(2, 5),
            _ => dice.between(position / 2 + 1, position + 3),
        };
        Agent::new(default_name(index), position.into(), range.into())
    };
    Instance { decimals: 0, source: 0, target: 1, agents: (0..agents).map(agent).collect() }
}

fn furthest(instance: &Instance) -> i128 {
    best_attempt(instance, &mut Budget::endless()).furthest
}
