//! `experiment`: random instances on all cores, with each row written as soon as it is complete.

use std::{
    io,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::Relaxed},
        mpsc::{self, Receiver, RecvTimeoutError},
    },
    thread,
    time::Instant,
};

use rayon::prelude::*;
use relayline::{Experiment, Tally};

use crate::{Report, Status, args::Grid, output, progress};

/// With this many batches of a cell for each thread, no thread waits long for the last one.
const BATCHES_PER_THREAD: usize = 16;

pub fn experiment(grid: &Grid) -> Result<Report, String> {
    let experiment = Experiment::new(&grid.agents, &grid.ranges, &grid.trials, &grid.seed)
        .map_err(|error| error.to_string())?;
    for warning in experiment.warnings() {
        eprintln!("relayline: {warning}");
    }
    let (shard, shards) = grid.shard;
    let cells: Vec<_> = (shard - 1..experiment.cells()).step_by(shards).collect();
    Ok(write_rows(&experiment, &cells, grid.json).unwrap_or_else(Report::unwritten))
}

fn write_rows(experiment: &Experiment, cells: &[usize], json: bool) -> io::Result<Report> {
    // Both formats have one line before the rows, and one line for each row.
    let text = if json { Experiment::to_json } else { Experiment::to_csv };
    let frame = text(experiment, &[]);
    let (head, foot) = frame.split_once('\n').expect("there is a first line");
    output::write(&format!("{head}\n"))?;

    let mut run = Run::start(experiment, cells);
    for (row, &cell) in cells.iter().enumerate() {
        let alone = text(experiment, &[(cell, run.wait_for(row))]);
        let line = alone.lines().nth(1).expect("there is a row");
        let comma = if json && row + 1 < cells.len() { "," } else { "" };
        output::write(&format!("{line}{comma}\n"))?;
    }
    Ok(Report::new(Status::Answered, foot.into()))
}

/// Trials that run in the background. Nothing joins their threads, so a closed pipe ends them at once.
struct Run {
    /// The row of each finished batch, and its counts.
    finished: Receiver<(usize, Tally)>,
    /// For each row, its counts so far and how many batches it lacks.
    rows: Vec<(Tally, usize)>,
    done: Arc<AtomicU64>,
    total: u64,
    /// When the progress was last shown.
    shown: Instant,
}

impl Run {
    /// The threads take the batches in order, so a later cell never holds up an earlier one.
    fn start(experiment: &Experiment, cells: &[usize]) -> Self {
        let trials = experiment.trials() as usize;
        let size = trials.div_ceil(BATCHES_PER_THREAD * rayon::current_num_threads());
        let (sender, finished) = mpsc::channel();
        let run = Self {
            finished,
            rows: vec![(Tally::default(), trials.div_ceil(size)); cells.len()],
            done: Arc::default(),
            total: cells.len() as u64 * trials as u64,
            shown: Instant::now(),
        };
        let (experiment, cells, done) = (experiment.clone(), cells.to_vec(), Arc::clone(&run.done));
        thread::spawn(move || {
            let firsts =
                |row| (0..experiment.trials()).step_by(size).map(move |first| (row, first));
            (0..cells.len()).flat_map(firsts).par_bridge().try_for_each(|(row, first)| {
                let batch = (first..experiment.trials()).take(size);
                let tallies = batch.map(|trial| experiment.run(cells[row], trial));
                let counted = tallies.inspect(|_| _ = done.fetch_add(1, Relaxed));
                sender.send((row, counted.fold(Tally::default(), |a, b| a + b))).ok()
            })
        });
        run
    }

    /// Shows the progress meanwhile, and wipes it before the row is written.
    fn wait_for(&mut self, row: usize) -> Tally {
        let mut line = progress::Line::default();
        while self.rows[row].1 > 0 {
            match self.finished.recv_timeout(progress::QUIET) {
                Ok((row, tally)) => {
                    self.rows[row] = (self.rows[row].0 + tally, self.rows[row].1 - 1)
                }
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => panic!("a trial failed"),
            }
            if self.shown.elapsed() >= progress::QUIET {
                self.shown = Instant::now();
                line.show(&format!(
                    "Experiment: {} of {} trials",
                    self.done.load(Relaxed),
                    self.total
                ));
            }
        }
        self.rows[row].0
    }
}
