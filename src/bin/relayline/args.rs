//! The command line, and its help.

use std::{path::PathBuf, time::Duration};

use clap::{
    Args, Parser, Subcommand, ValueEnum,
    builder::{PossibleValuesParser, TypedValueParser},
};
use relayline::{Family, Level};

const EXAMPLES: &str = "\
Examples:
  relayline solve agents.csv --target 22
  relayline solve export.txt --target 22 --columns skip,range,position
  relayline verify agents.json --order a5,a1,a7
  relayline solve agents.csv --json | relayline verify agents.csv --order-file -
  relayline explain agents.json --agent a2
  relayline generate --family hubs --agents 100000 | relayline solve - --json
  relayline generate --level hard --count 30
  relayline experiment --agents 100,1000 --ranges 0.008,0.06 --trials 200
  relayline reduce items.json | relayline explain -

Exit status:
  0  there is an answer, feasible or not
  1  verify rejects the order
  2  the input or the usage is wrong
  3  a budget ran out";

/// Decides exactly whether agents with limited range can relay a message along a line.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES, max_term_width = 100)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Say whether the message can be delivered, and give a schedule
    Solve {
        #[command(flatten)]
        input: Input,
        /// How to decide
        #[arg(long, value_enum, default_value_t)]
        engine: Engine,
        #[command(flatten)]
        limits: Limits,
    },
    /// List the true entries of the paper's table T[p, A], from the target back to the source
    Table {
        #[command(flatten)]
        input: Input,
        /// List only bars: each longest stretch on which a set is true and no subset of it is
        #[arg(long)]
        compact: bool,
        #[command(flatten)]
        limits: Limits,
    },
    /// Check whether the agents deliver when they move in a given order
    Verify {
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        order: Order,
    },
    /// Say how close it is: the furthest point, the least factor on all ranges, the smallest repair and the bottleneck
    ///
    /// Each answer has the whole of --timeout.
    Explain {
        #[command(flatten)]
        input: Input,
        /// Also say from where this agent delivers, and how little range would do where it stands
        #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
        agent: Option<String>,
        #[command(flatten)]
        limits: Limits,
    },
    /// In polynomial time, deliver with at most twice each range, or prove the instance infeasible
    Augment {
        #[command(flatten)]
        input: Input,
    },
    /// Write a random instance whose ranges only just deliver, or exercises
    Generate(Recipe),
    /// Count how many random instances are feasible, and how many each greedy rule solves
    ///
    /// The source is 0 and the target is 1. Positions are uniform on [0, 1], and ranges on [0, r].
    /// Each number of agents and each r make a cell. A grid may have 10,000 cells, and draw
    /// 10,000,000,000 agents over all trials.
    ///
    /// All cores are used, unless RAYON_NUM_THREADS gives a count. The output is the same either way.
    Experiment(Grid),
    /// Write the instance that the paper's NP-hardness proof builds from a partition problem
    Reduce {
        /// {"sets": [A, B, C, D], "sum": S} or {"items": E, "sum": S}, a link to the page, or - for standard input
        file: PathBuf,
        /// Write JSON instead of CSV
        #[arg(long)]
        json: bool,
    },
}

#[derive(Args)]
pub struct Input {
    /// The instance as JSON, CSV or TSV, a link to the page, or - for standard input
    pub file: PathBuf,
    /// Where the message starts [default: as in the file, or 0]
    #[arg(long, value_name = "X", allow_hyphen_values = true)]
    pub source: Option<String>,
    /// Where the message must go [default: as in the file]
    #[arg(long, value_name = "X", allow_hyphen_values = true)]
    pub target: Option<String>,
    /// What the columns are, in their order, such as name,position,range; skip passes one over
    #[arg(long, value_name = "LIST")]
    pub columns: Option<String>,
    /// Rows to leave out, such as a row of sums, by the numbers that messages give them
    #[arg(long, value_name = "ROWS", value_delimiter = ',')]
    pub leave_out: Vec<u64>,
    /// The decimal mark in a number with two readings, such as 2,000
    #[arg(long, value_name = "MARK", value_enum)]
    pub decimal_mark: Option<Mark>,
    /// Write JSON, for programs
    #[arg(long)]
    pub json: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Mark {
    Point,
    Comma,
}

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct Order {
    /// The agents' names or their places from 1, separated by commas; put a name that has a comma in double quotes
    #[arg(long = "order", value_name = "NAMES", allow_hyphen_values = true)]
    pub names: Option<String>,
    /// A file with one name or place to a line, or with the output of `solve --json`; - for standard input
    #[arg(long, value_name = "F")]
    pub order_file: Option<PathBuf>,
}

#[derive(Args)]
pub struct Limits {
    /// Give up after this long
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds, allow_negative_numbers = true)]
    pub timeout: Duration,
    /// Give up when the search needs more memory than this
    #[arg(long, value_name = "MIB", default_value_t = 1024)]
    pub memory: usize,
}

#[derive(Clone, Copy, Default, ValueEnum)]
pub enum Engine {
    /// The sparse scan, whose cost does not depend on the size of the numbers
    #[default]
    Search,
    /// The paper's table, with a column for every unit of the line
    Table,
}

#[derive(Args)]
pub struct Recipe {
    /// The kind of instance: small numbers for the table, uniform ranges, heavy-tailed ones,
    /// long-range agents that share a few positions, or blocks of near-equal ones
    #[arg(long, default_value = "uniform", value_parser = one_of(Family::ALL, Family::name))]
    pub family: Family,
    /// How many agents
    #[arg(long, short = 'n', default_value_t = 20)]
    pub agents: usize,
    /// The same seed gives the same instance, here and on the page
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
    /// Scale the ranges so that they only just fail
    #[arg(long)]
    pub infeasible: bool,
    /// Write the page's exercise of this level instead
    #[arg(long, value_parser = one_of(Level::ALL, Level::name), conflicts_with_all = ["family", "agents", "infeasible"])]
    pub level: Option<Level>,
    /// With --level, list this many exercises from --seed on, one per line, each with its answer and its link
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..=10_000))]
    pub count: Option<u32>,
    /// Write JSON instead of CSV
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct Grid {
    /// The numbers of agents, separated by commas; each up to 200000
    #[arg(long, short = 'n', value_name = "LIST", allow_hyphen_values = true)]
    pub agents: String,
    /// The values of r, the longest range, separated by commas
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    pub ranges: String,
    /// How many instances each cell gets, up to 1000000
    #[arg(long, default_value = "200", allow_negative_numbers = true)]
    pub trials: String,
    /// The same seed gives the same counts, here and on the page
    #[arg(long, default_value = "1", allow_negative_numbers = true)]
    pub seed: String,
    /// Do only every N-th cell, from the K-th on; the N shards together are the whole run
    #[arg(long, value_name = "K/N", default_value = "1/1", value_parser = shard)]
    pub shard: (usize, usize),
    /// Write JSON instead of CSV
    #[arg(long)]
    pub json: bool,
}

fn shard(text: &str) -> Result<(usize, usize), &'static str> {
    text.split_once('/')
        .and_then(|(shard, shards)| shard.parse().ok().zip(shards.parse().ok()))
        .filter(|(shard, shards)| (1..=*shards).contains(shard))
        .ok_or("it must be K/N with K from 1 to N, such as 2/8")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .parse::<f64>()
        .ok()
        .filter(|&seconds| seconds >= 0.0)
        .ok_or("it must be a number of seconds from 0 up")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&each| name(each))).try_map(move |given| {
        all.iter().copied().find(|&each| name(each) == given).ok_or("there is no such choice")
    })
}
