//! Long commands write what is finished while they go on, so that Ctrl+C loses none of it.

use std::{
    io::{BufRead, BufReader, Read},
    process::{Child, ChildStdout, Command, Stdio},
};

use relayline::{Experiment, Tally};

use crate::program::run;

/// A run of the program, which ends with the test.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

fn start(command: &str) -> (Running, BufReader<ChildStdout>) {
    let mut program = Command::new(env!("CARGO_BIN_EXE_relayline"));
    program.args(command.split(' ')).env("RAYON_NUM_THREADS", "2").stdout(Stdio::piped());
    let mut running = Running(program.spawn().unwrap());
    let output = BufReader::new(running.0.stdout.take().unwrap());
    (running, output)
}

/// The first lines of a command that cannot have ended by then.
fn first_lines(command: &str, count: usize) -> Vec<String> {
    let (mut running, mut output) = start(command);
    let lines = output.by_ref().lines().take(count).map(Result::unwrap).collect();
    assert!(running.0.try_wait().unwrap().is_none());
    lines
}

#[test]
fn early_cells_come_out_while_a_huge_one_runs() {
    for format in ["", " --json"] {
        let grid =
            |agents| format!("experiment --agents {agents} --ranges 0.06 --trials 20000{format}");
        let lines = first_lines(&grid("3,5,200000"), 3);
        let whole = run(&grid("3,5,7").split(' ').collect::<Vec<_>>(), "").output;
        assert_eq!(lines, whole.lines().take(3).collect::<Vec<_>>());
    }
}

#[test]
fn the_rows_add_up_to_the_text_of_the_library() {
    let experiment = Experiment::new("40,3", "0.1,0.5", "67", "1").unwrap();
    let tally =
        |cell| (0..67).fold(Tally::default(), |sum, trial| sum + experiment.run(cell, trial));
    for (shard, cells) in [("1/1", vec![0, 1, 2, 3]), ("2/3", vec![1]), ("5/5", vec![])] {
        let rows: Vec<_> = cells.into_iter().map(|cell| (cell, tally(cell))).collect();
        let grid =
            format!("experiment --agents 40,3 --ranges 0.1,0.5 --trials 67 --shard {shard} --json");
        let args: Vec<_> = grid.split(' ').collect();
        assert_eq!(run(&args, "").output, experiment.to_json(&rows));
        assert_eq!(run(&args[..args.len() - 1], "").output, experiment.to_csv(&rows));
    }
}

#[test]
fn a_closed_pipe_ends_an_experiment() {
    // The small cells fill more than a pipe holds, so a row is still to be written when it closes.
    let ranges: Vec<_> = (1..=4000).map(|range| format!("0.{range:05}")).collect();
    let ranges = ranges.join(",");
    let (mut running, mut output) =
        start(&format!("experiment --agents 2,200000 --ranges {ranges} --trials 10"));
    output.read_line(&mut String::new()).unwrap();
    drop(output);
    assert!(running.0.wait().unwrap().success());
}
