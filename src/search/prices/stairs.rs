//! The cheapest routes when agents have prices and may be used any number of times.

use crate::model::line::Reach;

pub(super) type Price = u64;

const MOST_STAIRS: usize = 100_000;

/// A stretch of the line, and the agents that may work on it.
pub(super) struct Stretch {
    pub source: i128,
    pub target: i128,
    pub reaches: Vec<Reach>,
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Forward,
    /// Positions are negated, so that further is larger in both directions.
    Backward,
}

struct Stair {
    x: i128,
    cost: Price,
    /// The agent that got here, and the stair that it came from.
    agent: u32,
    from: u32,
}

/// How far a route from one end gets for each cost. Both ascend.
pub(super) struct Stairs {
    stairs: Vec<Stair>,
    direction: Direction,
    goal: i128,
}

/// An agent's cheapest move that may still be of use, from the stair before `next`.
#[derive(Clone, Copy)]
struct Move {
    next: usize,
    /// The first of the opposite stairs that the agent has got to.
    meets: usize,
    x: i128,
    cost: Price,
}

impl Stairs {
    /// Builds the stairs in order of cost, unless there would be too many.
    ///
    /// Moves whose costs lie within `grain` are merged into one stair with the least cost and the
    /// furthest point, so costs are never overstated. A move is left out if, by the `opposite`
    /// stairs, every whole route through it costs more than all agents together.
    pub fn climb(
        stretch: &Stretch,
        prices: &[Price],
        grain: Price,
        opposite: Option<&Self>,
    ) -> Option<Self> {
        let (direction, start, goal) = match opposite {
            Some(other) if other.is_forward() => {
                (Direction::Backward, -stretch.target, -stretch.source)
            }
            _ => (Direction::Forward, stretch.source, stretch.target),
        };
        let total: Price = prices.iter().sum();
        let rest = opposite.map_or(&[][..], |other| &other.stairs);
        // An agent's moves come in order, so its place on the opposite stairs only moves one way.
        let is_affordable = |meets: &mut usize, x: i128, cost: Price| {
            while *meets > 0 && rest[*meets - 1].x >= -x {
                *meets -= 1;
            }
            rest.get(*meets)
                .map_or(opposite.is_none() && cost <= total, |rest| cost + rest.cost <= total)
        };
        let mut stairs = vec![Stair { x: start, cost: 0, agent: 0, from: 0 }];
        let mut moves = vec![Move { next: 0, meets: rest.len(), x: start, cost: 0 }; prices.len()];
        let mut height = start;
        while height < goal {
            // Finds the agent's cheapest move that gets past `height`.
            let advance = |agent: usize, own: &mut Move, height: i128| {
                while own.x <= height {
                    let stair = stairs.get(own.next)?;
                    own.next += 1;
                    let (x, cost) = (
                        direction.step(stretch.reaches[agent], stair.x),
                        stair.cost + prices[agent],
                    );
                    if x > height && is_affordable(&mut own.meets, x, cost) {
                        (own.x, own.cost) = (x, cost);
                    }
                }
                Some(own.cost)
            };
            let costs =
                moves.iter_mut().enumerate().filter_map(|(agent, own)| advance(agent, own, height));
            let Some(cost) = costs.min() else { break };
            let mut stair = Stair { x: height, cost, agent: 0, from: 0 };
            for (agent, own) in moves.iter_mut().enumerate() {
                while own.cost <= cost + grain
                    && advance(agent, own, stair.x).is_some_and(|own| own <= cost + grain)
                {
                    stair =
                        Stair { x: own.x, cost, agent: agent as u32, from: own.next as u32 - 1 };
                }
            }
            height = stair.x;
            stairs.push(stair);
            if stairs.len() > MOST_STAIRS {
                return None;
            }
        }
        Some(Self { stairs, direction, goal })
    }

    pub fn is_forward(&self) -> bool {
        self.direction == Direction::Forward
    }

    pub fn len(&self) -> usize {
        self.stairs.len()
    }

    /// A lower bound on the cost of getting to `x`. `None` if no affordable route does.
    pub fn cost_to(&self, x: i128) -> Option<Price> {
        self.stairs.get(self.stairs.partition_point(|stair| stair.x < x)).map(|stair| stair.cost)
    }

    /// A lower bound on the cost of any whole route, and the agents of one that is nearly as cheap.
    pub fn cheapest(&self) -> Option<(Price, Vec<usize>)> {
        let cost = self.cost_to(self.goal)?;
        let (mut route, mut index) = (Vec::new(), self.stairs.len() - 1);
        while index > 0 {
            route.push(self.stairs[index].agent as usize);
            index = self.stairs[index].from as usize;
        }
        Some((cost, route))
    }
}

impl Direction {
    /// Where an agent gets from `x`, or `x` itself if it cannot work there.
    fn step(self, reach: Reach, x: i128) -> i128 {
        match self {
            Self::Forward => reach.carry(x).unwrap_or(x),
            Self::Backward if (reach.left..=reach.right).contains(&-x) => -reach.need(-x),
            Self::Backward => x,
        }
    }
}
