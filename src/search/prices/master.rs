//! The master problem: prices that make the known routes as costly as possible.
//!
//! The linear program: maximise the floor, where the prices are positive and sum to 1, and every
//! known route costs at least the floor. Many prices are optimal, and most of them are useless, such
//! as "all equal". The barrier method leads to the middle of them all, where every route that can be
//! made too costly is too costly.
//!
//! A price here is the weight of one of the [shapes](super::shapes), which may be a single agent.
//!
//! Floats are safe here: whatever prices come out, the bound built on them is exact.

use super::cholesky::{Cholesky, dot};

/// Newton's method stops when a step would change the constraints by less than this.
const CONVERGED: f64 = 0.05;
const MOST_STEPS: usize = 30;

/// A linear form over the prices and the floor, which must stay positive.
type Constraint = Vec<(usize, f64)>;

pub(super) struct MasterProblem {
    /// The prices, and then the floor.
    point: Vec<f64>,
    constraints: Vec<Constraint>,
}

impl MasterProblem {
    /// In each pair `(a, b)` of `costlier`, price `a` comes first and is to be higher.
    pub fn new(count: usize, costlier: impl Iterator<Item = (usize, usize)>) -> Self {
        let falling = (0..count).map(|index| (2 * count - index) as f64);
        let sum: f64 = falling.clone().sum();
        let positive = (0..count).map(|index| vec![(index, 1.0)]);
        Self {
            point: falling.map(|price| price / sum).chain([f64::INFINITY]).collect(),
            constraints: positive.chain(costlier.map(|(a, b)| vec![(a, 1.0), (b, -1.0)])).collect(),
        }
    }

    pub fn prices(&self) -> &[f64] {
        &self.point[..self.point.len() - 1]
    }

    pub fn floor(&self) -> f64 {
        self.point[self.point.len() - 1]
    }

    pub fn constraint_count(&self) -> usize {
        self.constraints.len()
    }

    /// Adds a route that pays each price `form` times, and lowers the floor to `room` below its cost.
    pub fn add_route(&mut self, form: Vec<f64>, room: f64) {
        let floor = self.point.len() - 1;
        self.point[floor] = self.floor().min(dot(&form, self.prices()) - room);
        let uses = form.into_iter().enumerate().filter(|&(_, count)| count > 0.0);
        self.constraints.push(uses.chain([(floor, -1.0)]).collect());
    }

    /// Moves to the maximum of `floor / barrier + Σ log(constraint)`. Fails when floats no longer
    /// suffice.
    pub fn solve(&mut self, barrier: f64) -> Option<()> {
        for _ in 0..MOST_STEPS {
            let step = self.newton_step(barrier);
            let rate = |form| apply(form, &step) / apply(form, &self.point);
            let rates: Vec<_> = self.constraints.iter().map(rate).collect();
            if dot(&rates, &rates) < CONVERGED {
                break;
            }
            let length = best_length(step.last()? / barrier, &rates);
            self.point.iter_mut().zip(&step).for_each(|(x, step)| *x += length * step);
        }
        let is_sane = self.floor().is_finite()
            && self.prices().iter().all(|price| (0.0..2.0).contains(price));
        is_sane.then_some(())
    }

    fn newton_step(&self, barrier: f64) -> Vec<f64> {
        let size = self.point.len();
        // The step must keep the sum of the prices. Multiples of that sum therefore change nothing,
        // and those added here keep the system well conditioned.
        let sum: Vec<_> = (1..=size).map(|index| if index < size { 1.0 } else { 0.0 }).collect();
        let mut gradient: Vec<_> =
            sum.iter().map(|one| (1.0 - one - one * self.floor()) / barrier).collect();
        let stiffness = 1e-4 / (barrier * barrier);
        let mut hessian: Vec<_> =
            sum.iter().flat_map(|a| sum.iter().map(move |b| a * b * stiffness)).collect();
        for form in &self.constraints {
            let slack = apply(form, &self.point);
            for &(row, a) in form {
                gradient[row] += a / slack;
                let scaled = a / (slack * slack);
                for &(column, b) in form {
                    hessian[row * size + column] += scaled * b;
                }
            }
        }
        let system = Cholesky::of(hessian, size);
        let (free, across) = (system.solve(&gradient), system.solve(&sum));
        let share = dot(&sum, &free) / dot(&sum, &across);
        free.iter().zip(across).map(|(free, across)| free - share * across).collect()
    }
}

fn apply(form: &Constraint, point: &[f64]) -> f64 {
    form.iter().map(|&(index, factor)| factor * point[index]).sum()
}

/// Maximises `gain · length + Σ log(1 + rate · length)`, by bisection on its slope.
fn best_length(gain: f64, rates: &[f64]) -> f64 {
    let (mut low, mut high) =
        (0.0, 1.0 / rates.iter().fold(0.01, |most, rate| f64::max(most, -rate)));
    for _ in 0..16 {
        let length = f64::midpoint(low, high);
        let slope = gain + rates.iter().map(|rate| rate / (1.0 + rate * length)).sum::<f64>();
        *(if slope > 0.0 { &mut low } else { &mut high }) = length;
    }
    low
}
