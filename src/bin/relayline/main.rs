//! The `relayline` program.

mod args;
mod commands;
mod print;
mod progress;

use std::{
    io::{self, BufWriter, Write},
    process::ExitCode,
};

use clap::Parser;

/// How a command ended, as its exit status.
#[derive(Clone, Copy)]
enum Status {
    Answered = 0,
    Rejected = 1,
    BadInput = 2,
    OverBudget = 3,
}

/// What a command has to say on standard output and on standard error.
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
}

fn main() -> ExitCode {
    let command = args::Arguments::parse().command;
    let mut report =
        commands::run(command).unwrap_or_else(|message| Report::failure(Status::BadInput, message));
    let mut stdout = BufWriter::new(io::stdout().lock());
    if let Err(error) = stdout.write_all(report.output.as_bytes()).and_then(|()| stdout.flush())
        // A reader such as `head` may stop early.
        && error.kind() != io::ErrorKind::BrokenPipe
    {
        report =
            Report::failure(Status::BadInput, format!("The output could not be written: {error}."));
    }
    if let Some(complaint) = report.complaint {
        eprintln!("relayline: {}", print::printable(&complaint));
    }
    ExitCode::from(report.status as u8)
}
