//! The model refinement at the end of the paper's Section 1.
//!
//! Afterwards every agent stands right of the source and no further than the target. The table
//! depends on that, because an agent left of `p` never crosses `p`.

use std::{cmp::Reverse, collections::BinaryHeap};

use crate::model::line::{Line, Reach};

/// One move of the source: the agents at or behind it, and the one that carries it furthest.
struct Round {
    agents: Vec<usize>,
    from: i128,
    carrier: Option<usize>,
    to: i128,
}

pub(crate) struct Refinement<'a> {
    line: Line<'a>,
    rounds: Vec<Round>,
    /// Where the message lies once the agents at the source are used up; at most the target.
    pub source: i128,
}

impl<'a> Refinement<'a> {
    pub fn of(line: Line<'a>) -> Self {
        let mut refinement = Self { line, rounds: Vec::new(), source: 0 };
        if line.reaches().all(|(_, reach)| reach.position() > 0) {
            return refinement;
        }
        let mut ahead: BinaryHeap<_> =
            line.reaches().map(|(agent, reach)| Reverse((reach.position(), agent))).collect();
        while refinement.source < line.target {
            let from = refinement.source;
            let mut round = Round { agents: Vec::new(), from, carrier: None, to: from };
            while let Some(&Reverse((position, agent))) = ahead.peek()
                && position <= from
            {
                ahead.pop();
                round.agents.push(agent);
                let to = line.reach(agent).right.min(line.target);
                if to > round.to {
                    (round.carrier, round.to) = (Some(agent), to);
                }
            }
            if round.agents.is_empty() {
                break;
            }
            refinement.source = round.to;
            refinement.rounds.push(round);
        }
        refinement
    }

    /// The agents that bring the message to the refined source, in order.
    pub fn carriers(&self) -> impl Iterator<Item = usize> + Clone {
        self.rounds.iter().filter_map(|round| round.carrier)
    }

    /// An agent's reach in the refined instance, unless the refinement removed the agent.
    pub fn reach(&self, agent: usize) -> Option<Reach> {
        let reach = self.line.reach(agent);
        let position = reach.position().min(self.line.target);
        (position > self.source && reach.left <= position)
            .then(|| Reach::around(position, position - reach.left))
    }

    /// Whether the agent is in `X_p`.
    #[cfg(feature = "wasm")]
    pub fn crosses(&self, agent: usize, p: i128) -> bool {
        self.reach(agent).is_some_and(|reach| reach.crosses(p))
    }

    /// `X_p`.
    #[cfg(feature = "wasm")]
    pub fn crossing(&self, p: i128) -> Vec<usize> {
        (0..self.line.agent_count()).filter(|&agent| self.crosses(agent, p)).collect()
    }

    /// The steps that change the instance, in the user's coordinates.
    pub fn steps(&self) -> Vec<RefinementStep> {
        let line = self.line;
        let mut steps = Vec::new();
        if line.target > 0 {
            let beyond = line.reaches().filter(|(_, reach)| reach.position() > line.target);
            steps.extend(self.walk(End::Target, line.target, beyond.map(|(agent, _)| agent)));
        }
        for round in &self.rounds {
            let agents = || round.agents.iter().copied();
            let behind = agents().filter(|&agent| line.reach(agent).position() < round.from);
            steps.extend(self.walk(End::Source, round.from, behind));
            let arrived = agents().filter(|&agent| line.reach(agent).right >= round.from);
            let (from, to) = (line.to_user(round.from), line.to_user(round.to));
            let spent: Vec<_> = arrived.collect();
            if !spent.is_empty() {
                steps.push(RefinementStep::MoveSource { from, to, carrier: round.carrier, spent });
            }
        }
        steps
    }

    fn walk(
        &self,
        end: End,
        p: i128,
        agents: impl Iterator<Item = usize>,
    ) -> Option<RefinementStep> {
        let walk = |agent| {
            let reach = self.line.reach(agent);
            let distance = (reach.position() - p).abs();
            let left = reach.range() - distance;
            Walk { agent, distance, range_left: (left >= 0).then_some(left) }
        };
        let walks: Vec<_> = agents.map(walk).collect();
        let to = self.line.to_user(p);
        (!walks.is_empty()).then_some(RefinementStep::MoveAgents { end, to, walks })
    }
}

#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub(crate) enum RefinementStep {
    /// Agents outside the stretch from source to target walk to its end.
    MoveAgents { end: End, to: i128, walks: Vec<Walk> },
    /// The agents on the source are spent, and the best of them moves it forward.
    MoveSource { from: i128, to: i128, carrier: Option<usize>, spent: Vec<usize> },
}

#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum End {
    Source,
    Target,
}

#[derive(Debug, serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Walk {
    agent: usize,
    distance: i128,
    /// Absent when the agent cannot get there, which removes it.
    range_left: Option<i128>,
}
