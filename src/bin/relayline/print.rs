//! Schedules and tables as text, for people and as JSON.

use std::borrow::Cow;

use relayline::{Bar, Instance, Leg, Table};

use crate::grid::Grid;

const BATCH: usize = 256;

pub struct Printer<'a>(pub &'a Instance);

impl Printer<'_> {
    /// An empty line and then aligned columns, or nothing if there are no legs.
    pub fn legs(&self, legs: &[Leg]) -> String {
        if legs.is_empty() {
            return String::new();
        }
        let mut grid =
            Grid::new(["agent", "starts at", "picks up at", "drops off at", "walks", "of range"]);
        // The agents lie all over memory. Short loops let the processor fetch many at once.
        for legs in legs.chunks(BATCH) {
            let agents = legs.iter().map(|leg| &self.0.agents()[leg.agent]);
            let agents: Vec<_> = agents.map(|it| (&it.name[..], it.position, it.range)).collect();
            let names: Vec<_> = agents.iter().map(|(name, ..)| printable(name)).collect();
            for ((leg, (_, position, range)), name) in legs.iter().zip(agents).zip(names) {
                grid.push(name);
                for units in [position, leg.pickup, leg.dropoff, leg.walked(self.0), range] {
                    grid.push(self.0.decimal(units));
                }
            }
        }
        grid.aligned("\n".into())
    }

    pub fn table(&self, table: &Table) -> String {
        let width =
            table.columns().map(|(p, _)| self.0.decimal(p).to_string().len()).fold(1, usize::max);
        let set = |set: &&[usize]| self.set(set);
        let lines = table.columns().map(|(p, sets)| {
            let sets =
                if sets.is_empty() { "none".into() } else { joined(sets.iter().map(set), " ") };
            format!("{:>width$}  {sets}\n", self.0.decimal(p))
        });
        format!(
            "{:>width$}  the sets A for which T[p, A] is true\n{}",
            "p",
            lines.collect::<String>()
        )
    }

    pub fn table_json(&self, table: &Table) -> String {
        let set = |set: &&[usize]| self.set_json(set);
        let column = |(p, sets): (i128, Vec<&[usize]>)| {
            format!(
                "{{\"p\": {}, \"sets\": {}}}",
                self.0.decimal(p).to_json(),
                json_list(sets.iter().map(set))
            )
        };
        format!("{{\"columns\": {}}}\n", json_list(table.columns().map(column)))
    }

    pub fn bars(&self, bars: &[Bar]) -> String {
        let ends = |bar: &Bar| [bar.from, bar.to].map(|units| self.0.decimal(units).to_string());
        let width = bars.iter().flat_map(ends).map(|end| end.len()).fold(4, usize::max);
        let line =
            |[from, to]: [String; 2], set: &str| format!("{from:>width$}  {to:>width$}  {set}\n");
        let header =
            line(["from", "to"].map(String::from), "a set A for which T[p, A] is true and minimal");
        bars.iter().fold(header, |text, bar| text + &line(ends(bar), &self.set(&bar.set)))
    }

    pub fn bars_json(&self, bars: &[Bar]) -> String {
        let bar = |bar: &Bar| {
            let [from, to] = [bar.from, bar.to].map(|units| self.0.decimal(units).to_json());
            format!("{{\"set\": {}, \"from\": {from}, \"to\": {to}}}", self.set_json(&bar.set))
        };
        format!("{{\"bars\": {}}}\n", json_list(bars.iter().map(bar)))
    }

    fn set(&self, set: &[usize]) -> String {
        format!("{{{}}}", joined(set.iter().map(|&agent| printable(self.name(agent)).into()), ", "))
    }

    fn set_json(&self, set: &[usize]) -> String {
        json_list(set.iter().map(|&agent| json_text(self.name(agent))))
    }

    fn name(&self, agent: usize) -> &str {
        &self.0.agents()[agent].name
    }
}

/// A user's text without the control characters that a terminal would obey.
pub fn printable(text: &str) -> Cow<'_, str> {
    if text.bytes().fold(true, |is_plain, byte| is_plain & matches!(byte, b' '..=b'~')) {
        return text.into();
    }
    let shown = |letter: char| {
        if letter.is_control() { letter.escape_default().collect() } else { letter.to_string() }
    };
    text.chars().map(shown).collect::<String>().into()
}

pub fn json_text(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

pub fn json_list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", joined(items, ", "))
}

fn joined(items: impl Iterator<Item = String>, separator: &str) -> String {
    items.collect::<Vec<_>>().join(separator)
}
