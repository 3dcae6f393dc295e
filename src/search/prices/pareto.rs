//! The cheapest routes when agents have prices and may be used any number of times.

use std::iter;

use crate::model::line::Reach;

pub(super) type Price = u64;

const MOST_POINTS: usize = 100_000;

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

struct Point {
    x: i128,
    cost: Price,
    /// The agent that got here, and the point that it came from.
    agent: u32,
    from: u32,
}

impl Point {
    fn first(x: i128) -> Self {
        Self { x, cost: 0, agent: 0, from: 0 }
    }
}

/// How far a route from one end gets for each cost. Both ascend, so no point beats another.
pub(super) struct ParetoFront {
    points: Vec<Point>,
    direction: Direction,
    goal: i128,
}

/// An agent, and its cheapest move that may still be of use.
struct Candidate {
    agent: u32,
    reach: Reach,
    price: Price,
    /// The move is from the point before this one.
    next: usize,
    /// The first point of the opposite front that the agent has got to.
    meets: usize,
    x: i128,
    /// [`NO_MOVE`] if no point so far gives the agent a move of use.
    cost: Price,
}

const NO_MOVE: Price = Price::MAX;

/// What decides whether a move is of use.
struct Pruning<'a> {
    direction: Direction,
    /// What it costs at least to go on to the goal.
    rest: &'a [Point],
    total: Price,
}

impl Candidate {
    /// Finds the cheapest affordable move that gets past `furthest`.
    #[inline(always)]
    fn get_past(&mut self, furthest: i128, points: &[Point], pruning: &Pruning) {
        if self.x > furthest {
            return;
        }
        for point in &points[self.next..] {
            self.next += 1;
            let x = pruning.direction.step(self.reach, point.x);
            if x > furthest {
                // An agent's moves come in order, so its place on the opposite front moves one way.
                while self.meets > 0 && pruning.rest[self.meets - 1].x >= -x {
                    self.meets -= 1;
                }
                let cost = point.cost + self.price;
                if pruning
                    .rest
                    .get(self.meets)
                    .is_some_and(|rest| cost + rest.cost <= pruning.total)
                {
                    (self.x, self.cost) = (x, cost);
                    return;
                }
            }
        }
        self.cost = NO_MOVE;
    }
}

impl ParetoFront {
    /// Builds the front in order of cost, unless it would have too many points.
    ///
    /// Moves whose costs lie within `tolerance` are merged into one point with the least cost and
    /// the furthest `x`, so costs are never overstated. A move is left out if, by the `opposite`
    /// front, every whole route through it costs more than all agents together.
    pub fn build(
        stretch: &Stretch,
        prices: &[Price],
        tolerance: Price,
        opposite: Option<&Self>,
    ) -> Option<Self> {
        let (direction, start, goal) = match opposite {
            Some(other) if other.is_forward() => {
                (Direction::Backward, -stretch.target, -stretch.source)
            }
            _ => (Direction::Forward, stretch.source, stretch.target),
        };
        // Without an opposite front, the rest of the way counts as free.
        let free = [Point::first(i128::MAX)];
        let rest = opposite.map_or(&free[..], |other| &other.points);
        let pruning = Pruning { direction, rest, total: prices.iter().sum() };
        let candidate = |((&reach, &price), agent)| Candidate {
            agent,
            reach,
            price,
            next: 0,
            meets: rest.len(),
            x: start,
            cost: NO_MOVE,
        };
        let mut candidates: Vec<_> =
            iter::zip(&stretch.reaches, prices).zip(0..).map(candidate).collect();
        let mut points = vec![Point::first(start)];
        let mut furthest = start;
        while furthest < goal {
            let mut cost = NO_MOVE;
            for candidate in &mut candidates {
                candidate.get_past(furthest, &points, &pruning);
                cost = cost.min(candidate.cost);
            }
            if cost == NO_MOVE {
                break;
            }
            let mut point = Point { cost, ..Point::first(furthest) };
            for candidate in &mut candidates {
                while candidate.cost <= cost + tolerance {
                    if candidate.x > point.x {
                        let from = candidate.next as u32 - 1;
                        point = Point { x: candidate.x, cost, agent: candidate.agent, from };
                    }
                    candidate.get_past(point.x, &points, &pruning);
                }
            }
            furthest = point.x;
            points.push(point);
            if points.len() > MOST_POINTS {
                return None;
            }
        }
        Some(Self { points, direction, goal })
    }

    pub fn is_forward(&self) -> bool {
        self.direction == Direction::Forward
    }

    pub fn len(&self) -> usize {
        self.points.len()
    }

    /// A lower bound on the cost of getting to `x`. `None` if no affordable route does.
    pub fn cost_to(&self, x: i128) -> Option<Price> {
        self.points.get(self.points.partition_point(|point| point.x < x)).map(|point| point.cost)
    }

    /// A lower bound on the cost of any whole route, and the agents of one that is nearly as cheap.
    pub fn cheapest(&self) -> Option<(Price, Vec<usize>)> {
        let cost = self.cost_to(self.goal)?;
        let (mut route, mut index) = (Vec::new(), self.points.len() - 1);
        while index > 0 {
            route.push(self.points[index].agent as usize);
            index = self.points[index].from as usize;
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
