//! What became of an order that a student or a greedy rule chose, and where it went wrong.

use crate::base::{
    bisect::bisect,
    budget::{Budget, Limit},
};
use crate::closeness::best_attempt;
use crate::model::{
    instance::Instance,
    line::Line,
    schedule::{Leg, Verdict},
    verify::verify,
};
use crate::rules::greedy::Greedy;
use crate::search::solve;

/// What some choices of agents have achieved. Each agent carries as far as it can.
#[derive(serde::Serialize, tsify::Tsify)]
pub(crate) struct Run {
    /// In the order in which the agents move.
    pub legs: Vec<Leg>,
    /// Where the message has got to, or in a backward run, where it is needed.
    pub end: i128,
    pub delivered: bool,
    /// Whether the legs were chosen from the target back, so that a gap lies at the source.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[tsify(optional)]
    pub backward: bool,
}

impl Run {
    pub fn new(instance: &Instance, legs: Vec<Leg>) -> Self {
        let end = legs.last().map_or(instance.source, |leg| leg.dropoff);
        Self { legs, end, delivered: end == instance.target, backward: false }
    }

    pub fn of(instance: &Instance, order: &[usize]) -> Self {
        Self::new(instance, verify(instance, order).legs)
    }

    pub fn of_rule(instance: &Instance, rule: Greedy, budget: &mut Budget) -> Result<Self, Limit> {
        let (picks, _) = rule.run(Line::of(instance), budget)?;
        Ok(if rule.is_forward() {
            Self::of(instance, &picks)
        } else {
            Self::backward(instance, &picks)
        })
    }

    /// The first of `picks` ends on the target, and each fetches the message from as far as it can.
    fn backward(instance: &Instance, picks: &[usize]) -> Self {
        let line = Line::of(instance);
        let (mut legs, mut p) = (Vec::new(), line.target);
        for &agent in picks {
            let dropoff = line.to_user(p);
            p = line.reach(agent).need(p).max(0);
            legs.push(Leg { agent, pickup: line.to_user(p), dropoff });
        }
        legs.reverse();
        Self { legs, end: line.to_user(p), delivered: p == 0, backward: true }
    }

    /// What is left to do after the first `turns` choices. Spent agents stay, without range.
    fn rest(&self, instance: &Instance, turns: usize) -> Instance {
        let mut rest = instance.clone();
        if self.backward {
            for leg in self.legs.iter().rev().take(turns) {
                (rest.agents[leg.agent].range, rest.target) = (0, leg.pickup);
            }
        } else {
            for leg in &self.legs[..turns] {
                (rest.agents[leg.agent].range, rest.source) = (0, leg.dropoff);
            }
        }
        rest
    }

    /// The unspent agents that can move the message on.
    pub fn options(&self, instance: &Instance) -> Vec<usize> {
        let rest = self.rest(instance, self.legs.len());
        let able =
            Line::of(&rest).reaches().filter(|(_, reach)| !self.delivered && reach.advances(0));
        able.map(|(agent, _)| agent).collect()
    }

    pub fn review(&self, instance: &Instance, budget: &mut Budget) -> Result<Review, Limit> {
        let mut next_after = |turns| match solve(&self.rest(instance, turns), budget) {
            Verdict::Feasible { schedule } => {
                let next = if self.backward { schedule.last() } else { schedule.first() };
                Ok(Some(next.map(|leg| leg.agent)))
            }
            Verdict::Infeasible => Ok(None),
            Verdict::Unknown { limit } => Err(limit),
        };
        if let Some(next) = next_after(self.legs.len())? {
            return Ok(Review::Sound { next });
        }
        // Once delivery is impossible it stays so, whatever is chosen next.
        let is_lost = |turns| Ok(next_after(turns as usize)?.is_none());
        let turns = bisect(-1, self.legs.len() as i128, is_lost)? as usize;
        let Some(turn) = turns.checked_sub(1) else { return Ok(Review::Hopeless) };
        let better = next_after(turn)?.flatten().expect("delivery was still possible");
        let attempt = best_attempt(&self.rest(instance, turns), budget);
        Ok(Review::Mistake { turn, better, furthest: attempt.proven.then_some(attempt.furthest) })
    }
}

#[derive(serde::Serialize, tsify::Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum Review {
    /// The message has arrived, or still can if `next` goes next.
    Sound { next: Option<usize> },
    /// Choice number `turn`, from 0, is the first after which it cannot. The agents that are left
    /// then bring it to `furthest` at best.
    Mistake { turn: usize, better: usize, furthest: Option<i128> },
    /// No order delivers.
    Hopeless,
}
