//! The forms that prices may take. Prices are a mix of these shapes, and the linear program chooses
//! the mix. Any prices give a sound bound, so this decides only how soon good ones are found.
//!
//! Among agents that are nearly alike, the stronger ones move first, where each unit that they gain
//! is doubled more often. So each further unit of range tends to be worth more than the last. Prices
//! of that convex form are pinned down by far fewer routes than free ones.

use std::iter;

use crate::model::line::Reach;

/// Shares of a price of 1, for the agents from `first` on.
struct Shape {
    first: usize,
    shares: Vec<f64>,
}

pub(super) struct Shapes {
    shapes: Vec<Shape>,
    agents: usize,
}

impl Shapes {
    /// Neighbours that `are_alike` share a convex price. Every other agent has a price of its own.
    ///
    /// A convex price is a constant plus ramps, each of which rises leftward from one left end.
    pub fn of(reaches: &[Reach], are_alike: fn(&Reach, &Reach) -> bool) -> Self {
        let (mut shapes, mut first) = (Vec::new(), 0);
        for team in reaches.chunk_by(are_alike) {
            let feet = team.windows(2).filter(|pair| pair[0].left < pair[1].left);
            let ramps = feet.map(|pair| {
                team.iter().map(|reach| (pair[1].left - reach.left).max(0) as f64).collect()
            });
            for heights in iter::once(vec![1.0; team.len()]).chain(ramps) {
                let sum: f64 = heights.iter().sum();
                shapes.push(Shape { first, shares: heights.iter().map(|h| h / sum).collect() });
            }
            first += team.len();
        }
        Self { shapes, agents: reaches.len() }
    }

    pub fn len(&self) -> usize {
        self.shapes.len()
    }

    /// The agent whose own price this shape is, if it is one.
    pub fn owner(&self, shape: usize) -> Option<usize> {
        let Shape { first, shares } = &self.shapes[shape];
        (shares.len() == 1).then_some(*first)
    }

    /// Each agent's price when the shapes have these weights.
    pub fn prices(&self, weights: &[f64]) -> Vec<f64> {
        let mut prices = vec![0.0; self.agents];
        for (shape, weight) in iter::zip(&self.shapes, weights) {
            for (price, share) in iter::zip(&mut prices[shape.first..], &shape.shares) {
                *price += weight * share;
            }
        }
        prices
    }

    /// What a route costs under each shape alone.
    pub fn costs(&self, route: &[usize]) -> Vec<f64> {
        let cost = |Shape { first, shares }: &Shape| {
            route.iter().filter_map(|agent| shares.get(agent.checked_sub(*first)?)).sum()
        };
        self.shapes.iter().map(cost).collect()
    }
}
