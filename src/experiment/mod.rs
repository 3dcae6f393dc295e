//! How often is a random instance feasible? The model is that of Andrade's thesis: the source is 0,
//! the target is 1, positions are uniform on [0, 1], and ranges are uniform on [0, r].
//!
//! A cell is a number of agents and a value of r, and a trial is one instance of a cell. A trial
//! depends on nothing but the seed, its cell's two numbers and its own number. So trials can run in
//! any order and on any machine, and still add up to the same counts.

mod plan;
mod tally;
mod trial;
mod write;

pub use tally::Tally;
use trial::Trial;

use crate::model::{
    decimal::Decimal,
    error::{Cause, Error},
    instance::Instance,
};

/// Positions and ranges are whole multiples of 10^-9, so that every verdict is exact.
const DECIMALS: u32 = 9;

/// A grid of cells with random instances. Cells count from 0: first every range for the first
/// number of agents, then every range for the second, and so on.
///
/// ```
/// use relayline::{Experiment, Tally};
///
/// let experiment = Experiment::new("100", "0.01,0.5", "20", "1")?;
/// let trials = (0..experiment.trials()).map(|trial| experiment.run(1, trial));
/// let tally = trials.fold(Tally::default(), |sum, one| sum + one);
/// assert!(experiment.to_csv(&[(1, tally)]).contains("\n100,0.5,20,20,0,"));
/// # Ok::<(), relayline::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Experiment {
    agents: Vec<usize>,
    /// In units of 10^-9.
    ranges: Vec<u64>,
    trials: u32,
    seed: u64,
    warnings: Vec<String>,
}

impl Experiment {
    /// Reads the numbers of agents and the ranges as lists with commas, then the trials in each
    /// cell, and the seed.
    ///
    /// # Errors
    /// A value that is no number, is out of bounds or is listed twice. More than 10,000 cells, or
    /// more than 10^10 agents over all trials.
    pub fn new(agents: &str, ranges: &str, trials: &str, seed: &str) -> Result<Self, Error> {
        Ok(plan::read(agents, ranges, trials, seed).map_err(Cause::from)?)
    }

    /// How each list was read in which a comma could also belong to a number, as in `0,05`.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// How many cells there are.
    pub fn cells(&self) -> usize {
        self.agents.len() * self.ranges.len()
    }

    /// How many trials each cell has.
    pub fn trials(&self) -> u32 {
        self.trials
    }

    /// Decides one trial, and tries every greedy rule on it. Trials count from 0.
    ///
    /// # Panics
    /// If there is no such cell.
    pub fn run(&self, cell: usize, trial: u32) -> Tally {
        self.trial(cell, trial).run()
    }

    /// The instance that [`Experiment::run`] decides.
    ///
    /// # Panics
    /// If there is no such cell.
    pub fn instance(&self, cell: usize, trial: u32) -> Instance {
        self.trial(cell, trial).instance()
    }

    /// A cell's number of agents and its range.
    pub(crate) fn cell(&self, cell: usize) -> (usize, Decimal) {
        let Trial { agents, range, .. } = self.trial(cell, 0);
        (agents, Decimal { units: range.into(), decimals: DECIMALS })
    }

    fn trial(&self, cell: usize, number: u32) -> Trial {
        let (agents, range) = (cell / self.ranges.len(), cell % self.ranges.len());
        Trial { seed: self.seed, agents: self.agents[agents], range: self.ranges[range], number }
    }
}
