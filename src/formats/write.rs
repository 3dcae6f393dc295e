//! Writing instances and schedules as JSON or CSV. Reading an instance back gives the same one.

use crate::formats::read::guarded;
use crate::model::{instance::Instance, schedule::Leg};

impl Instance {
    /// The instance as JSON, with one line per agent.
    pub fn to_json(&self) -> String {
        let number = |units| self.decimal(units).to_json();
        let agents = self.agents.iter().map(|agent| {
            let name = json_text(&agent.name);
            format!(
                "\n    {{\"name\": {name}, \"position\": {}, \"range\": {}}}",
                number(agent.position),
                number(agent.range)
            )
        });
        let (source, target, agents) =
            (number(self.source), number(self.target), agents.collect::<Vec<_>>().join(","));
        format!(
            "{{\n  \"version\": 1,\n  \"source\": {source},\n  \"target\": {target},\n  \"agents\": [{agents}\n  ]\n}}\n"
        )
    }

    /// The instance as CSV. A name that a spreadsheet would run as a formula gets an apostrophe.
    pub fn to_csv(&self) -> String {
        let number = |units| self.decimal(units).to_string();
        let ends = [("source", self.source), ("target", self.target)];
        let ends = ends.map(|(name, units)| [name.into(), number(units), String::new()]);
        let agents = self.agents.iter().map(|agent| {
            [guarded(&agent.name).into(), number(agent.position), number(agent.range)]
        });
        csv_of(["name", "position", "range"], ends.into_iter().chain(agents))
    }

    /// Legs of this instance as a JSON list, with the agents' names.
    pub fn legs_to_json(&self, legs: &[Leg]) -> String {
        let mut json = String::from("[");
        // Apart from the writing, the scattered names are fetched many at once.
        let names: Vec<_> = legs.iter().map(|leg| &self.agents[leg.agent].name[..]).collect();
        let all = names.concat();
        let mut rest = all.as_str();
        for (index, (leg, name)) in legs.iter().zip(names).enumerate() {
            let (name, later) = rest.split_at(name.len());
            rest = later;
            let [pickup, dropoff] =
                [leg.pickup, leg.dropoff].map(|units| self.decimal(units).to_json());
            json += if index == 0 { "{" } else { ", {" };
            json.extend(["\"agent\": ", &json_text(name), ", \"pickup\": ", &pickup]);
            json.extend([", \"dropoff\": ", &dropoff, "}"]);
        }
        json + "]"
    }

    #[cfg(feature = "wasm")]
    pub(crate) fn legs_to_csv(&self, legs: &[Leg]) -> String {
        let row = |leg: &Leg| {
            let agent = &self.agents[leg.agent];
            let numbers = [agent.position, agent.range, leg.pickup, leg.dropoff, leg.walked(self)];
            let [a, b, c, d, e] = numbers.map(|units| self.decimal(units).to_string());
            [guarded(&agent.name).into(), a, b, c, d, e]
        };
        csv_of(["agent", "position", "range", "pickup", "dropoff", "walked"], legs.iter().map(row))
    }
}

fn csv_of<const N: usize>(header: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    // Without quotes, a row that begins with "#" could be a comment.
    let mut writer = csv::WriterBuilder::new().comment(Some(b'#')).from_writer(Vec::new());
    for row in std::iter::once(header.map(String::from)).chain(rows) {
        writer.write_record(row).expect("memory takes any row");
    }
    String::from_utf8(writer.into_inner().expect("memory takes any row")).expect("text stays text")
}

fn json_text(text: &str) -> String {
    serde_json::to_string(text).expect("every text has a JSON form")
}
