//! `experiment`: random instances on all cores.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;
use relayline::{Experiment, Tally};

use crate::{Report, Status, args::Grid, progress};

pub fn experiment(grid: &Grid) -> Result<Report, String> {
    let experiment = Experiment::new(&grid.agents, &grid.ranges, &grid.trials, &grid.seed)
        .map_err(|error| error.to_string())?;
    let (shard, shards) = grid.shard;
    let cells: Vec<_> = (shard - 1..experiment.cells()).step_by(shards).collect();

    let done = AtomicU64::new(0);
    let tally = |cell| {
        let trials = (0..experiment.trials()).into_par_iter();
        let tallies = trials.map(|trial| experiment.run(cell, trial));
        tallies.inspect(|_| _ = done.fetch_add(1, Relaxed)).reduce(Tally::default, |a, b| a + b)
    };
    let total = cells.len() as u64 * u64::from(experiment.trials());
    let tallies: Vec<_> = progress::showing(
        || format!("Experiment: {} of {total} trials", done.load(Relaxed)),
        || cells.par_iter().map(|&cell| (cell, tally(cell))).collect(),
    );
    let output = if grid.json { experiment.to_json(&tallies) } else { experiment.to_csv(&tallies) };
    Ok(Report::new(Status::Answered, output))
}
