//! The `relayline` program.

mod args;
mod decide;
mod experiment;
mod explain;
mod generate;
mod grid;
mod hand_offs;
mod input;
mod order;
mod output;
mod print;
mod progress;

use std::{io, process::ExitCode};

use args::Command;
use clap::Parser;
use input::read_instance;
use relayline::Limit;

/// It asks for memory in large pages. Small ones take a quarter of the time for a large file.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// How a command ended, as its exit status.
#[derive(Clone, Copy)]
enum Status {
    Answered = 0,
    Rejected = 1,
    BadInput = 2,
    OverBudget = 3,
}

/// What a command still has to say on standard output and on standard error.
struct Report {
    status: Status,
    output: String,
    complaint: Option<String>,
}

impl Report {
    fn new(status: Status, output: String) -> Self {
        Self { status, output, complaint: None }
    }

    fn failure(status: Status, complaint: String) -> Self {
        Self { status, output: String::new(), complaint: Some(complaint) }
    }

    /// For a command that ends because its output cannot be written.
    fn unwritten(error: io::Error) -> Self {
        // A reader such as `head` may stop early.
        if error.kind() == io::ErrorKind::BrokenPipe {
            return Self::new(Status::Answered, String::new());
        }
        Self::failure(Status::BadInput, format!("The output could not be written: {error}."))
    }

    fn over_budget(limit: Limit) -> Self {
        let advice = match limit {
            Limit::Time => "Allow more with --timeout.",
            Limit::Memory => "Allow more with --memory.",
            Limit::Columns => "`relayline table --compact` and `relayline solve` need no columns.",
            _ => "`relayline solve` with its default engine needs no table.",
        };
        Self::failure(Status::OverBudget, format!("There is no answer, because {limit}. {advice}"))
    }
}

/// An `Err` is a sentence about bad input.
fn run(command: Command) -> Result<Report, String> {
    Ok(match command {
        Command::Solve { input, engine, limits } => {
            decide::run_solve(read_instance(&input)?, engine, &limits, input.json)
        }
        Command::Table { input, compact: true, limits } => {
            decide::run_bars(read_instance(&input)?, &limits, input.json)
        }
        Command::Table { input, compact: false, limits } => {
            decide::run_table(read_instance(&input)?, &limits, input.json)
        }
        Command::Verify { input, order } => {
            order.check_beside(&input)?;
            let instance = read_instance(&input)?;
            let (order, fault) = order.read(instance)?;
            decide::run_verify(instance, &order, fault, input.json)
        }
        Command::Explain { input, agent, limits } => {
            let instance = read_instance(&input)?;
            let agent = agent.map(|name| order::agent_named(&name, instance)).transpose()?;
            explain::explain(instance, agent, &limits, input.json).unwrap_or_else(Report::unwritten)
        }
        Command::Augment { input } => explain::augment(read_instance(&input)?, input.json),
        Command::Generate(recipe) => generate::generate(&recipe)?,
        Command::Experiment(grid) => experiment::experiment(&grid)?,
        Command::Reduce { file, json } => generate::reduce(&file, json)?,
    })
}

fn main() -> ExitCode {
    let command = args::Arguments::parse().command;
    let mut report =
        run(command).unwrap_or_else(|message| Report::failure(Status::BadInput, message));
    if let Err(error) = output::write(&report.output)
        // The answer's own status stands, even if nobody reads the answer.
        && error.kind() != io::ErrorKind::BrokenPipe
    {
        report = Report::unwritten(error);
    }
    if let Some(complaint) = report.complaint {
        eprintln!("relayline: {}", print::printable(&complaint));
    }
    ExitCode::from(report.status as u8)
}
