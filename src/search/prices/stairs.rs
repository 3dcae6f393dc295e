//! The cheapest routes when agents have prices and may be used any number of times.

use std::iter;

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

impl Stair {
    fn first(x: i128) -> Self {
        Self { x, cost: 0, agent: 0, from: 0 }
    }
}

/// How far a route from one end gets for each cost. Both ascend.
pub(super) struct Stairs {
    stairs: Vec<Stair>,
    direction: Direction,
    goal: i128,
}

/// An agent, and its cheapest move that may still be of use.
struct Mover {
    agent: u32,
    reach: Reach,
    price: Price,
    /// The move is from the stair before this one.
    next: usize,
    /// The first of the opposite stairs that the agent has got to.
    meets: usize,
    x: i128,
    /// [`NO_MOVE`] if no stair so far gives the agent a move of use.
    cost: Price,
}

const NO_MOVE: Price = Price::MAX;

/// What decides whether a move is of use.
struct Climb<'a> {
    direction: Direction,
    /// What it costs at least to go on to the goal.
    rest: &'a [Stair],
    total: Price,
}

impl Mover {
    /// Finds the cheapest affordable move that gets past `height`.
    #[inline(always)]
    fn get_past(&mut self, height: i128, stairs: &[Stair], climb: &Climb) {
        if self.x > height {
            return;
        }
        for stair in &stairs[self.next..] {
            self.next += 1;
            let x = climb.direction.step(self.reach, stair.x);
            if x > height {
                // An agent's moves come in order, so its place on the opposite stairs moves one way.
                while self.meets > 0 && climb.rest[self.meets - 1].x >= -x {
                    self.meets -= 1;
                }
                let cost = stair.cost + self.price;
                if climb.rest.get(self.meets).is_some_and(|rest| cost + rest.cost <= climb.total) {
                    (self.x, self.cost) = (x, cost);
                    return;
                }
            }
        }
        self.cost = NO_MOVE;
    }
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
        // Without opposite stairs, the rest of the way counts as free.
        let free = [Stair::first(i128::MAX)];
        let rest = opposite.map_or(&free[..], |other| &other.stairs);
        let climb = Climb { direction, rest, total: prices.iter().sum() };
        let mover = |((&reach, &price), agent)| Mover {
            agent,
            reach,
            price,
            next: 0,
            meets: rest.len(),
            x: start,
            cost: NO_MOVE,
        };
        let mut movers: Vec<_> = iter::zip(&stretch.reaches, prices).zip(0..).map(mover).collect();
        let mut stairs = vec![Stair::first(start)];
        let mut height = start;
        while height < goal {
            let mut cost = NO_MOVE;
            for mover in &mut movers {
                mover.get_past(height, &stairs, &climb);
                cost = cost.min(mover.cost);
            }
            if cost == NO_MOVE {
                break;
            }
            let mut stair = Stair { cost, ..Stair::first(height) };
            for mover in &mut movers {
                while mover.cost <= cost + grain {
                    if mover.x > stair.x {
                        let from = mover.next as u32 - 1;
                        stair = Stair { x: mover.x, cost, agent: mover.agent, from };
                    }
                    mover.get_past(stair.x, &stairs, &climb);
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
    #[inline(always)]
    fn step(self, reach: Reach, x: i128) -> i128 {
        match self {
            Self::Forward => reach.carry(x).unwrap_or(x),
            Self::Backward if (reach.left..=reach.right).contains(&-x) => -reach.need(-x),
            Self::Backward => x,
        }
    }
}
