//! Agents by name or by place: the order that `verify` checks, and `--agent`. An `Err` is a sentence about bad input.

use std::{
    collections::HashMap,
    fs::File,
    io::{self, Read},
    path::Path,
};

use relayline::Instance;
use serde::Deserialize;

use crate::{
    args::{Input, Order},
    hand_offs::{WrittenLeg, first_fault},
};

/// Room for the schedule of the largest instance, with the longest names.
const MAX_BYTES: u64 = 256 << 20;

/// What `solve --json` and `augment --json` print.
#[derive(Deserialize)]
struct Solution<'a> {
    verdict: Option<String>,
    #[serde(alias = "legs", borrow)]
    schedule: Vec<WrittenLeg<'a>>,
}

/// The agents in their order, and what is wrong with the pickups and dropoffs that came with them.
type Turns = (Vec<usize>, Option<String>);

type Index<'a> = HashMap<&'a str, usize>;

impl Order {
    pub fn check_beside(&self, input: &Input) -> Result<(), String> {
        if is_piped(&input.file) && self.order_file.as_deref().is_some_and(is_piped) {
            return Err("The instance and the order cannot both come from standard input.".into());
        }
        Ok(())
    }

    pub fn read(&self, instance: &Instance) -> Result<Turns, String> {
        let index = index_of(instance);
        let Some(file) = &self.order_file else {
            return Ok((listed(self.names.as_deref().unwrap_or_default(), &index)?, None));
        };
        let name = if is_piped(file) { "standard input".into() } else { file.to_string_lossy() };
        load(file)
            .and_then(|text| written(&text, instance, &index))
            .map_err(|why| format!("{name}: {why}"))
    }
}

pub fn agent_named(name: &str, instance: &Instance) -> Result<usize, String> {
    find(&index_of(instance), name.trim(), || "--agent".into())
}

fn index_of(instance: &Instance) -> Index<'_> {
    instance.agents().iter().map(|agent| agent.name.as_str()).zip(0..).collect()
}

fn is_piped(file: &Path) -> bool {
    file.as_os_str() == "-"
}

/// A number that is no agent's name is a place in the list, from 1, as in a link.
fn find(index: &Index, name: &str, who: impl FnOnce() -> String) -> Result<usize, String> {
    let place = name.parse::<usize>().ok();
    let by_place = place.filter(|place| (1..=index.len()).contains(place)).map(|place| place - 1);
    index.get(name).copied().or(by_place).ok_or_else(|| {
        let name: String = name.chars().take(200).collect();
        let places = place.map(|_| format!(" Places in the list go from 1 to {}.", index.len()));
        format!(
            "{} names “{name}”, but no agent is called that.{}",
            who(),
            places.unwrap_or_default()
        )
    })
}

fn listed(names: &str, index: &Index) -> Result<Vec<usize>, String> {
    let rows =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(names.as_bytes());
    let rows: Vec<_> = rows.into_records().flatten().collect();
    let names = rows.iter().flatten().map(str::trim).filter(|name| !name.is_empty());
    names.map(|name| find(index, name, || "--order".into())).collect()
}

fn written(text: &str, instance: &Instance, index: &Index) -> Result<Turns, String> {
    let lines = || (1..).zip(text.split('\n').flat_map(|line| line.trim().split('\r')));
    let names =
        || lines().map(|(number, line)| (number, line.trim())).filter(|(_, name)| !name.is_empty());
    // An agent's name may begin with a brace too.
    if names().next().is_some_and(|(_, first)| first.starts_with('{') && !index.contains_key(first))
    {
        return solved(text, instance, index);
    }
    let agent = |(number, line): (usize, &str)| {
        // A spreadsheet puts a name in quotes if it has a comma.
        let unquoted = line.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        let unquoted =
            unquoted.filter(|_| !index.contains_key(line)).map(|name| name.replace("\"\"", "\""));
        find(index, unquoted.as_deref().unwrap_or(line), || format!("Line {number}"))
    };
    Ok((names().map(agent).collect::<Result<_, _>>()?, None))
}

fn solved(text: &str, instance: &Instance, index: &Index) -> Result<Turns, String> {
    let Solution { verdict, schedule } = serde_json::from_str(text)
        .map_err(|error| format!("This is not the output of `solve --json`: {error}."))?;
    if let Some(verdict @ ("infeasible" | "unknown")) = verdict.as_deref() {
        return Err(format!("The verdict there is “{verdict}”, so it has no order to check."));
    }
    let agent =
        |(number, leg): (usize, &WrittenLeg)| find(index, &leg.agent, || format!("Leg {number}"));
    let order = (1..).zip(&schedule).map(agent).collect::<Result<Vec<_>, _>>()?;
    let fault = first_fault(instance, &order, &schedule);
    Ok((order, fault))
}

/// PowerShell saves a program's output as UTF-16, and Excel begins UTF-8 with a mark.
fn load(file: &Path) -> Result<String, String> {
    let mut bytes = Vec::new();
    let mut load = |source: &mut dyn Read| source.take(MAX_BYTES + 1).read_to_end(&mut bytes);
    let loaded = if is_piped(file) {
        load(&mut io::stdin())
    } else {
        File::open(file).and_then(|mut file| load(&mut file))
    };
    if loaded.map_err(|error| error.to_string())? as u64 > MAX_BYTES {
        return Err("The file is larger than the limit of 256 MiB.".into());
    }
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        char::decode_utf16(bytes.as_chunks().0.iter().copied().map(unit))
            .collect::<Result<_, _>>()
            .ok()
    };
    let text = match &bytes[..] {
        [0xFF, 0xFE, rest @ ..] | rest @ [1..=255, 0, ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] | rest @ [0, 1..=255, ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => str::from_utf8(rest).ok().map(String::from),
    };
    text.ok_or("The file is not text in UTF-8 or UTF-16. Save it as UTF-8.".into())
}
